/* Numbers the nodes so that neighbours lie near each other in memory, which speeds every search. */
#ifndef NW_LOCALITY_H
#define NW_LOCALITY_H

#include "graph/build/builder.h"

/* Gives each node its new number. The same groups give the same numbers. O(nodes + arcs). */
nw_status nw_local_numbers(const nw_allocator *allocator, const nw_groups *groups,
                           nw_node *numbers);

#endif
