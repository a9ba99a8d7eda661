/*
 * How much mass can gather at each node of a directed graph, kept between queries.
 *
 * Undirected, leftovers below some level put at most level * d_j on a node j, which is what makes
 * a sweep local. Directed, they put at most level * (d P^k)(j) there after k steps. The inflow of
 * j is the highest of these, and takes the place of d_j. It costs a pass over the graph a step, so
 * it is computed once queries have spent as much without it.
 */
#ifndef NW_INFLOW_H
#define NW_INFLOW_H

#include "walk/walk.h"

typedef struct {
    const double *by_node; /* NULL while unknown. Stays valid for the search; may only rise */
    double highest;

    const nw_walk *walk;
    struct nw_inflow_memo *memo; /* NULL if the search has no use for one */
} nw_inflow;

/* Free it after a failure too. If it is then busy, step it until it is not. */
nw_status nw_inflow_init(nw_inflow *inflow, const nw_walk *walk);

bool nw_inflow_is_busy(const nw_inflow *inflow);

/* One pass over the graph. */
void nw_inflow_step(nw_inflow *inflow);

/* Counts the search's work toward the inflow. Accepts one that is all zeros. */
void nw_inflow_free(nw_inflow *inflow);

#endif
