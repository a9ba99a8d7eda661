#include "laplacian/solve/guess.h"

#include "base/numbers.h"
#include "linear/sum.h"

#include <float.h>
#include <math.h>

/* Covers the rounding of a sum of up to 2³² positive terms. */
#define GENEROUS (1 + 0x1p-18)

/* The current that leaves at a node is even + by_strength * strength, apart from the sink's. */
typedef struct {
    double even;
    double by_strength;
} drain;

static drain drain_of(nw_load load, const nw_component *component) {
    return (drain){load.drain == NW_DRAIN_EVENLY ? 1.0 / component->size : 0,
                   load.drain == NW_DRAIN_BY_STRENGTH ? 1 / component->volume : 0};
}

static void add_terminals(nw_load load, double *currents) {
    currents[load.source] += 1;
    if (load.drain == NW_DRAIN_SINK) {
        currents[load.sink] -= 1;
    }
}

/* What the rounding of the strengths and the volume can put in b, summed over the nodes. */
static double load_rounding(const nw_guess *guess) {
    const bool is_summed =
        guess->load.drain == NW_DRAIN_BY_STRENGTH && guess->graph->out.weights != NULL;
    return DBL_EPSILON * (8 + (is_summed ? 2.0 * guess->graph->widest_row : 0));
}

void nw_guess_load(const nw_guess *guess, double *currents) {
    const nw_component *component = guess->component;
    const drain d = drain_of(guess->load, component);
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        currents[node] = -d.even - d.by_strength * guess->graph->out.rows[node].strength;
    }
    add_terminals(guess->load, currents);
}

/*
 * Sums the currents w (x_j − x_i) and not the voltages, so that the error is relative to the
 * currents, however strong an edge is. Self loops drop out. Inlined once with weights, once
 * without.
 */
static inline void find_residual(nw_guess *guess, const double *weights) {
    const nw_component component = *guess->component;
    const nw_arcs arcs = guess->graph->out;
    const drain d = drain_of(guess->load, &component);
    const double *voltages = guess->voltages;
    double *residual = guess->residual;
    double rounding = 0;
    double highest = 0;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const nw_row row = arcs.rows[node];
        const double own = voltages[node];
        double inflow = 0;
        double traffic = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double drop = voltages[arcs.ends[arc]] - own;
            const double current = weights != NULL ? weights[arc] * drop : drop;
            inflow += current;
            traffic += fabs(current);
        }
        residual[node] = inflow - (d.even + d.by_strength * row.strength);
        rounding += traffic * (row.count + 4.0);
        highest = nw_max(highest, fabs(own));
    }
    add_terminals(guess->load, residual);
    guess->rounding = GENEROUS * (DBL_EPSILON / 2) * rounding + load_rounding(guess);
    guess->highest = highest;
}

void nw_guess_check(nw_guess *guess, double *flows) {
    const nw_component component = *guess->component;
    if (guess->graph->out.weights != NULL) {
        find_residual(guess, guess->graph->out.weights);
    } else {
        find_residual(guess, NULL);
    }

    for (uint32_t i = 0; i < component.size; i++) {
        flows[i] = guess->residual[component.tree[i].node];
    }
    double energy = 0;
    double partial_sums = 0;
    for (uint32_t i = component.size - 1; i > 0; i--) {
        const double sum = flows[component.tree[i].parent] + flows[i];
        energy += flows[i] * nw_branch_resistance(&component, i) * flows[i];
        partial_sums += fabs(sum);
        flows[component.tree[i].parent] = sum;
    }
    /* A stray current c, sent to the root, has a norm of at most |c| √radius. */
    const double stray = (guess->rounding + DBL_EPSILON * partial_sums) * sqrt(component.radius);
    const double error = GENEROUS * (sqrt(energy + component.size * DBL_TRUE_MIN) + stray);
    guess->error = isfinite(error) ? error : INFINITY;
    guess->is_exact = !(sqrt(energy) > stray);
}

double nw_guess_drain_voltage(const nw_guess *guess, nw_load load) {
    if (load.drain == NW_DRAIN_SINK) {
        return guess->voltages[load.sink];
    }
    const nw_component *component = guess->component;
    const drain d = drain_of(load, component);
    nw_sum mean = {0};
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const double share =
            d.even > 0 ? d.even : d.by_strength * guess->graph->out.rows[node].strength;
        nw_sum_add(&mean, share * guess->voltages[node]);
    }
    return mean.value;
}

nw_bounds nw_guess_product(const nw_guess *a, const nw_guess *b) {
    const nw_component *component = a->component;
    double correction = 0;
    double magnitude = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const double term = a->voltages[component->nodes[i]] * b->residual[component->nodes[i]];
        correction += term;
        magnitude += fabs(term);
    }
    const double value =
        b->voltages[a->load.source] - nw_guess_drain_voltage(b, a->load) + correction;
    const double rounding = (component->size + 4.0) * DBL_EPSILON * magnitude +
                            a->highest * b->rounding + 2 * b->highest * load_rounding(a);
    const double rest = a->error * b->error;
    if (!isfinite(value) || !isfinite(rounding + rest)) {
        return (nw_bounds){-INFINITY, 0, INFINITY};
    }
    return (nw_bounds){value - rounding - (a == b ? 0 : rest), value, value + rounding + rest};
}
