#include "graph/buffers.h"

static nw_buffer buffer(void *bytes, size_t count, size_t size) {
    return (nw_buffer){bytes, bytes != NULL ? count * size : 0};
}

static void arc_buffers(nw_arcs arcs, uint32_t node_count, nw_buffer *buffers) {
    buffers[0] = buffer(arcs.rows, node_count, sizeof *arcs.rows);
    buffers[1] = buffer(arcs.ends, arcs.used, sizeof *arcs.ends);
    buffers[2] = buffer(arcs.weights, arcs.used, sizeof *arcs.weights);
}

void nw_graph_buffers(const nw_graph *graph, nw_buffer buffers[NW_BUFFER_COUNT]) {
    arc_buffers(graph->out, graph->node_count, buffers);
    arc_buffers(graph->directed ? graph->in : (nw_arcs){0}, graph->node_count, buffers + 3);
    buffers[6] = buffer(graph->types, graph->node_count, sizeof *graph->types);
}

nw_status nw_graph_blank(const nw_allocator *allocator, const nw_graph *model, nw_graph **graph) {
    nw_graph *blank = *graph = nw_alloc(allocator, 1, sizeof *blank);
    if (blank == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_buffer buffers[NW_BUFFER_COUNT];
    nw_graph_buffers(model, buffers);
    bool complete = true;
    for (nw_buffer *each = buffers; each < buffers + NW_BUFFER_COUNT; each++) {
        if (each->bytes != NULL) {
            each->bytes = nw_alloc(allocator, each->size, 1);
            complete = complete && each->bytes != NULL;
        }
    }
    const uint32_t out = model->out.used;
    const uint32_t in = model->in.used;
    *blank = *model;
    blank->allocator = allocator;
    blank->out = blank->in =
        (nw_arcs){buffers[0].bytes, buffers[1].bytes, buffers[2].bytes, out, out};
    if (model->directed) {
        blank->in = (nw_arcs){buffers[3].bytes, buffers[4].bytes, buffers[5].bytes, in, in};
    }
    blank->types = buffers[6].bytes;
    blank->scratch = NULL;
    blank->memos = NULL;
    if (!complete) {
        nw_graph_free(blank);
        *graph = NULL;
    }
    return complete ? NW_OK : NW_OUT_OF_MEMORY;
}
