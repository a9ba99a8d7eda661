#include "laplacian/top/test_vector.h"

#include "base/numbers.h"
#include "laplacian/allowance.h"

#include <assert.h>

double nw_test_vector_bound(const nw_circuit *circuit, double total, double energy,
                            double roundings) {
    assert(total >= 1 && energy > 0);
    /* Lemma 6.10: (1 − mean y)² / yᵀLy */
    const double gain = nw_max(0, 1 - nw_margin(roundings + 1) - total / circuit->component.size);
    return nw_deflate(gain * gain / energy, roundings + 2);
}

double nw_star_bound(const nw_circuit *circuit, nw_node node) {
    const nw_arcs *arcs = &circuit->graph->out;
    const nw_row row = arcs->rows[node];
    const double voltage_roundings = circuit->component.degree_roundings + 2.0;
    const double one_or_more = 1 + nw_margin(voltage_roundings);
    double energy = 0;
    double total = 1;
    /* Lemma 6.11: with y_i = w / L(i,i) at each neighbour, yᵀLy ≤ Σ w (1 − y_i). */
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const double weight = end != node ? nw_arc_weight(arcs, arc) : 0;
        const double voltage =
            end != circuit->query ? weight * circuit->component.inverse_diagonal[end] : 0;
        assert(voltage < one_or_more);
        energy += weight * (one_or_more - voltage);
        total += voltage;
    }
    return nw_max(nw_circuit_least_diagonal(circuit, node),
                  nw_test_vector_bound(circuit, total, energy, voltage_roundings + row.count));
}
