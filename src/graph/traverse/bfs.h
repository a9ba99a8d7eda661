/* Breadth-first search, one node at a time, so that callers stop as soon as they have enough. */
#ifndef NW_BFS_H
#define NW_BFS_H

#include "graph/graph.h"

typedef struct {
    uint32_t depth; /* hops + 1, or 0 for a node not found yet */
    nw_node parent; /* NW_NO_NODE for a root */
} nw_bfs_visit;

typedef struct {
    nw_graph *graph;
    unsigned directions;
    /* Set it after the start to limit the search. */
    bool (*admits)(const void *context, nw_node node);
    const void *context;
    nw_bfs_visit *found; /* by node */
    nw_node *queue;      /* every node found, nearest first */
    uint32_t count;
    uint32_t expanded;
} nw_bfs;

/* `bfs` is all zeros, or has been started before. Free it after a failure too. */
nw_status nw_bfs_start(nw_bfs *bfs, nw_graph *graph, unsigned directions, const nw_node *roots,
                       uint32_t root_count);

/* Finds the neighbours of the next node in the queue. False when there is none. */
bool nw_bfs_expand(nw_bfs *bfs);

/* Expands the side that has found less, until they share a node: that node, or NW_NO_NODE. */
nw_node nw_bfs_meet(nw_bfs *a, nw_bfs *b);

/* Accepts one that is all zeros. O(nodes found). */
void nw_bfs_free(nw_bfs *bfs);

#endif
