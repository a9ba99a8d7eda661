/* Selects what to draw of a search: the query, the results and the nodes around or between them. */
#ifndef NW_PICTURE_H
#define NW_PICTURE_H

#include "picture/shape.h"

typedef struct {
    NW_ARRAY(nw_node) nodes; /* the query first */
    NW_ARRAY(double) edges;  /* three numbers each: its ends as indices into `nodes`, and weight */
} nw_picture;

/*
 * Fills an all-zero picture with about `limit` nodes, and empty `counts` with the search's shape.
 * Free both after a failure too.
 */
NW_EXPORT nw_status nw_picture_select(const nw_search *search, uint32_t limit, nw_picture *picture,
                                      nw_hop_counts *counts);

NW_EXPORT void nw_picture_free(const nw_allocator *allocator, nw_picture *picture);

#endif
