/* The measures that count edges and need no bounds: every score is exact. */
#ifndef NW_NEIGHBORS_H
#define NW_NEIGHBORS_H

#include "search/search.h"

/* The variants of nw_overlap. All ignore weights, directions and self loops. */
enum {
    NW_COMMON_NEIGHBORS, /* |N(q) & N(j)| */
    NW_JACCARD,          /* that, over |N(q) + N(j)| */
    NW_ADAMIC_ADAR       /* the sum of 1 / ln |N(z)| over z in both */
};

/* A ranking reads two hops around the query; a pair, two rows. */
extern const nw_algorithm nw_overlap;

/* The fewest arcs from the query, by breadth-first search. */
extern const nw_algorithm nw_fewest_hops;

#endif
