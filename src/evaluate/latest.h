/* The edges that came last, to predict the future from the past. */
#ifndef NW_LATEST_H
#define NW_LATEST_H

#include "read/timeline.h"

/*
 * Lists as near to `share` of the timed edges as it can without separating those of one time, and
 * so none if all have one time. An edge dates from its first row. Self loops, and rows that are no
 * longer edges, do not count. Each list needs room for the timeline. O(rows log rows).
 */
NW_EXPORT nw_status nw_latest_edges(const nw_graph *graph, const nw_timeline *timeline,
                                    double share, nw_node *sources, nw_node *targets,
                                    uint32_t *count);

#endif
