/* How far a search's nodes lie from the query, in hops through what it explored, either way. */
#ifndef NW_SHAPE_H
#define NW_SHAPE_H

#include "picture/hop_tree.h"

typedef struct {
    uint32_t explored;
    uint32_t ranked;
} nw_hop_count;

typedef NW_ARRAY(nw_hop_count) nw_hop_counts;

/*
 * Fills empty `counts` by hops, from 0 for the query (section 8.1.3 of Sarkar's thesis). Free its
 * items after a failure too. It unmarks the listed nodes in the tree.
 */
nw_status nw_count_by_hops(nw_hop_tree *tree, nw_hop_counts *counts);

/* For a pair. O(1) if the answer shows a path, else at most twice the smaller component. */
NW_EXPORT nw_status nw_search_connected(const nw_search *search, bool *connected);

#endif
