/* The columns that a graph keeps. All go if they outgrow the budget, or the discount changes. */
#include "graph/memo.h"
#include "walk/granch/column.h"

enum { BUDGET_BYTES = 128 << 20 };

typedef struct {
    nw_column **by_destination;
    uint32_t node_count;
    double discount;
    size_t bytes;
} store;

static void empty(const nw_allocator *allocator, void *memo) {
    store *s = memo;
    for (nw_node node = 0; node < s->node_count; node++) {
        for (nw_column *column = s->by_destination[node]; column != NULL;) {
            nw_column *next = column->next;
            nw_free(allocator, column);
            column = next;
        }
    }
    nw_free(allocator, (void *)s->by_destination);
    *s = (store){0};
}

static const nw_memo_kind kind = {sizeof(store), empty};

static bool serves(const store *s, const nw_walk *walk) {
    return s->node_count > 0 && s->discount == walk->discount;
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

nw_status nw_column_keep(const nw_walk *walk, nw_node destination, nw_column *column) {
    nw_graph *graph = walk->search->graph;
    store *s = nw_memo(graph, &kind);
    if (s != NULL && (!serves(s, walk) || s->bytes > BUDGET_BYTES)) {
        empty(graph->allocator, s);
        nw_column **table = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(void *));
        *s = (store){table, table != NULL ? graph->node_count : 0, walk->discount, 0};
    }
    if (s == NULL || s->node_count == 0) {
        nw_free(graph->allocator, column);
        return NW_OUT_OF_MEMORY;
    }
    column->next = s->by_destination[destination];
    s->by_destination[destination] = column;
    s->bytes += sizeof *column + column->count * sizeof(nw_pair);
    return NW_OK;
}
