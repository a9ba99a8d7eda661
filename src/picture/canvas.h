/* A picture while its nodes are being chosen. Shared by the files of this folder only. */
#ifndef NW_CANVAS_H
#define NW_CANVAS_H

#include "graph/hops.h"
#include "picture/picture.h"

typedef struct {
    const nw_search *search;
    nw_graph *graph;
    nw_picture *picture;
    uint32_t *number; /* by node: its index in the picture + 1, or 0 */

    /* For the choosers to use as they like. The canvas frees them. */
    nw_best best;
    nw_best local_best;
    nw_hops from_query;
    nw_hops from_target;
} nw_canvas;

/* Does nothing if the node is there. */
nw_status nw_canvas_add(nw_canvas *canvas, nw_node node);

/* Adds the way from a node that `hops` has found back to a root, if that takes at most `room`. */
nw_status nw_canvas_add_path(nw_canvas *canvas, const nw_hops *hops, nw_node node, size_t room);

/* Each finds the query and the results on the canvas, and adds up to about `limit` nodes in all. */
nw_status nw_choose_around_query(nw_canvas *canvas, uint32_t limit);
nw_status nw_choose_between_pair(nw_canvas *canvas, uint32_t limit);

#endif
