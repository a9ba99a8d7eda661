/* What searches have learned about a graph and keep for later ones. An edit drops all of it. */
#ifndef NW_MEMO_H
#define NW_MEMO_H

#include "graph/graph.h"

/* Declare one as a constant for each thing to keep: its address is the key. */
typedef struct {
    size_t size;
    void (*release)(const nw_allocator *allocator, void *memo); /* frees what it owns; or NULL */
} nw_memo_kind;

/* The graph's memo of this kind, all zeros the first time. NULL when memory runs out. */
void *nw_memo(nw_graph *graph, const nw_memo_kind *kind);

/* No search may be under way. */
void nw_memo_drop(nw_graph *graph);

#endif
