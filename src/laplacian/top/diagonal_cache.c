#include "laplacian/top/diagonal_cache.h"

#include "graph/memo.h"

typedef struct {
    uint32_t *slots; /* by node: its index in `entries` + 1, or 0 */
    NW_ARRAY(nw_cached_diagonal) entries;
} diagonal_cache;

static const nw_memo_kind cache_kind = {sizeof(diagonal_cache), NULL};

nw_status nw_diagonal_cache_find(nw_graph *graph, nw_node node, const nw_cached_diagonal **found) {
    const diagonal_cache *cache = nw_memo(graph, &cache_kind);
    if (cache == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *found = cache->slots != NULL && cache->slots[node] > 0
                 ? &cache->entries.items[cache->slots[node] - 1]
                 : NULL;
    return NW_OK;
}

nw_status nw_diagonal_cache_put(nw_graph *graph, nw_node node, nw_cached_diagonal diagonal) {
    diagonal_cache *cache = nw_memo(graph, &cache_kind);
    if (cache != NULL && cache->slots == NULL) {
        cache->slots =
            nw_arena_alloc(nw_memo_arena(cache), graph->node_count, sizeof *cache->slots);
    }
    if (cache == NULL || cache->slots == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (cache->slots[node] == 0) {
        NW_TRY(NW_RESERVE(&nw_memo_arena(cache)->allocator, &cache->entries,
                          cache->entries.count + 1));
        cache->slots[node] = (uint32_t)++cache->entries.count;
    }
    cache->entries.items[cache->slots[node] - 1] = diagonal;
    return NW_OK;
}
