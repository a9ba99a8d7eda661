#include "walk/cache/return_cache.h"

#include "graph/memo.h"

#include <math.h>
#include <string.h>

enum { SLOT_BITS = 14, LONGEST = 15 }; /* 4 MB, for horizons up to 15 */

typedef struct {
    nw_node node;
    uint32_t steps; /* 0 in an empty slot */
    double threshold;
    double lower[LONGEST];
    double upper[LONGEST];
} slot;

struct nw_return_cache {
    slot slots[1 << SLOT_BITS];
};

static const nw_memo_kind cache_kind = {sizeof(nw_return_cache), NULL};

/* Nodes near each other have near numbers, and so never compete for a slot. */
static size_t slot_of(const nw_walk *walk, nw_node node) {
    return (node + 2731U * walk->steps) % (1U << SLOT_BITS);
}

nw_status nw_return_cache_open(const nw_walk *walk, nw_return_cache **cache) {
    /* A merged query changes the graph for the walks that pass through it. */
    const bool applies = nw_walk_may_cache(walk) && !walk->merged && walk->discount == 0 &&
                         walk->steps > 0 && walk->steps < LONGEST;
    *cache = applies ? nw_memo(walk->search->graph, &cache_kind) : NULL;
    return applies && *cache == NULL ? NW_OUT_OF_MEMORY : NW_OK;
}

void nw_return_cache_get(const nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         nw_return_times *return_times) {
    const slot *kept = cache != NULL ? &cache->slots[slot_of(walk, node)] : NULL;
    if (kept != NULL && kept->node == node && kept->steps == walk->steps) {
        memcpy(return_times->lower, kept->lower, (walk->steps + 1) * sizeof(double));
        memcpy(return_times->upper, kept->upper, (walk->steps + 1) * sizeof(double));
        return_times->threshold = kept->threshold;
    }
}

void nw_return_cache_put(nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         const nw_return_times *return_times) {
    if (cache != NULL && isfinite(return_times->threshold)) {
        slot *kept = &cache->slots[slot_of(walk, node)];
        kept->node = node;
        kept->steps = walk->steps;
        kept->threshold = return_times->threshold;
        memcpy(kept->lower, return_times->lower, (walk->steps + 1) * sizeof(double));
        memcpy(kept->upper, return_times->upper, (walk->steps + 1) * sizeof(double));
    }
}
