/* What searches have learned about a graph and keep for later ones. An edit drops all of it. */
#ifndef NW_MEMO_H
#define NW_MEMO_H

#include "graph/arena.h"

/* Declare one as a constant for each thing to keep: its address is the key. */
typedef struct {
    size_t size;
    void (*release)(const nw_allocator *allocator, void *memo); /* for what is not in its arena */
} nw_memo_kind;

/* The graph's memo of this kind, all zeros the first time. NULL when memory runs out. */
void *nw_memo(nw_graph *graph, const nw_memo_kind *kind);

/* The same, for a memo that is filled in at once. One whose build fails is left empty. */
typedef nw_status nw_memo_builder(const nw_graph *graph, void *memo, nw_arena *arena);
void *nw_memo_built(nw_graph *graph, const nw_memo_kind *kind, nw_memo_builder *build);

/* Memory that lasts as long as the memo. */
nw_arena *nw_memo_arena(void *memo);

/* Frees all that the memo owns, and leaves it all zeros. */
void nw_memo_clear(void *memo);

/* No search may be under way. */
void nw_memo_drop(nw_graph *graph);

#endif
