#include "read/weak_edges.h"

#include "graph/build/builder.h"

typedef struct {
    nw_node *sources;
    nw_node *targets;
    double *weights;
} edge_arrays;

nw_status nw_dropped_add(const nw_allocator *allocator, nw_dropped *dropped, nw_node source,
                         nw_node target) {
    if (dropped != NULL) {
        NW_TRY(NW_RESERVE(allocator, dropped, dropped->count + 2));
        dropped->items[dropped->count++] = source;
        dropped->items[dropped->count++] = target;
    }
    return NW_OK;
}

static nw_status rebuild(const nw_graph *graph, double min_weight, edge_arrays kept,
                         nw_dropped *dropped, nw_graph **strong) {
    if (kept.sources == NULL || kept.targets == NULL || kept.weights == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    size_t count = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = graph->out.ends[arc];
            const double weight = nw_arc_weight(&graph->out, arc);
            if (weight >= min_weight && (graph->directed || node <= end)) {
                kept.sources[count] = node;
                kept.targets[count] = end;
                kept.weights[count++] = weight;
            } else if (graph->directed || node <= end) {
                NW_TRY(nw_dropped_add(graph->allocator, dropped, node, end));
            }
        }
    }
    const nw_edge_list edges = {.node_count = graph->node_count,
                                .count = count,
                                .sources = kept.sources,
                                .targets = kept.targets,
                                .weights = kept.weights,
                                .directed = graph->directed};
    return nw_graph_from_edges(graph->allocator, &edges, strong);
}

static void keep_times_of(const nw_graph *graph, nw_timeline *timeline) {
    size_t count = 0;
    for (size_t at = 0; at < timeline->count; at++) {
        const nw_timed_edge edge = timeline->items[at];
        if (nw_graph_weight(graph, edge.source, edge.target) > 0) {
            timeline->items[count++] = edge;
        }
    }
    timeline->count = count;
}

nw_status nw_drop_weak_edges(nw_graph **graph, nw_timeline *timeline, nw_dropped *dropped,
                             double min_weight) {
    const nw_allocator *allocator = (*graph)->allocator;
    const size_t most = (size_t)(*graph)->edge_count + 1;
    const edge_arrays kept = {nw_alloc(allocator, most, sizeof(nw_node)),
                              nw_alloc(allocator, most, sizeof(nw_node)),
                              nw_alloc(allocator, most, sizeof(double))};
    nw_graph *strong = NULL;
    const nw_status status = rebuild(*graph, min_weight, kept, dropped, &strong);
    nw_free(allocator, kept.sources);
    nw_free(allocator, kept.targets);
    nw_free(allocator, kept.weights);
    NW_TRY(status);
    nw_graph_free(*graph);
    *graph = strong;
    if (timeline != NULL) {
        keep_times_of(strong, timeline);
    }
    return NW_OK;
}
