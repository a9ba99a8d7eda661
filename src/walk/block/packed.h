/*
 * The graph once more, laid out for dense passes in single precision. Rows come in order of
 * falling degree, so the processor can predict their lengths and the hubs share cache lines.
 */
#ifndef NW_PACKED_H
#define NW_PACKED_H

#include "graph/graph.h"

typedef struct {
    uint32_t *starts; /* one for each row, and the end of the last */
    uint32_t *ends;   /* rows, not nodes */
    float *weights;   /* NULL when every weight is 1 */
} nw_packed_arcs;

/* Weights are in units of the least. */
typedef struct {
    uint32_t count;
    nw_node *node_at; /* by row */
    uint32_t *row_of; /* by node */
    float *strengths; /* by row; 1 at a dead end */
    nw_packed_arcs out;
    nw_packed_arcs in; /* undirected, the very same arrays */
} nw_packed;

/* 1 for a graph without weights. O(weights). */
double nw_least_weight(const nw_graph *graph);

/* Built once, in O(nodes + arcs), and kept until the graph changes. */
nw_status nw_packed_of(nw_graph *graph, const nw_packed **packed);

#endif
