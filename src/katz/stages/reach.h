/* All that a push could ever reach. */
#ifndef NW_REACH_H
#define NW_REACH_H

#include "katz/stages/push.h"

/*
 * Finds those nodes and opens them in the search's region. The caller frees `*owned`, after a
 * failure too. O(their arcs), or O(their number) for one component of an undirected graph.
 */
nw_status nw_reach_all(nw_push *push, nw_domain *domain, nw_node **owned);

#endif
