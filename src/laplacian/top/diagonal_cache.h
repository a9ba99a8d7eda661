/* Entries of the diagonal of L⁺. They do not depend on the query, so the graph keeps them. */
#ifndef NW_DIAGONAL_CACHE_H
#define NW_DIAGONAL_CACHE_H

#include "laplacian/solve/solver.h"

typedef struct {
    nw_bounds bounds;
    uint64_t work;                    /* what the solve cost */
    nw_preconditioner preconditioner; /* it began with this one; another gives other digits */
} nw_cached_diagonal;

/* Gives NULL if none has been kept for the node. Good until the next one is kept. */
nw_status nw_diagonal_cache_find(nw_graph *graph, nw_node node, const nw_cached_diagonal **found);

nw_status nw_diagonal_cache_put(nw_graph *graph, nw_node node, nw_cached_diagonal diagonal);

#endif
