/* When each edge was made, for files that say so. */
#ifndef NW_TIMELINE_H
#define NW_TIMELINE_H

#include "base/array.h"
#include "graph/graph.h"

typedef struct {
    nw_node source;
    nw_node target;
    double time; /* only the order counts: a number as written, or a date in seconds from 1970 */
} nw_timed_edge;

/* In the order of the file, repeats included. An edge that was given no time is not here. */
typedef NW_ARRAY(nw_timed_edge) nw_timeline;

#endif
