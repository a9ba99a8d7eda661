/* The strongly connected components of a directed graph, by Tarjan's method. */
#ifndef NW_COMPONENTS_H
#define NW_COMPONENTS_H

#include "graph/graph.h"

/*
 * Lists all nodes in `order`, one component after another. Where a component starts, `sizes` holds
 * its node count. O(nodes + arcs).
 */
nw_status nw_strong_components(const nw_graph *graph, nw_node *order, uint32_t *sizes);

#endif
