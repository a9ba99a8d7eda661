#include "graph/parts.h"

static nw_part part(void *bytes, size_t count, size_t size) {
    return (nw_part){bytes, bytes != NULL ? count * size : 0};
}

static void arc_parts(nw_arcs arcs, uint32_t node_count, nw_part *parts) {
    parts[0] = part(arcs.rows, node_count, sizeof *arcs.rows);
    parts[1] = part(arcs.ends, arcs.used, sizeof *arcs.ends);
    parts[2] = part(arcs.weights, arcs.used, sizeof *arcs.weights);
}

void nw_graph_parts(const nw_graph *graph, nw_part parts[NW_PART_COUNT]) {
    arc_parts(graph->out, graph->node_count, parts);
    arc_parts(graph->directed ? graph->in : (nw_arcs){0}, graph->node_count, parts + 3);
    parts[6] = part(graph->types, graph->node_count, sizeof *graph->types);
}

nw_status nw_graph_blank(const nw_allocator *allocator, const nw_graph *model, nw_graph **graph) {
    nw_graph *blank = *graph = nw_alloc(allocator, 1, sizeof *blank);
    if (blank == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_part parts[NW_PART_COUNT];
    nw_graph_parts(model, parts);
    bool complete = true;
    for (nw_part *each = parts; each < parts + NW_PART_COUNT; each++) {
        if (each->bytes != NULL) {
            each->bytes = nw_alloc(allocator, each->size, 1);
            complete = complete && each->bytes != NULL;
        }
    }
    const uint32_t out = model->out.used;
    const uint32_t in = model->in.used;
    *blank = *model;
    blank->allocator = allocator;
    blank->out = blank->in = (nw_arcs){parts[0].bytes, parts[1].bytes, parts[2].bytes, out, out};
    if (model->directed) {
        blank->in = (nw_arcs){parts[3].bytes, parts[4].bytes, parts[5].bytes, in, in};
    }
    blank->types = parts[6].bytes;
    blank->scratch = NULL;
    blank->memos = NULL;
    if (!complete) {
        nw_graph_free(blank);
        *graph = NULL;
    }
    return complete ? NW_OK : NW_OUT_OF_MEMORY;
}
