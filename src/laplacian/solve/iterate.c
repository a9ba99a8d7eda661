#include "laplacian/solve/iterate.h"

#include "base/numbers.h"
#include "laplacian/allowance.h"
#include "linear/sum.h"

#include <assert.h>
#include <math.h>

/* The current that leaves at node i is uniform + per_degree · d(i), apart from a sink node's. */
typedef struct {
    double uniform;
    double per_degree;
    double roundings; /* of that current: p in Lemma 6.6 */
} outflow;

static outflow outflow_of(nw_rhs rhs, const nw_component *component) {
    switch (rhs.kind) {
    case NW_SINK_UNIFORM:
        return (outflow){.uniform = 1.0 / component->size, .roundings = 1};
    case NW_SINK_STATIONARY:
        return (outflow){.per_degree = 1 / component->volume,
                         .roundings =
                             2.0 + component->volume_roundings + component->degree_roundings};
    default:
        return (outflow){0};
    }
}

static double outflow_at(outflow out, nw_row row) {
    return out.uniform + out.per_degree * row.strength;
}

/* The part of b that is not `outflow`. */
static void add_terminals(const nw_iterate *iterate, double *currents) {
    const nw_rhs rhs = iterate->rhs;
    if (rhs.kind == NW_GIVEN_CURRENTS) {
        for (uint32_t i = 0; i < iterate->component->size; i++) {
            currents[iterate->component->nodes[i]] += iterate->given[iterate->component->nodes[i]];
        }
        return;
    }
    currents[rhs.source] += 1;
    if (rhs.kind == NW_SINK_NODE) {
        assert(rhs.sink != rhs.source);
        currents[rhs.sink] -= 1;
    }
}

void nw_iterate_write_rhs(const nw_iterate *iterate, double *currents) {
    const nw_component *component = iterate->component;
    const outflow out = outflow_of(iterate->rhs, component);
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        currents[node] = -outflow_at(out, iterate->graph->out.rows[node]);
    }
    add_terminals(iterate, currents);
}

/*
 * Sums the currents w (x_j − x_i) and not the voltages, so that the error is relative to the
 * currents, however strong an edge is. Self loops drop out. Inlined once with weights, once
 * without.
 */
static inline void find_residual(nw_iterate *iterate, const double *weights) {
    const nw_component component = *iterate->component;
    const nw_arcs arcs = iterate->graph->out;
    const outflow out = outflow_of(iterate->rhs, &component);
    const double *voltages = iterate->voltages;
    double *residual = iterate->residual;
    double rounded_currents = 0;
    double max_voltage = 0;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const nw_row row = arcs.rows[node];
        const double own = voltages[node];
        double inflow = 0;
        double magnitude = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double drop = voltages[arcs.ends[arc]] - own;
            const double current = weights != NULL ? weights[arc] * drop : drop;
            inflow += current;
            magnitude += fabs(current);
        }
        residual[node] = inflow - outflow_at(out, row);
        rounded_currents += magnitude * (row.count + 3.0);
        max_voltage = nw_max(max_voltage, fabs(own));
    }
    add_terminals(iterate, residual);
    /* Lemma 6.6: ρ = u (Σ (k_i + 3) t_i + p + 4) */
    iterate->residual_rounding = nw_inflate(
        NW_UNIT_ROUNDOFF * (rounded_currents + out.roundings + 4) + iterate->given_rounding);
    iterate->max_voltage = max_voltage;
}

/* Lemma 6.4: ‖r‖² ≤ Σ f² / w, where f is the flow that carries r to the root of the tree. */
static void bound_residual(nw_iterate *iterate, double *flows) {
    const nw_component component = *iterate->component;
    for (uint32_t i = 0; i < component.size; i++) {
        flows[i] = iterate->residual[component.tree[i].node];
    }
    double energy = 0;
    double partial_sums = 0;
    for (uint32_t i = component.size - 1; i > 0; i--) {
        assert(component.tree[i].parent < i);
        const double sum = flows[component.tree[i].parent] + flows[i];
        energy += flows[i] * nw_branch_resistance(&component, i) * flows[i];
        partial_sums += fabs(sum);
        flows[component.tree[i].parent] = sum;
    }
    /* Lemma 6.6: ‖r‖ ≤ √energy + (ρ + u Σ |partial sums|) √radius */
    const double norm = sqrt(nw_inflate(energy));
    const double rounding =
        (iterate->residual_rounding + NW_UNIT_ROUNDOFF * partial_sums) * sqrt(component.radius);
    const double error = nw_inflate(norm + rounding);
    iterate->error = isfinite(error) ? error : INFINITY;
    iterate->is_exact = !(norm > rounding);
}

void nw_iterate_check(nw_iterate *iterate, double *flows) {
    if (iterate->graph->out.weights != NULL) {
        find_residual(iterate, iterate->graph->out.weights);
    } else {
        find_residual(iterate, NULL);
    }
    bound_residual(iterate, flows);
}

double nw_iterate_sink_voltage(const nw_iterate *iterate, nw_rhs rhs) {
    if (rhs.kind == NW_SINK_NODE) {
        return iterate->voltages[rhs.sink];
    }
    const nw_component *component = iterate->component;
    const outflow out = outflow_of(rhs, component);
    nw_sum mean = {0};
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const double share =
            out.uniform > 0 ? out.uniform : outflow_at(out, iterate->graph->out.rows[node]);
        nw_sum_add(&mean, share * iterate->voltages[node]);
    }
    return nw_sum_total(mean);
}

double nw_iterate_drop_rounding(const nw_iterate *iterate, nw_rhs rhs) {
    /* Lemma 6.7: σ = u (p + c + 7) max |x| */
    const nw_component *component = iterate->component;
    const double roundings =
        outflow_of(rhs, component).roundings + nw_sum_roundings(component->size) + 7;
    return NW_UNIT_ROUNDOFF * roundings * iterate->max_voltage;
}

nw_bounds nw_iterate_product(const nw_iterate *a, const nw_iterate *b) {
    const nw_component *component = a->component;
    assert(component == b->component);
    double correction = 0;
    double magnitude = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const double term = a->voltages[component->nodes[i]] * b->residual[component->nodes[i]];
        correction += term;
        magnitude += fabs(term);
    }
    /* Lemma 6.7: aᵀx + yᵀr, to within σ + u (n + 2) Σ |y r| + ρ max |y| */
    const double value =
        b->voltages[a->rhs.source] - nw_iterate_sink_voltage(b, a->rhs) + correction;
    const double rounding = nw_iterate_drop_rounding(b, a->rhs) +
                            NW_UNIT_ROUNDOFF * (component->size + 2.0) * magnitude +
                            b->residual_rounding * a->max_voltage;
    /* Lemma 6.5: |sᵀL⁺r| ≤ ‖s‖ ‖r‖, and it is not negative when s = r. */
    const double above = nw_inflate(rounding + a->error * b->error);
    const double below = a == b ? nw_inflate(rounding) : above;
    if (!isfinite(value) || !isfinite(above)) {
        return (nw_bounds){-INFINITY, 0, INFINITY};
    }
    return (nw_bounds){value - below, value, value + above};
}
