#include "laplacian/top/column.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <float.h>
#include <math.h>

/*
 * Voltage 1 at the node and y = w / d at each neighbour takes an energy of at most Σ w (1 − y). The
 * query stays at 0, so that the bump's bound and the column's add up.
 */
static double bump_bound(const nw_circuit *circuit, nw_node node) {
    const nw_arcs *arcs = &circuit->search.graph->out;
    const nw_row row = arcs->rows[node];
    const double rounding = 4 * (circuit->search.graph->widest_row + 4.0) * DBL_EPSILON;
    double energy = 0;
    double total = 1;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const double weight = end != node ? nw_arc_weight(arcs, arc) : 0;
        const double voltage = end != circuit->query ? weight * circuit->component.scales[end] : 0;
        energy += weight * (1 + rounding - voltage);
        total += voltage;
    }
    return nw_max(nw_circuit_least_diagonal(circuit, node),
                  nw_circuit_bump(circuit, total, energy, rounding));
}

nw_status nw_column_init(nw_column *column, const nw_circuit *circuit) {
    const nw_component *component = &circuit->component;
    column->circuit = circuit;
    column->least_own = nw_circuit_least_diagonal(circuit, circuit->query);
    column->bumps = nw_scratch_list(circuit->search.graph, sizeof(double));
    if (column->bumps == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t i = 0; i < component->size; i++) {
        column->bumps[component->nodes[i]] = bump_bound(circuit, component->nodes[i]);
    }
    /* Along the tree to the root, and from there to everywhere. */
    const double reach = sqrt(component->radius) + sqrt(component->mean_depth);
    column->widest = 1.001 * reach * reach;
    return NW_OK;
}

double nw_column_error(const nw_column *column) {
    /* |(j − u)ᵀL⁺r| ≤ ‖j − u‖ ‖r‖ */
    return sqrt(column->widest) * column->circuit->solvers[0].guess.error;
}

void nw_column_read(nw_column *column) {
    const nw_guess *guess = &column->circuit->solvers[0].guess;
    const double mean = nw_guess_drain_voltage(guess, guess->load);
    const double error = nw_column_error(column) + 8 * DBL_EPSILON * guess->highest;
    column->own = nw_circuit_diagonal(column->circuit, guess);
    column->mean = mean;
    column->error = isfinite(mean + error) ? error : INFINITY;
}

static nw_bounds entry_at(const nw_column *column, nw_node node) {
    if (column->error == INFINITY) {
        return (nw_bounds){-INFINITY, 0, INFINITY};
    }
    const double value = column->circuit->solvers[0].guess.voltages[node] - column->mean;
    return nw_circuit_snap(column->circuit,
                           (nw_bounds){value - column->error, value, value + column->error});
}

static double least_diagonal(const nw_column *column, nw_node node, double entry, double own) {
    /* A column of L⁺ is highest on the diagonal. */
    const double with_bump = column->bumps[node] + (entry > 0 ? entry * (entry / own) : 0);
    return nw_max(with_bump * (1 - 8 * DBL_EPSILON), entry);
}

nw_bounds nw_column_diagonal(const nw_column *column, nw_node node) {
    const nw_bounds entry = entry_at(column, node);
    const double lower = least_diagonal(column, node, entry.lower, column->own.upper);
    /* A little more, so that a tie goes to a node that has had its solve. */
    const double hope = least_diagonal(column, node, entry.estimate, column->own.estimate) +
                        0.004 * column->bumps[node];
    return (nw_bounds){lower, nw_min(nw_max(lower, hope), column->widest), column->widest};
}

nw_bounds nw_column_closeness(const nw_column *column, nw_node node, nw_bounds diagonal) {
    const nw_circuit *circuit = column->circuit;
    const nw_bounds entry = entry_at(column, node);
    if (circuit->measure == NW_DIFFUSION) {
        return nw_circuit_diffusion(circuit, node, entry);
    }
    if (circuit->measure == NW_COSINE) {
        return nw_circuit_cosine(entry, column->own, diagonal);
    }
    const nw_bounds both = nw_bounds_widen(nw_bounds_sum(column->own, diagonal), 2 * DBL_EPSILON);
    const nw_bounds resistance = {both.lower - 2 * entry.upper, both.estimate - 2 * entry.estimate,
                                  both.upper - 2 * entry.lower};
    const double least = nw_max(column->least_own, nw_circuit_least_diagonal(circuit, node));
    return nw_circuit_reciprocal(circuit, nw_at_least(resistance, least));
}

double nw_column_error_for(const nw_column *column, double closeness, double share) {
    const nw_circuit *circuit = column->circuit;
    const double strongest = circuit->search.graph->max_strength;
    switch (circuit->measure) {
    case NW_DIFFUSION:
        return share * closeness / (2 * strongest);
    case NW_COSINE:
        return share * closeness * sqrt(column->own.lower / strongest);
    case NW_COMMUTE:
        return share / (2 * closeness * circuit->component.volume);
    default:
        return share / (2 * closeness);
    }
}

void nw_column_free(nw_column *column) {
    if (column->circuit != NULL) {
        nw_scratch_give(column->circuit->search.graph, column->bumps);
    }
}
