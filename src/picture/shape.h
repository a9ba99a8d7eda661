/* How far a search's nodes lie from the query, in hops that ignore direction. */
#ifndef NW_SHAPE_H
#define NW_SHAPE_H

#include "search/search.h"

typedef struct {
    uint32_t explored;
    uint32_t ranked;
} nw_ring;

typedef NW_ARRAY(nw_ring) nw_rings;

/*
 * Fills empty `rings` by hops, from 0 for the query (section 8.1.3 of Sarkar's thesis). Free its
 * items after a failure too. Reads the graph as far out as the farthest explored node.
 */
nw_status nw_search_shape(const nw_search *search, nw_rings *rings);

/* For a pair. O(1) if the answer shows a path, else at most twice the smaller component. */
nw_status nw_search_connected(const nw_search *search, bool *connected);

#endif
