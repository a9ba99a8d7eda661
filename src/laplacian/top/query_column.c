#include "laplacian/top/query_column.h"

#include "base/numbers.h"
#include "laplacian/allowance.h"
#include "laplacian/top/test_vector.h"

#include <assert.h>
#include <math.h>

nw_status nw_query_column_init(nw_query_column *column, nw_circuit *circuit) {
    const nw_component *component = &circuit->component;
    column->circuit = circuit;
    column->least_own = nw_circuit_least_diagonal(circuit, circuit->query);
    column->local_bounds = nw_arena_borrow(&circuit->search.arena, sizeof(double));
    NW_TRY(circuit->search.arena.status);
    for (uint32_t i = 0; i < component->size; i++) {
        column->local_bounds[component->nodes[i]] = nw_star_bound(circuit, component->nodes[i]);
    }
    /* Lemma 6.9: L⁺(j,j) ≤ (√radius + √mean depth)² */
    const double norm = sqrt(component->radius) + sqrt(component->mean_depth);
    column->max_diagonal = nw_inflate(norm * norm);
    return NW_OK;
}

double nw_query_column_error(const nw_query_column *column) {
    /* Lemma 6.9: |L⁺(q,j) − (x_j − mean x)| ≤ √L⁺(j,j) ‖r‖ */
    return sqrt(column->max_diagonal) * column->circuit->solvers[0].iterate.error;
}

void nw_query_column_read(nw_query_column *column) {
    const nw_iterate *iterate = &column->circuit->solvers[0].iterate;
    const double mean = nw_iterate_sink_voltage(iterate, iterate->rhs);
    const double error =
        nw_inflate(nw_query_column_error(column) + nw_iterate_drop_rounding(iterate, iterate->rhs));
    column->own = nw_circuit_diagonal(column->circuit, iterate);
    column->mean = mean;
    column->error = isfinite(mean + error) ? error : INFINITY;
}

static nw_bounds entry_at(const nw_query_column *column, nw_node node) {
    if (column->error == INFINITY) {
        return (nw_bounds){-INFINITY, 0, INFINITY};
    }
    const double value = column->circuit->solvers[0].iterate.voltages[node] - column->mean;
    return nw_circuit_snap(column->circuit,
                           (nw_bounds){value - column->error, value, value + column->error});
}

static double least_diagonal(const nw_query_column *column, nw_node node, double entry,
                             double own) {
    /* Lemma 6.10: L⁺(j,j) ≥ local bound + L⁺(q,j)² / L⁺(q,q). Lemma 6.9: L⁺(j,j) ≥ L⁺(q,j). */
    const double sum = column->local_bounds[node] + (entry > 0 ? entry * (entry / own) : 0);
    return nw_max(nw_deflate(sum, 4), entry);
}

nw_bounds nw_query_column_diagonal(const nw_query_column *column, nw_node node) {
    const nw_bounds entry = entry_at(column, node);
    const double lower = least_diagonal(column, node, entry.lower, column->own.upper);
    const double optimistic = least_diagonal(column, node, entry.estimate, column->own.estimate) +
                              NW_TIE_MARGIN * column->local_bounds[node];
    assert(lower > 0 && lower <= column->max_diagonal);
    return (nw_bounds){lower, nw_min(nw_max(lower, optimistic), column->max_diagonal),
                       column->max_diagonal};
}

nw_bounds nw_query_column_closeness(const nw_query_column *column, nw_node node,
                                    nw_bounds diagonal) {
    const nw_circuit *circuit = column->circuit;
    const nw_bounds entry = entry_at(column, node);
    if (circuit->measure == NW_DIFFUSION) {
        return nw_circuit_diffusion(circuit, node, entry);
    }
    if (circuit->measure == NW_COSINE) {
        return nw_circuit_cosine(entry, column->own, diagonal);
    }
    /* Lemma 6.8: R = L⁺(q,q) + L⁺(j,j) − 2 L⁺(q,j) */
    const nw_bounds both =
        nw_bounds_widen(nw_bounds_sum(column->own, diagonal), nw_rounding_error(1));
    const nw_bounds resistance = {both.lower - 2 * entry.upper, both.estimate - 2 * entry.estimate,
                                  both.upper - 2 * entry.lower};
    const double least = nw_max(column->least_own, nw_circuit_least_diagonal(circuit, node));
    return nw_circuit_reciprocal(circuit, nw_at_least(resistance, least));
}

double nw_query_column_error_for(const nw_query_column *column, double closeness, double share) {
    const nw_circuit *circuit = column->circuit;
    const double max_degree = circuit->component.max_degree;
    switch (circuit->measure) {
    case NW_DIFFUSION:
        return share * closeness / (2 * max_degree);
    case NW_COSINE:
        return share * closeness * sqrt(column->own.lower / max_degree);
    case NW_COMMUTE:
        return share / (2 * closeness * circuit->component.volume);
    default:
        return share / (2 * closeness);
    }
}
