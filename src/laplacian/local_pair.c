#include "laplacian/local_pair.h"

#include "laplacian/allowance.h"
#include "laplacian/solve/core_flow.h"
#include "search/ranking.h"

#include <math.h>

enum {
    FIRST_THRESHOLD = 320, /* over the volume; it is halved down to 1 */
    PASS_SHARE = 8,        /* the push stops after reading one arc in so many */
    USUAL_EXCESS = 10      /* of the core flow's energy over Σ r² / L(i,i) */
};

nw_status nw_local_pair(nw_circuit *circuit, nw_local_push *push, nw_rhs rhs, bool is_wanted,
                        nw_bounds *resistance) {
    const nw_component *component = &circuit->component;
    const uint64_t most_arcs = component->arcs / PASS_SHARE;
    NW_TRY(nw_local_push_init(push, circuit->graph, component));
    nw_local_push_inject(push, rhs.source, 1);
    nw_local_push_inject(push, rhs.sink, -1);
    nw_local_sums sums = {0};
    double lower = 0;
    bool is_promising = false;
    for (unsigned threshold = FIRST_THRESHOLD;
         threshold > 0 && !is_promising && push->arcs_read < most_arcs; threshold /= 2) {
        nw_local_push_run(push, threshold / component->volume, most_arcs - push->arcs_read);
        sums = nw_local_push_sums(push);
        lower = push->voltages[rhs.source] - push->voltages[rhs.sink] + sums.residual_dot;
        is_promising =
            USUAL_EXCESS * sums.residual_square < nw_ranking_tolerance(&circuit->search) * lower;
    }
    circuit->search.work += push->arcs_read;
    double norm = INFINITY;
    if (is_wanted && is_promising) {
        NW_TRY(nw_core_flow_bound(push, &circuit->search.work, &norm));
    }
    /* Lemma 6.20: R = x_q − x_j + xᵀr + ‖r‖², and the first three are right to 3δ max |x|. */
    const double rounding = nw_inflate(3 * nw_local_push_rounding(push) * sums.max_voltage);
    const double upper = isfinite(norm) ? lower + nw_inflate(rounding + norm * norm) : INFINITY;
    *resistance = nw_at_least(
        (nw_bounds){lower - rounding, nw_min(lower + sums.residual_square, upper), upper},
        nw_circuit_least_diagonal(circuit, rhs.source));
    return NW_OK;
}
