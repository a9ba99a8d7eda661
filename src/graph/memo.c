#include "graph/memo.h"

typedef struct nw_memo_block {
    struct nw_memo_block *next;
    const nw_memo_kind *kind;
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
    graph->memos = block;
    return block->content;
}

void nw_memo_drop(nw_graph *graph) {
    while (graph->memos != NULL) {
        nw_memo_block *block = graph->memos;
        graph->memos = block->next;
        if (block->kind->release != NULL) {
            block->kind->release(graph->allocator, block->content);
        }
        nw_free(graph->allocator, block);
    }
}
