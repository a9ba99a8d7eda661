#include "graph/graph.h"

#include "base/numbers.h"
#include "graph/memo.h"
#include "graph/scratch.h"

#include <string.h>

uint32_t nw_arcs_find(const nw_arcs *arcs, nw_node from, nw_node to) {
    const nw_row row = arcs->rows[from];
    uint32_t low = row.first;
    uint32_t high = row.first + row.count;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (arcs->ends[middle] < to) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < row.first + row.count && arcs->ends[low] == to ? low : UINT32_MAX;
}

double nw_graph_weight(const nw_graph *graph, nw_node from, nw_node to) {
    const uint32_t arc =
        from < graph->node_count ? nw_arcs_find(&graph->out, from, to) : UINT32_MAX;
    return arc != UINT32_MAX ? nw_arc_weight(&graph->out, arc) : 0;
}

double nw_row_strength(const nw_arcs *arcs, nw_row row) {
    if (arcs->weights == NULL) {
        return row.count;
    }
    double strength = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        strength += arcs->weights[arc];
    }
    return strength;
}

void nw_graph_find_maxima(nw_graph *graph) {
    uint32_t widest = 0;
    double strongest = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row out = graph->out.rows[node];
        const uint32_t in = graph->in.rows[node].count;
        widest = out.count > widest ? out.count : widest;
        widest = in > widest ? in : widest;
        strongest = nw_max(strongest, out.strength);
    }
    graph->widest_row = widest;
    graph->max_strength = strongest;
}

void nw_graph_summarize(nw_graph *graph) {
    const double *weights = graph->out.weights;
    graph->arc_count = 0;
    graph->weighted_arcs = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        nw_row *row = &graph->out.rows[node];
        row->strength = nw_row_strength(&graph->out, *row);
        if (graph->directed) {
            graph->in.rows[node].strength = nw_row_strength(&graph->in, graph->in.rows[node]);
        }
        graph->arc_count += row->count;
        for (uint32_t arc = row->first; weights != NULL && arc < row->first + row->count; arc++) {
            graph->weighted_arcs += weights[arc] != 1;
        }
    }
    nw_graph_find_maxima(graph);
}

static void free_arcs(const nw_allocator *allocator, nw_arcs *arcs) {
    nw_free(allocator, arcs->rows);
    nw_free(allocator, arcs->ends);
    nw_free(allocator, arcs->weights);
}

nw_status nw_graph_set_types(nw_graph *graph, const uint8_t *types) {
    uint8_t *copy = nw_resize(graph->allocator, graph->types, graph->node_count, 1);
    if (copy == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    graph->types = memcpy(copy, types, graph->node_count);
    return NW_OK;
}

void nw_graph_free(nw_graph *graph) {
    if (graph == NULL) {
        return;
    }
    nw_memo_drop(graph);
    nw_scratch_drop(graph);
    free_arcs(graph->allocator, &graph->out);
    if (graph->directed) {
        free_arcs(graph->allocator, &graph->in);
    }
    nw_free(graph->allocator, graph->types);
    nw_free(graph->allocator, graph);
}
