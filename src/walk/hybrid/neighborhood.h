/*
 * Optimistic and pessimistic bounds on the closeness to the query (Lemma 4.6), after section 5 of
 * Sarkar, "Fast Algorithms for Proximity Search on Large Graphs". The neighbourhood is the search's
 * region, and its boundary the nodes with an arc in from outside.
 *
 * value_t(v) is what a walk at v at step t can expect to earn. A walk that steps outside earns
 * nothing if we are pessimistic. If we are optimistic, its next step is to the best boundary node.
 */
#ifndef NW_NEIGHBORHOOD_H
#define NW_NEIGHBORHOOD_H

#include "walk/walk.h"

typedef struct {
    double pessimistic;
    double optimistic;
} nw_values;

typedef struct {
    const nw_walk *walk;
    nw_values *now; /* by node, at step `time`; zeros outside */
    nw_values *before;
    double *leaving;      /* by place in the region: the weight of the arcs that leave it */
    uint32_t count;       /* of the region's nodes, those that the values cover */
    uint32_t time;        /* runs down; the bounds are ready at 0 */
    double outside;       /* the optimistic value of any node outside */
    double best_boundary; /* the highest optimistic value on the boundary */
} nw_neighborhood;

/* Takes the nodes that have no arc in from outside off the boundary. */
void nw_neighborhood_trim_boundary(nw_region *region);

/* Free it after a failure too. */
nw_status nw_neighborhood_init(nw_neighborhood *neighborhood, const nw_walk *walk);

/* Starts over on the region as it is now, which must not grow until `time` is 0. */
void nw_neighborhood_begin(nw_neighborhood *neighborhood);

/* One step back in time. O(arcs out of the neighbourhood). */
void nw_neighborhood_step(nw_neighborhood *neighborhood);

/* For a node inside. The pessimistic bound is much the nearer: few walks that leave come back. */
static inline nw_bounds nw_neighborhood_bounds(const nw_neighborhood *neighborhood, nw_node node) {
    const nw_values values = neighborhood->now[node];
    return (nw_bounds){values.pessimistic, values.pessimistic, values.optimistic};
}

/* Accepts one that is all zeros. */
void nw_neighborhood_free(nw_neighborhood *neighborhood);

#endif
