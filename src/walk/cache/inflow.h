/*
 * How much mass can gather at each node of a directed graph, kept between queries.
 *
 * Undirected, residuals of at most L per degree put at most L d_j on a node j, which is what makes
 * a pass local. Directed, they put at most L (d P^k)(j) there after k steps (Lemma 3.3). The inflow
 * of j is the highest of these, and takes the place of d_j. It costs a pass over the graph a step,
 * so it is computed once queries have spent as much without it.
 */
#ifndef NW_INFLOW_H
#define NW_INFLOW_H

#include "walk/walk.h"

typedef struct {
    const nw_walk *walk;
    struct nw_inflow_memo *memo; /* NULL if the search has no use for one */
} nw_inflow_cache;

/* Free it after a failure too. If it is then busy, step it until it is not. */
nw_status nw_inflow_init(nw_inflow_cache *inflow, const nw_walk *walk);

bool nw_inflow_is_busy(const nw_inflow_cache *inflow);

/* NULL while unknown; otherwise also sets `highest`. Stays valid for the search; may only rise. */
const double *nw_inflow_by_node(const nw_inflow_cache *inflow, double *highest);

/* One pass over the graph. */
void nw_inflow_step(nw_inflow_cache *inflow);

/* Counts the search's work toward the inflow. Accepts one that is all zeros. */
void nw_inflow_free(nw_inflow_cache *inflow);

#endif
