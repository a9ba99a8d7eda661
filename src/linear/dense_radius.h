/*
 * The largest eigenvalue of W among a few nodes, however its eigenvalues crowd together. A number s
 * lies above it just when Gaussian elimination of s I - W meets only positive pivots
 * (Lemma 5.9).
 */
#ifndef NW_DENSE_RADIUS_H
#define NW_DENSE_RADIUS_H

#include "graph/graph.h"

/* Whether `shift` lies above it. O(count^3) at most, and memory for count^2 numbers. */
nw_status nw_is_above_radius(const nw_graph *graph, const nw_node *nodes, uint32_t count,
                             double shift, bool *is_above);

#endif
