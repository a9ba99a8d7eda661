/*
 * The edges with the least support for what their ends' degrees lead one to expect. With p2 and p3
 * the other paths of two and of three edges between a and b,
 *
 *     score = sqrt((d_a - 1) (d_b - 1)) / (0.1 + p2 + 0.1 p3).
 *
 * Weights, directions and self loops are ignored. For each edge it reads the shorter row of its two
 * ends, and counts p3 only until the edge can no longer make the list. The list is exact.
 */
#ifndef NW_UNUSUAL_LINKS_H
#define NW_UNUSUAL_LINKS_H

#include "base/task.h"
#include "search/best.h"

typedef struct {
    nw_node source; /* the tail, if only one arc joins the two */
    nw_node target;
    uint32_t degrees[2];
    double paths[2]; /* p2 and p3 */
    double score;
} nw_unusual_link;

typedef struct {
    nw_task task;
    nw_graph *graph;
    nw_graph *undirected; /* a copy, if the graph is directed */
    const nw_arcs *arcs;
    uint8_t *is_neighbor; /* by node, of the node at hand; zero between calls */
    nw_node done;         /* nodes gone through */
    uint32_t next_arc;    /* within the row of the next */

    NW_ARRAY(nw_unusual_link) seen; /* each edge that made the list at some time */
    nw_best best;                   /* of indexes into `seen`; sorted once finished */
} nw_unusual_links;

NW_EXPORT nw_status nw_unusual_links_start(nw_graph *graph, uint32_t k, nw_unusual_links **started);

#endif
