/*
 * How far short walks from two nodes go to the same places: the cosine of their vectors
 *
 *     x_a(v) = (P(a,v) + P^2(a,v)) / sqrt(d_v),    over the v other than the two nodes.
 *
 * Dividing by sqrt(d_v) keeps a hub that is near everything from counting for much. Directions are
 * ignored. The second step leaves out the rows of hubs, whose many small entries add little.
 */
#ifndef NW_WALK_OVERLAP_H
#define NW_WALK_OVERLAP_H

#include "graph/graph.h"

enum { NW_MOST_SHARED = 3, NW_LONGEST_FOLLOWED_ROW = 1000 };

typedef struct {
    double cosine;                  /* from 0 to 1 */
    nw_node shared[NW_MOST_SHARED]; /* the v that add most to it, and then NW_NO_NODE */
} nw_walk_overlap;

/* Reads the rows of the two nodes and of their neighbours. */
NW_EXPORT nw_status nw_walk_overlap_find(nw_graph *graph, nw_node a, nw_node b,
                                         nw_walk_overlap *overlap);

#endif
