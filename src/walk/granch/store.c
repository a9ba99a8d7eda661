/* The columns that a graph keeps. All go if they outgrow the budget, or the discount changes. */
#include "graph/memo.h"
#include "walk/granch/column.h"

enum { BUDGET_BYTES = 128 << 20 };

typedef struct {
    nw_column **by_destination;
    double discount;
    size_t bytes;
} store;

static const nw_memo_kind kind = {sizeof(store), NULL};

static bool serves(const store *s, const nw_walk *walk) {
    return s->by_destination != NULL && s->discount == walk->discount;
}

nw_status nw_column_find(const nw_walk *walk, nw_node destination, uint32_t depth,
                         const nw_column **found) {
    const store *s = nw_memo(walk->search->graph, &kind);
    if (s == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *found = serves(s, walk) ? s->by_destination[destination] : NULL;
    while (*found != NULL && ((*found)->depth != depth || (*found)->steps != walk->steps)) {
        *found = (*found)->next;
    }
    return NW_OK;
}

nw_column *nw_column_add(const nw_walk *walk, nw_node destination, uint32_t depth, size_t pairs) {
    nw_graph *graph = walk->search->graph;
    store *s = nw_memo(graph, &kind);
    if (s != NULL && (!serves(s, walk) || s->bytes > BUDGET_BYTES)) {
        nw_memo_clear(s);
        s->by_destination = nw_arena_alloc(nw_memo_arena(s), graph->node_count, sizeof(void *));
        s->discount = walk->discount;
    }
    /* The region's own arrays are larger, so this cannot overflow. */
    const size_t bytes = sizeof(nw_column) + pairs * sizeof(nw_pair);
    nw_column *column =
        s != NULL && serves(s, walk) ? nw_arena_alloc(nw_memo_arena(s), bytes, 1) : NULL;
    if (column != NULL) {
        *column = (nw_column){
            .next = s->by_destination[destination], .depth = depth, .steps = walk->steps};
        s->by_destination[destination] = column;
        s->bytes += bytes;
    }
    return column;
}
