/* The threshold on weights, which applies once repeated edges have been added up. */
#ifndef NW_WEAK_EDGES_H
#define NW_WEAK_EDGES_H

#include "read/timeline.h"

/*
 * Replaces a graph that is fresh from the builder by one without the edges below `min_weight`, and
 * takes those off the timeline, if there is one. The nodes stay. A failure changes nothing.
 */
nw_status nw_drop_weak_edges(nw_graph **graph, nw_timeline *timeline, double min_weight);

#endif
