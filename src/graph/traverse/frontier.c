#include "graph/traverse/frontier.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <string.h>

enum { BUCKETS = 96 }; /* of what a node sends, four to each halving */

nw_status nw_frontier_init(nw_frontier *frontier, nw_graph *graph) {
    *frontier = (nw_frontier){.graph = graph};
    frontier->mass = nw_scratch_zeroed(graph, sizeof(double));
    frontier->nodes = nw_scratch_list(graph, sizeof(nw_node));
    return frontier->mass && frontier->nodes ? NW_OK : NW_OUT_OF_MEMORY;
}

static inline uint32_t send(nw_frontier *frontier, const nw_adjacency *adjacency,
                            nw_active_node from) {
    double *mass = frontier->mass;
    nw_node *nodes = frontier->nodes;
    uint32_t count = frontier->count;
    uint32_t work = 0;
    for (uint32_t side = 0; side < adjacency->count; side++) {
        const nw_arcs arcs = *adjacency->arcs[side];
        const nw_row row = arcs.rows[from.node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            const double sent = from.per_weight * nw_arc_weight(&arcs, arc);
            nodes[count] = end; /* kept only if it is new, which saves a branch */
            count += mass[end] == 0 && sent > 0;
            mass[end] += sent;
        }
        work += row.count;
    }
    frontier->count = count;
    return work;
}

uint32_t nw_frontier_add_step(nw_frontier *frontier, const nw_adjacency *adjacency, nw_node node,
                              double chance) {
    const double per_weight = chance / nw_adjacency_strength(adjacency, node);
    return send(frontier, adjacency, (nw_active_node){node, per_weight});
}

nw_status nw_frontier_restart(nw_frontier *frontier, size_t room) {
    frontier->active.count = 0;
    return NW_RESERVE(frontier->graph->allocator, &frontier->active, room);
}

/* A positive double's leading bits rise with its logarithm. */
static uint32_t bucket_of(double top, double per_weight) {
    uint64_t bits[2];
    memcpy(bits, (double[]){top, per_weight}, sizeof bits);
    const uint64_t bucket = (bits[0] >> 50) - (bits[1] >> 50);
    return bucket < BUCKETS ? (uint32_t)bucket : BUCKETS - 1;
}

/* Keeps the highest buckets that fit the budget, and the first in any case. Ties stay together. */
void nw_frontier_prune(nw_frontier *frontier, const nw_arcs *arcs, uint64_t budget) {
    nw_active_node *active = frontier->active.items;
    const size_t count = frontier->active.count;
    double top = 0;
    for (size_t i = 0; i < count; i++) {
        top = nw_max(top, active[i].per_weight);
    }
    uint32_t costs[BUCKETS] = {0};
    for (size_t i = 0; i < count; i++) {
        costs[bucket_of(top, active[i].per_weight)] += arcs->rows[active[i].node].count;
    }
    uint32_t last = 0;
    for (uint64_t cost = costs[0]; last + 1 < BUCKETS && cost + costs[last + 1] <= budget;) {
        cost += costs[++last];
    }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        active[kept] = active[i];
        kept += bucket_of(top, active[i].per_weight) <= last;
    }
    frontier->active.count = kept;
}

static void clear_mass(nw_frontier *frontier) {
    for (uint32_t i = 0; i < frontier->count; i++) {
        frontier->mass[frontier->nodes[i]] = 0;
    }
    frontier->count = 0;
}

nw_status nw_frontier_move(nw_frontier *frontier, const nw_adjacency *adjacency, uint64_t *work) {
    clear_mass(frontier);
    for (size_t i = 0; i < frontier->active.count; i++) {
        *work += send(frontier, adjacency, frontier->active.items[i]);
    }
    return nw_frontier_restart(frontier, frontier->count);
}

void nw_frontier_free(nw_frontier *frontier) {
    if (frontier->graph != NULL) {
        clear_mass(frontier);
        nw_scratch_give(frontier->graph, frontier->mass);
        nw_scratch_give(frontier->graph, frontier->nodes);
        nw_free(frontier->graph->allocator, frontier->active.items);
    }
}
