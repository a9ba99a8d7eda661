/* What a measure has to beat. Neither looks at the query. */
#ifndef NW_BASELINES_H
#define NW_BASELINES_H

#include "search/search.h"

/* Closeness is the number of edges into the node: the most popular come first. */
extern const nw_algorithm nw_degree_baseline;

/* Every closeness is 0, so that the whole ranking is one tie, which a trial breaks at random. */
extern const nw_algorithm nw_random_baseline;

#endif
