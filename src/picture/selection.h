/* A picture while its nodes are being chosen. Shared by the files of this folder only. */
#ifndef NW_SELECTION_H
#define NW_SELECTION_H

#include "graph/traverse/bfs.h"
#include "picture/picture.h"

typedef struct {
    const nw_search *search;
    nw_graph *graph;
    nw_picture *picture;
    uint32_t *number; /* by node: its index in the picture + 1, or 0 */

    /* Working storage for both ways of selecting. The selection frees them. */
    nw_hop_tree tree; /* of all explored nodes */
    nw_best best;
    nw_best local_best;
    nw_bfs from_query;
    nw_bfs from_target;
} nw_selection;

/* Does nothing if the node is there. */
nw_status nw_selection_add(nw_selection *selection, nw_node node);

/* Adds the path from a node that `hops` has found back to a root, if it has at most that length. */
nw_status nw_selection_add_path(nw_selection *selection, const nw_bfs *hops, nw_node node,
                                size_t max_length);

/* The query and the results are selected already. Each adds nodes, up to about `limit` in all. */
nw_status nw_select_around_query(nw_selection *selection, uint32_t limit);
nw_status nw_select_between_pair(nw_selection *selection, uint32_t limit);

#endif
