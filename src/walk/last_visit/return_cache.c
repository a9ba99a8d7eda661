#include "walk/last_visit/return_cache.h"

#include "graph/memo.h"

#include <math.h>
#include <string.h>

enum { INDEX_BITS = 14, LONGEST = 15 }; /* 4 MB, for horizons up to 15 */

typedef struct {
    double threshold;
    double lower[LONGEST];
    double upper[LONGEST];
} entry;

/* The keys stand apart, so that only they have to be cleared. */
struct nw_return_cache {
    struct {
        nw_node node;
        uint32_t steps; /* 0 where there is no entry */
    } keys[1 << INDEX_BITS];
    entry *entries;
};

static const nw_memo_kind cache_kind = {sizeof(nw_return_cache), NULL};

/* Nodes near each other have near numbers, and so never compete for an entry. */
static size_t index_of(const nw_walk *walk, nw_node node) {
    return (node + 2731U * walk->steps) % (1U << INDEX_BITS);
}

nw_status nw_return_cache_open(const nw_walk *walk, nw_return_cache **cache) {
    nw_graph *graph = walk->search->graph;
    *cache = NULL;
    /* A merged query changes the graph for the walks that pass through it. */
    if (!nw_walk_may_cache(walk) || walk->merged || walk->discount > 0 || walk->steps == 0 ||
        walk->steps >= LONGEST) {
        return NW_OK;
    }
    nw_return_cache *memo = *cache = nw_memo(graph, &cache_kind);
    if (memo != NULL && memo->entries == NULL) {
        memo->entries = nw_alloc(&nw_memo_arena(memo)->allocator, 1U << INDEX_BITS, sizeof(entry));
    }
    return memo != NULL && memo->entries != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

void nw_return_cache_get(const nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         nw_return_times *return_times) {
    const size_t index = index_of(walk, node);
    if (cache != NULL && cache->keys[index].node == node &&
        cache->keys[index].steps == walk->steps) {
        const entry *kept = &cache->entries[index];
        memcpy(return_times->lower, kept->lower, (walk->steps + 1) * sizeof(double));
        memcpy(return_times->upper, kept->upper, (walk->steps + 1) * sizeof(double));
        return_times->threshold = kept->threshold;
    }
}

void nw_return_cache_put(nw_return_cache *cache, const nw_walk *walk, nw_node node,
                         const nw_return_times *return_times) {
    if (cache != NULL && isfinite(return_times->threshold)) {
        const size_t index = index_of(walk, node);
        entry *kept = &cache->entries[index];
        cache->keys[index].node = node;
        cache->keys[index].steps = walk->steps;
        kept->threshold = return_times->threshold;
        memcpy(kept->lower, return_times->lower, (walk->steps + 1) * sizeof(double));
        memcpy(kept->upper, return_times->upper, (walk->steps + 1) * sizeof(double));
    }
}
