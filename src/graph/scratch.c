#include "graph/scratch.h"

#include <string.h>

typedef struct nw_scratch {
    struct nw_scratch *next;
    size_t entry_size;
    size_t capacity;
    bool zeroed;
    max_align_t entries[];
} nw_scratch;

static void *allocate(nw_graph *graph, size_t entry_size, bool zeroed) {
    /* The headroom lets edits add nodes without outgrowing the arrays at once. */
    const size_t capacity = (size_t)graph->node_count + graph->node_count / 256 + 16;
    const size_t header_entries = sizeof(nw_scratch) / entry_size + 1;
    nw_scratch *block = nw_alloc(graph->allocator, header_entries + capacity, entry_size);
    if (block == NULL) {
        return NULL;
    }
    *block = (nw_scratch){.entry_size = entry_size, .capacity = capacity, .zeroed = zeroed};
    if (zeroed) {
        memset(block->entries, 0, capacity * entry_size);
    }
    return block->entries;
}

static void *take(nw_graph *graph, size_t entry_size, bool zeroed) {
    nw_scratch **link = &graph->scratch;
    while (*link != NULL) {
        nw_scratch *block = *link;
        if (block->capacity <= graph->node_count) {
            *link = block->next;
            nw_free(graph->allocator, block);
        } else if (block->entry_size == entry_size && block->zeroed == zeroed) {
            *link = block->next;
            return block->entries;
        } else {
            link = &block->next;
        }
    }
    return allocate(graph, entry_size, zeroed);
}

void *nw_scratch_zeroed(nw_graph *graph, size_t entry_size) {
    return take(graph, entry_size, true);
}

void *nw_scratch_list(nw_graph *graph, size_t entry_size) {
    return take(graph, entry_size, false);
}

void nw_scratch_give(nw_graph *graph, void *array) {
    if (array != NULL) {
        nw_scratch *block = (void *)((char *)array - offsetof(nw_scratch, entries));
        block->next = graph->scratch;
        graph->scratch = block;
    }
}

void nw_scratch_drop(nw_graph *graph) {
    while (graph->scratch != NULL) {
        nw_scratch *block = graph->scratch;
        graph->scratch = block->next;
        nw_free(graph->allocator, block);
    }
}
