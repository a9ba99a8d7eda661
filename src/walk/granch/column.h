/*
 * The active pairs AP(*, j) of one destination (see granch.c): bounds on the closeness
 * to j from each node of its neighbourhood, and one bound for all other nodes (Lemma 4.6).
 *
 * A column depends only on its destination, depth and walk. The graph keeps columns within a budget
 * of memory, and one that is built again comes out the same.
 */
#ifndef NW_COLUMN_H
#define NW_COLUMN_H

#include "walk/walk.h"

/* Each depth brings the range T' four times nearer to T. The last is exact. */
enum { NW_LAST_DEPTH = 6 };

typedef struct {
    double lower;
    double upper;
    nw_node source;
} nw_pair;

typedef struct nw_column {
    struct nw_column *next; /* of the same destination */
    uint32_t depth;
    uint32_t steps; /* of its walk */
    double rest;    /* bounds the closeness from any source that is not listed */
    size_t count;
    nw_pair pairs[]; /* by ascending source */
} nw_column;

/* The most closeness that a depth leaves to a node outside the neighbourhood, as a share. */
double nw_depth_goal(uint32_t depth);

/* Gives NULL if the graph does not have it. It lasts until the next column is added. */
nw_status nw_column_find(const nw_walk *walk, nw_node destination, uint32_t depth,
                         const nw_column **found);

/*
 * Sarkar's Algorithm 2, as a search. Once it has finished, the graph has the column. The walk must
 * not change until then. Free the search after a failure too.
 */
nw_status nw_column_build(const nw_walk *walk, nw_node destination, uint32_t depth,
                          nw_search **started);

/* An empty column that the graph keeps, to be filled at once. NULL when memory runs out. */
nw_column *nw_column_add(const nw_walk *walk, nw_node destination, uint32_t depth, size_t pairs);

/* O(log pairs). */
nw_bounds nw_column_bounds(const nw_column *column, nw_node source);

#endif
