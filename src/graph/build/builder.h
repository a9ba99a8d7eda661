/* Builds a graph from numbered edges: sorts them into groups, then each group. O(nodes + edges). */
#ifndef NW_BUILDER_H
#define NW_BUILDER_H

#include "graph/graph.h"

typedef struct {
    uint32_t node_count;
    size_t count;
    const nw_node *sources; /* each below node_count, as are the targets */
    const nw_node *targets;
    const double *weights; /* positive and finite, or NULL */
    bool directed;
} nw_edge_list;

/* Keeps the caller's numbering. Repeated edges add their weights, or merge if they have none. */
NW_EXPORT nw_status nw_graph_from_edges(const nw_allocator *allocator, const nw_edge_list *edges,
                                        nw_graph **graph);

/* What `edge_count` should hold, from the rows. O(nodes + arcs). */
uint32_t nw_count_edges(const nw_graph *graph);

/* The two halves of nw_graph_from_edges, to free the list or renumber in between. */

/* Arcs grouped by head. The tails of v, in the list's order, fill starts[v] .. starts[v + 1]. */
typedef struct {
    uint32_t node_count;
    bool directed; /* if not, an edge stands in the groups of both its ends */
    uint32_t *starts;
    nw_node *tails;
    double *weights;
} nw_groups;

/* Whether it fails or not, release the groups with nw_groups_free. */
nw_status nw_group_edges(const nw_allocator *allocator, const nw_edge_list *edges,
                         nw_groups *groups);
void nw_groups_free(const nw_allocator *allocator, nw_groups *groups);

/* Node v of the groups becomes node numbers[v] of the graph. NULL keeps the numbering. */
nw_status nw_graph_from_groups(const nw_allocator *allocator, const nw_groups *groups,
                               const nw_node *numbers, nw_graph **graph);

#endif
