/*
 * What earlier queries proved about return times, which do not depend on the query.
 * A fixed table in which a newer entry replaces an older one.
 */
#ifndef NW_RETURN_CACHE_H
#define NW_RETURN_CACHE_H

#include "walk/last_visit/return_times.h"

typedef struct nw_return_cache nw_return_cache;

/* Leaves `cache` NULL if this walk's return times are not kept. The two calls below accept that. */
nw_status nw_return_cache_open(const nw_walk *walk, nw_return_cache **cache);

/* Fills `return_times` if the node is there. */
void nw_return_cache_get(const nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         nw_return_times *return_times);

void nw_return_cache_put(nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         const nw_return_times *return_times);

#endif
