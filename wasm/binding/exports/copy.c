/* Copying a graph from one worker to another, for wasm/binding/copy.ts. */
#include "export.h"
#include "graph/buffers.h"

size_t NW_EXPORT(graph_buffer_count)(void) {
    return NW_BUFFER_COUNT;
}

/* Valid until the next call. */
const nw_buffer *NW_EXPORT(graph_buffers)(const nw_graph *graph) {
    static nw_buffer buffers[NW_BUFFER_COUNT];
    nw_graph_buffers(graph, buffers);
    return buffers;
}

nw_status NW_EXPORT(graph_blank)(const nw_graph *model, nw_graph **graph) {
    return nw_graph_blank(&nw_system_allocator, model, graph);
}
