/* Katz scores, personalized PageRank and affinity: rankings and pairs, with proved bounds. */
#ifndef NW_PAGERANK_KATZ_H
#define NW_PAGERANK_KATZ_H

#include "search/search.h"

/* Variants. With none, it is Katz by push. Affinity goes with PageRank. */
enum { NW_PAGERANK = 1, NW_KATZ_CG = 2, NW_KATZ_LANCZOS = 4, NW_AFFINITY = 8 };

extern const nw_algorithm nw_pagerank_katz;

#endif
