/* A sparse vector by node, into which one step of a walk is added row by row. */
#ifndef NW_FRONTIER_H
#define NW_FRONTIER_H

#include "graph/scratch.h"

typedef struct {
    double *mass;   /* by node */
    nw_node *nodes; /* those with any, in the order of their arrival */
    uint32_t count;
} nw_frontier;

/* Free it after a failure too. */
static inline nw_status nw_frontier_init(nw_frontier *frontier, nw_graph *graph) {
    *frontier = (nw_frontier){.mass = nw_scratch_zeroed(graph, sizeof(double))};
    frontier->nodes = frontier->mass != NULL ? nw_scratch_list(graph, sizeof(nw_node)) : NULL;
    return frontier->nodes != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

/* mass[j] += mass_per_weight * W(node, j) for each arc of the node. Returns how many it has. */
static inline uint32_t nw_frontier_add_row(nw_frontier *frontier, const nw_arcs *arcs, nw_node node,
                                           double mass_per_weight) {
    const nw_row row = arcs->rows[node];
    uint32_t count = frontier->count;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const double mass = mass_per_weight * nw_arc_weight(arcs, arc);
        frontier->nodes[count] = end; /* kept only if it is new, which saves a branch */
        count += frontier->mass[end] == 0 && mass > 0;
        frontier->mass[end] += mass;
    }
    frontier->count = count;
    return row.count;
}

static inline void nw_frontier_clear(nw_frontier *frontier) {
    for (uint32_t i = 0; i < frontier->count; i++) {
        frontier->mass[frontier->nodes[i]] = 0;
    }
    frontier->count = 0;
}

/* Accepts one that is all zeros. */
static inline void nw_frontier_free(nw_frontier *frontier, nw_graph *graph) {
    nw_frontier_clear(frontier);
    nw_scratch_give(graph, frontier->mass);
    nw_scratch_give(graph, frontier->nodes);
}

#endif
