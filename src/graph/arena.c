#include "graph/arena.h"

#include "graph/scratch.h"

static void *resize(void *context, void *block, size_t bytes) {
    nw_arena *arena = context;
    const nw_allocator *parent = arena->graph->allocator;
    nw_arena_link *link = block != NULL ? (nw_arena_link *)block - 1 : NULL;
    const nw_arena_link place =
        link != NULL ? *link : (nw_arena_link){&arena->ring, arena->ring.next};
    if (bytes == 0) {
        place.previous->next = place.next;
        place.next->previous = place.previous;
        nw_free(parent, link);
        return NULL;
    }
    link = nw_resize(parent, link, sizeof *link + bytes, 1);
    if (link == NULL) {
        return NULL;
    }
    *link = place;
    place.previous->next = place.next->previous = link;
    return link + 1;
}

void nw_arena_init(nw_arena *arena, nw_graph *graph) {
    *arena = (nw_arena){
        .allocator = {resize, arena}, .graph = graph, .ring = {&arena->ring, &arena->ring}};
}

void *nw_arena_alloc(nw_arena *arena, size_t count, size_t size) {
    void *block = nw_alloc_zeroed(&arena->allocator, count, size);
    arena->status = block != NULL ? arena->status : NW_OUT_OF_MEMORY;
    return block;
}

static void *lend(nw_arena *arena, void *array) {
    if (array == NULL ||
        NW_RESERVE(&arena->allocator, &arena->loans, arena->loans.count + 1) != NW_OK) {
        nw_scratch_give(arena->graph, array);
        arena->status = NW_OUT_OF_MEMORY;
        return NULL;
    }
    return arena->loans.items[arena->loans.count++] = array;
}

void *nw_arena_borrow(nw_arena *arena, size_t entry_size) {
    return lend(arena, nw_scratch_list(arena->graph, entry_size));
}

void *nw_arena_borrow_zeroed(nw_arena *arena, size_t entry_size) {
    return lend(arena, nw_scratch_zeroed(arena->graph, entry_size));
}

void nw_arena_clear(nw_arena *arena) {
    while (arena->loans.count > 0) {
        nw_scratch_give(arena->graph, arena->loans.items[--arena->loans.count]);
    }
    while (arena->ring.next != &arena->ring) {
        nw_free(&arena->allocator, arena->ring.next + 1);
    }
    nw_arena_init(arena, arena->graph);
}
