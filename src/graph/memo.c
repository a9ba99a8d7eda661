#include "graph/memo.h"

#include <string.h>

typedef struct nw_memo_block {
    struct nw_memo_block *next;
    const nw_memo_kind *kind;
    nw_arena arena;
    bool is_built;
    max_align_t content[];
} nw_memo_block;

void *nw_memo(nw_graph *graph, const nw_memo_kind *kind) {
    for (nw_memo_block *block = graph->memos; block != NULL; block = block->next) {
        if (block->kind == kind) {
            return block->content;
        }
    }
    nw_memo_block *block = nw_alloc_zeroed(graph->allocator, 1, sizeof *block + kind->size);
    if (block == NULL) {
        return NULL;
    }
    block->next = graph->memos;
    block->kind = kind;
    nw_arena_init(&block->arena, graph);
    graph->memos = block;
    return block->content;
}

static nw_memo_block *block_of(void *memo) {
    return (void *)((char *)memo - offsetof(nw_memo_block, content));
}

nw_arena *nw_memo_arena(void *memo) {
    return &block_of(memo)->arena;
}

void nw_memo_clear(void *memo) {
    nw_memo_block *block = block_of(memo);
    if (block->kind->release != NULL) {
        block->kind->release(block->arena.graph->allocator, memo);
    }
    nw_arena_clear(&block->arena);
    memset(memo, 0, block->kind->size);
}

void *nw_memo_built(nw_graph *graph, const nw_memo_kind *kind, nw_memo_builder *build) {
    void *memo = nw_memo(graph, kind);
    if (memo == NULL || block_of(memo)->is_built) {
        return memo;
    }
    if (build(graph, memo, nw_memo_arena(memo)) != NW_OK) {
        nw_memo_clear(memo);
        return NULL;
    }
    block_of(memo)->is_built = true;
    return memo;
}

void nw_memo_drop(nw_graph *graph) {
    while (graph->memos != NULL) {
        nw_memo_block *block = graph->memos;
        graph->memos = block->next;
        nw_memo_clear(block->content);
        nw_free(graph->allocator, block);
    }
}
