/* The threshold on weights, which applies once repeated edges have been added up. */
#ifndef NW_WEAK_EDGES_H
#define NW_WEAK_EDGES_H

#include "read/timeline.h"

/* The source and then the target of each edge that was left out for its weight. */
typedef NW_ARRAY(nw_node) nw_dropped;

/* Does nothing if `dropped` is NULL. */
nw_status nw_dropped_add(const nw_allocator *allocator, nw_dropped *dropped, nw_node source,
                         nw_node target);

/*
 * Replaces a graph that is fresh from the builder by one without the edges below `min_weight`, and
 * moves those from the timeline to `dropped`, where given. The nodes stay. A failure leaves the
 * graph.
 */
nw_status nw_drop_weak_edges(nw_graph **graph, nw_timeline *timeline, nw_dropped *dropped,
                             double min_weight);

#endif
