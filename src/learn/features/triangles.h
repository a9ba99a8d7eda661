/* A graph without its directions, and the triangles on each edge. Weights play no part. */
#ifndef NW_TRIANGLES_H
#define NW_TRIANGLES_H

#include "graph/graph.h"

typedef struct {
    nw_graph *graph;
    nw_graph *undirected; /* a copy, if the graph is directed */
    const nw_arcs *arcs;  /* of whichever is undirected; its self loops are to be passed over */
    uint32_t *by_arc;     /* the neighbours that its ends share */
    float *twice_by_node; /* twice the triangles that the node is in */
    nw_node counted;      /* nodes gone through */
} nw_triangles;

/* Free it after a failure too. */
nw_status nw_triangles_init(nw_triangles *triangles, nw_graph *graph);

/* Goes on for about `budget` arcs. In all, it reads the shorter row of each edge's two ends. */
nw_status nw_triangles_count(nw_triangles *triangles, uint64_t budget);

static inline bool nw_triangles_is_ready(const nw_triangles *triangles) {
    return triangles->graph != NULL && triangles->counted == triangles->graph->node_count;
}

/* Leaves it all zeros, and accepts one that is. */
void nw_triangles_free(nw_triangles *triangles, const nw_allocator *allocator);

#endif
