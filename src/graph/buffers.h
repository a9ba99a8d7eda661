/* A graph as a few flat arrays, which is how it is copied to another address space. */
#ifndef NW_BUFFERS_H
#define NW_BUFFERS_H

#include "graph/graph.h"

enum { NW_BUFFER_COUNT = 7 };

typedef struct {
    void *bytes; /* NULL for an array that this graph does without */
    size_t size;
} nw_buffer;

NW_EXPORT void nw_graph_buffers(const nw_graph *graph, nw_buffer buffers[NW_BUFFER_COUNT]);

/*
 * A graph with the totals of `model` and buffers of the same sizes, for the caller to fill.
 * The model's pointers are never followed, so it may come from another address space.
 */
NW_EXPORT nw_status nw_graph_blank(const nw_allocator *allocator, const nw_graph *model,
                                   nw_graph **graph);

#endif
