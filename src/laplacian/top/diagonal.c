#include "laplacian/top/diagonal.h"

#include "graph/memo.h"

typedef struct {
    uint32_t *slots; /* by node: its index in `kept` + 1, or 0 */
    NW_ARRAY(nw_diagonal) kept;
} store;

static void release(const nw_allocator *allocator, void *memo) {
    nw_free(allocator, ((store *)memo)->slots);
    nw_free(allocator, ((store *)memo)->kept.items);
}

static const nw_memo_kind store_kind = {sizeof(store), release};

nw_status nw_diagonal_find(nw_graph *graph, nw_node node, const nw_diagonal **found) {
    const store *s = nw_memo(graph, &store_kind);
    if (s == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *found = s->slots != NULL && s->slots[node] > 0 ? &s->kept.items[s->slots[node] - 1] : NULL;
    return NW_OK;
}

nw_status nw_diagonal_keep(nw_graph *graph, nw_node node, nw_diagonal diagonal) {
    store *s = nw_memo(graph, &store_kind);
    if (s != NULL && s->slots == NULL) {
        s->slots = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof *s->slots);
    }
    if (s == NULL || s->slots == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (s->slots[node] == 0) {
        NW_TRY(NW_RESERVE(graph->allocator, &s->kept, s->kept.count + 1));
        s->slots[node] = (uint32_t)++s->kept.count;
    }
    s->kept.items[s->slots[node] - 1] = diagonal;
    return NW_OK;
}
