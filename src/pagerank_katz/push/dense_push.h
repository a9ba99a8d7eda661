/*
 * The pushes of residual_push.h, once they cover much of the graph. Slots then only get in the way,
 * so this sweeps the nodes in the graph's own order, and the slots catch up when a round ends.
 */
#ifndef NW_DENSE_PUSH_H
#define NW_DENSE_PUSH_H

#include "pagerank_katz/push/residual_push.h"

typedef struct {
    nw_push *push;    /* NULL until it has taken over */
    double *residual; /* by node, as are the others; -0.0 until something is added, even 0 */
    double *divisor;
    double *settled;
    bool *is_open;       /* it has been settled, or has no arc but the one it was reached by */
    uint32_t edge_count; /* distinct edges followed */
} nw_dense_push;

/* Takes over a push that has the region to itself. O(nodes). */
nw_status nw_dense_push_init(nw_dense_push *dense, nw_push *push);

/* Settles the nodes that are due, in one pass over them all. */
void nw_dense_push_sweep(nw_dense_push *dense);

/* Brings the push's slots and the search's region up to date. O(nodes). */
void nw_dense_push_update(const nw_dense_push *dense);

#endif
