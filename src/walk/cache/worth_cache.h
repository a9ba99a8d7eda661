/*
 * What earlier queries proved about the worth of a visit, which does not depend on the query.
 * A fixed table in which a newer entry replaces an older one.
 */
#ifndef NW_WORTH_CACHE_H
#define NW_WORTH_CACHE_H

#include "walk/push/returns.h"

typedef struct nw_worth_cache nw_worth_cache;

/* Leaves `cache` NULL if this walk's worths are not kept. The two calls below accept that. */
nw_status nw_worth_cache_open(const nw_walk *walk, nw_worth_cache **cache);

/* Fills `worth` if the node is there. */
void nw_worth_recall(const nw_worth_cache *cache, const nw_walk *walk, nw_node node,
                     nw_worth *worth);

void nw_worth_remember(nw_worth_cache *cache, const nw_walk *walk, nw_node node,
                       const nw_worth *worth);

#endif
