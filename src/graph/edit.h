/* Changes to an open graph. */
#ifndef NW_EDIT_H
#define NW_EDIT_H

#include "graph/graph.h"

/* Sets W(from, to), and W(to, from) too if the graph is undirected. 0 removes the edge. */
typedef struct {
    nw_node from;
    nw_node to;
    double weight;
} nw_change;

typedef struct {
    uint32_t new_nodes;       /* they take the next numbers */
    const uint8_t *new_types; /* one for each; read only if the graph has types */
    const nw_change *changes; /* no edge twice */
    size_t change_count;
} nw_edit;

/*
 * Applies all of the edit and drops the graph's memos, or fails and changes nothing. NW_BAD_INPUT
 * for a node out of range, a weight that is negative or not finite, or an edge that comes twice.
 * No search may be under way.
 *
 * Amortised O(the degrees of the nodes touched). Two cases cost more: O(arcs) for a graph's first
 * weight other than 1, and O(nodes) when its widest or strongest row shrinks.
 */
NW_EXPORT nw_status nw_graph_edit(nw_graph *graph, const nw_edit *edit);

#endif
