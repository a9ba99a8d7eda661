/* A graph without its directions, and the triangles on each edge. Weights play no part. */
#ifndef NW_SKELETON_H
#define NW_SKELETON_H

#include "graph/graph.h"

typedef struct {
    nw_graph *graph;
    nw_graph *undirected; /* a copy, if the graph is directed */
    const nw_arcs *arcs;  /* of whichever is undirected; its self loops are to be passed over */
    uint32_t *triangles;  /* by arc: the neighbours that its ends share */
    float *corners;       /* by node: twice the triangles that it is in */
    nw_node counted;      /* nodes gone through */
} nw_skeleton;

/* Free it after a failure too. */
nw_status nw_skeleton_init(nw_skeleton *skeleton, nw_graph *graph);

/* Goes on for about `budget` arcs. In all, it reads the shorter row of each edge's two ends. */
nw_status nw_skeleton_count(nw_skeleton *skeleton, uint64_t budget);

static inline bool nw_skeleton_is_ready(const nw_skeleton *skeleton) {
    return skeleton->graph != NULL && skeleton->counted == skeleton->graph->node_count;
}

/* Leaves it all zeros, and accepts one that is. */
void nw_skeleton_free(nw_skeleton *skeleton, const nw_allocator *allocator);

#endif
