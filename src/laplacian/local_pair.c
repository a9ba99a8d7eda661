#include "laplacian/local_pair.h"

#include "laplacian/allowance.h"
#include "laplacian/solve/core_flow.h"
#include "search/ranking.h"

#include <math.h>

enum {
    FIRST_THRESHOLD = 320, /* over the volume; it is halved down to 1 */
    PASS_SHARE = 8,        /* the relaxation stops after reading one arc in so many */
    USUAL_EXCESS = 10      /* of the core flow's energy over Σ r² / L(i,i) */
};

nw_status nw_local_pair(nw_circuit *circuit, nw_relaxation *local, nw_rhs rhs, bool is_wanted,
                        nw_bounds *resistance) {
    const nw_component *component = &circuit->component;
    const uint64_t most_arcs = component->arcs / PASS_SHARE;
    NW_TRY(nw_relaxation_init(local, circuit->graph, component, &circuit->search.arena));
    nw_relaxation_inject(local, rhs.source, 1);
    nw_relaxation_inject(local, rhs.sink, -1);
    nw_relaxation_sums sums = {0};
    double lower = 0;
    bool is_promising = false;
    for (unsigned threshold = FIRST_THRESHOLD;
         threshold > 0 && !is_promising && local->arcs_read < most_arcs; threshold /= 2) {
        nw_relaxation_run(local, threshold / component->volume, most_arcs - local->arcs_read);
        sums = nw_relaxation_sum_up(local);
        lower = local->voltages[rhs.source] - local->voltages[rhs.sink] + sums.residual_dot;
        is_promising =
            USUAL_EXCESS * sums.residual_square < nw_ranking_tolerance(&circuit->search) * lower;
    }
    circuit->search.work += local->arcs_read;
    double norm = INFINITY;
    if (is_wanted && is_promising) {
        NW_TRY(nw_core_flow_bound(local, &circuit->search, &norm));
    }
    /* Lemma 6.20: R = x_q − x_j + xᵀr + ‖r‖², and the first three are right to 3δ max |x|. */
    const double rounding = nw_inflate(3 * nw_relaxation_rounding(local) * sums.max_voltage);
    const double upper = isfinite(norm) ? lower + nw_inflate(rounding + norm * norm) : INFINITY;
    *resistance = nw_at_least(
        (nw_bounds){lower - rounding, nw_min(lower + sums.residual_square, upper), upper},
        nw_circuit_least_diagonal(circuit, rhs.source));
    return NW_OK;
}
