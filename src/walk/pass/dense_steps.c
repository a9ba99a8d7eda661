#include "walk/pass/dense_steps.h"

#include <string.h>

static inline void send(const nw_arcs *arcs, nw_row row, double per_degree, double *masses) {
    const double sent = per_degree + NW_UNDERFLOW_GUARD;
    const nw_node *ends = arcs->ends + row.first;
    if (arcs->weights == NULL) {
#pragma GCC unroll 4
        for (uint32_t i = 0; i < row.count; i++) {
            masses[ends[i]] += sent;
        }
        return;
    }
    const double *weights = arcs->weights + row.first;
    for (uint32_t i = 0; i < row.count; i++) {
        masses[ends[i]] += sent * weights[i] + NW_UNDERFLOW_GUARD;
    }
}

static void count_move(nw_dense_steps *dense, uint64_t arcs) {
    dense->arcs = arcs;
    dense->propagation->walk->search->work += arcs;
    dense->propagation->step++;
}

/* The array of an earlier pass, or a new one. */
static void *cleared(nw_arena *arena, void *array, size_t entry_size) {
    array = array != NULL ? array : nw_arena_borrow(arena, entry_size);
    return array != NULL ? memset(array, 0, arena->graph->node_count * entry_size) : NULL;
}

nw_status nw_dense_steps_begin(nw_dense_steps *dense, nw_propagation *propagation) {
    const nw_region *region = propagation->slots.region;
    const nw_graph *graph = region->graph;
    nw_arena *arena = &propagation->walk->search->arena;
    dense->arrived = cleared(arena, dense->arrived, sizeof(double));
    dense->next = cleared(arena, dense->next, sizeof(double));
    dense->sums = cleared(arena, dense->sums, sizeof(nw_reward_sums));
    dense->has_sent = cleared(arena, dense->has_sent, sizeof(bool));
    NW_TRY(arena->status);
    dense->propagation = propagation;
    const nw_arcs *arcs = nw_arcs_toward(graph, propagation->direction);
    for (uint32_t i = 0; i < propagation->active_count; i++) {
        const nw_node node = region->nodes[propagation->active[i]];
        send(arcs, arcs->rows[node], propagation->active_values[i][NW_MASS], dense->arrived);
        dense->has_sent[node] = true;
    }
    count_move(dense, propagation->active_arcs);
    propagation->active_count = 0;
    return NW_OK;
}

/* Returns the mass per degree. */
static inline double reward(nw_reward_sums *sums, nw_row out, double mass,
                            nw_step_rewards rewards) {
    const double per_degree = out.count > 0 ? mass / out.strength : mass;
    nw_reward_sums_add(sums, mass, per_degree, rewards);
    return per_degree;
}

void nw_dense_steps_move(nw_dense_steps *dense, nw_step_rewards rewards) {
    const nw_dense_steps d = *dense; /* copies, which no store can alias */
    const nw_graph graph = *d.propagation->slots.region->graph;
    const nw_arcs arcs = *nw_arcs_toward(&graph, d.propagation->direction);
    uint64_t arc_count = 0;
    for (nw_node node = 0; node < graph.node_count; node++) {
        const double mass = d.arrived[node];
        if (mass > 0) {
            const double per_degree = reward(&d.sums[node], graph.out.rows[node], mass, rewards);
            send(&arcs, arcs.rows[node], per_degree, d.next);
            arc_count += arcs.rows[node].count;
            d.arrived[node] = 0;
            d.has_sent[node] = true;
        }
    }
    dense->arrived = d.next;
    dense->next = d.arrived;
    count_move(dense, arc_count);
}

void nw_dense_steps_end(nw_dense_steps *dense, nw_step_rewards rewards) {
    nw_propagation *propagation = dense->propagation;
    nw_region *region = propagation->slots.region;
    const nw_graph *graph = region->graph;
    const uint32_t known = region->count;
    for (nw_node node = 0; node < graph->node_count; node++) {
        if (dense->arrived[node] > 0) {
            reward(&dense->sums[node], graph->out.rows[node], dense->arrived[node], rewards);
        }
        if (dense->arrived[node] > 0 || dense->has_sent[node]) {
            nw_region_reach(region, node);
        }
    }
    nw_region_open_leaves(region, known, propagation->direction);
    nw_region_open_marked(region, dense->has_sent, propagation->direction);
    nw_region_recount_edges(region);
    nw_slots_update(&propagation->slots);
}
