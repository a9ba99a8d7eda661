/*
 * Carries mass along arcs by node, for the walks that need no proof: explanations, the blend and
 * the applications. A step is nw_frontier_move, then a look at what arrived, in which the caller
 * keeps the nodes that are to go on. All else is pruned.
 *
 * Proved times use walk/pass/propagation.h, which also accounts for what it prunes and rounds.
 */
#ifndef NW_FRONTIER_H
#define NW_FRONTIER_H

#include "base/array.h"
#include "graph/traverse/adjacency.h"

typedef struct {
    nw_node node;
    double per_weight; /* each of its arcs carries this times the arc's weight */
} nw_active_node;

typedef struct {
    nw_graph *graph;
    double *mass;   /* what has arrived, by node */
    nw_node *nodes; /* those with any, in the order of their arrival */
    uint32_t count;
    NW_ARRAY(nw_active_node) active; /* the nodes that take the next step */
} nw_frontier;

/* Free it after a failure too. */
nw_status nw_frontier_init(nw_frontier *frontier, nw_graph *graph);

/* Adds where a walk goes from the node, if it is there by this chance. Returns the arcs read. */
uint32_t nw_frontier_add_step(nw_frontier *frontier, const nw_adjacency *adjacency, nw_node node,
                              double chance);

/* Leaves no node active, and room to keep so many. */
nw_status nw_frontier_restart(nw_frontier *frontier, size_t room);

/* Makes the node active, unless it has nothing to send. */
static inline void nw_frontier_keep(nw_frontier *frontier, nw_node node, double per_weight) {
    frontier->active.items[frontier->active.count] = (nw_active_node){node, per_weight};
    frontier->active.count += per_weight > 0;
}

/* Leaves active the nodes that send the most, as far as their arcs fit the budget. */
void nw_frontier_prune(nw_frontier *frontier, const nw_arcs *arcs, uint64_t budget);

/*
 * Replaces the mass by what the active nodes send, and adds their arcs to `work`. None is active
 * afterwards, and there is room to keep each node that was reached.
 */
nw_status nw_frontier_move(nw_frontier *frontier, const nw_adjacency *adjacency, uint64_t *work);

/* Accepts one that is all zeros. */
void nw_frontier_free(nw_frontier *frontier);

#endif
