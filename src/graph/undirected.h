/* For the measures that count neighbours, whichever way their arcs point. */
#ifndef NW_UNDIRECTED_H
#define NW_UNDIRECTED_H

#include "graph/graph.h"

/* A copy with the same nodes and neighbours, but no directions and no weights. O(arcs log degree).
 */
nw_status nw_graph_undirected(const nw_graph *graph, nw_graph **undirected);

#endif
