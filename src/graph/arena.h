/* All the memory of one search or one memo, which is given back at once when that ends. */
#ifndef NW_ARENA_H
#define NW_ARENA_H

#include "base/array.h"
#include "graph/graph.h"

/* Precedes each allocation. They form a ring. */
typedef struct nw_arena_link {
    _Alignas(max_align_t) struct nw_arena_link *previous;
    struct nw_arena_link *next;
} nw_arena_link;

typedef struct {
    nw_allocator allocator; /* what comes from it may be freed early, and need not be */
    nw_status status;       /* whether a function below has failed, so one check serves several */
    nw_graph *graph;
    nw_arena_link ring;
    NW_ARRAY(void *) loans;
} nw_arena;

/* The arena must not move afterwards. */
void nw_arena_init(nw_arena *arena, nw_graph *graph);

/* As nw_alloc_zeroed. */
void *nw_arena_alloc(nw_arena *arena, size_t count, size_t size);

/* As nw_scratch_list and nw_scratch_zeroed. The second must be all zeros again by the end. */
void *nw_arena_borrow(nw_arena *arena, size_t entry_size);
void *nw_arena_borrow_zeroed(nw_arena *arena, size_t entry_size);

/* Gives everything back, and leaves the arena as new. */
void nw_arena_clear(nw_arena *arena);

#endif
