/*
 * Whole columns of truncated times, several at once in the lanes of a vector. In closeness,
 *
 *     c_t = P c_(t-1), except that c_t = t at the column's own node,
 *
 * for t = 1 .. T. It works in single precision and stores 16 bits, and its bounds allow for both
 * (Lemma 4.5).
 */
#ifndef NW_COLUMNS_H
#define NW_COLUMNS_H

#include "walk/walk.h"

enum { NW_HUB_BATCH = 8, NW_LONGEST_COLUMN = 31 /* the highest horizon that fits the 16 bits */ };

/* One node's closeness to each of the columns' nodes. */
typedef struct {
    uint16_t lanes[NW_HUB_BATCH];
} nw_column_row;

typedef struct {
    const nw_graph *graph;
    nw_node nodes[NW_HUB_BATCH];
    uint32_t horizon; /* of `now` */
    struct nw_half_lanes *now;
    struct nw_half_lanes *next;
} nw_columns;

/* Starts at a horizon of 1. Free it after a failure too. */
nw_status nw_columns_init(nw_columns *columns, const nw_graph *graph, const nw_node *nodes);

/* Raises the horizon by 1. O(arcs). */
void nw_columns_step(nw_columns *columns);

/* Fills a row for each node of the graph. */
void nw_columns_store(const nw_columns *columns, nw_column_row *rows);

/* What a stored lane proves. */
nw_bounds nw_columns_bounds(const nw_graph *graph, uint32_t horizon, uint16_t lane);

/* Accepts one that is all zeros, and leaves it so. */
void nw_columns_free(nw_columns *columns);

#endif
