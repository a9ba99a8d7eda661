/* The solver's domain: all that a push could ever reach. */
#ifndef NW_DOMAIN_H
#define NW_DOMAIN_H

#include "pagerank_katz/push/residual_push.h"
#include "pagerank_katz/system/certificate.h"

/*
 * Finds those nodes and opens them in the search's region. O(their arcs), or O(their number) for
 * one component of an undirected graph.
 */
nw_status nw_domain_find(nw_push *push, nw_domain *domain);

#endif
