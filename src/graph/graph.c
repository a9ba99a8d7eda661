#include "graph/graph.h"

#include "base/numbers.h"
#include "graph/memo.h"
#include "graph/scratch.h"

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

static double row_strength(const nw_arcs *arcs, nw_row row) {
    if (arcs->weights == NULL) {
        return row.count;
    }
    double strength = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        strength += arcs->weights[arc];
    }
    return strength;
}

static void survey_row(nw_graph *graph, nw_arcs *arcs, nw_node node) {
    nw_row *row = &arcs->rows[node];
    row->strength = row_strength(arcs, *row);
    if (row->count > graph->widest_row) {
        graph->widest_row = row->count;
    }
}

void nw_graph_survey(nw_graph *graph) {
    graph->arc_count = 0;
    graph->widest_row = 0;
    graph->max_strength = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        survey_row(graph, &graph->out, node);
        if (graph->directed) {
            survey_row(graph, &graph->in, node);
        }
        graph->arc_count += graph->out.rows[node].count;
        graph->max_strength = nw_max(graph->max_strength, graph->out.rows[node].strength);
    }
}

static void free_arcs(const nw_allocator *allocator, nw_arcs *arcs) {
    nw_free(allocator, arcs->rows);
    nw_free(allocator, arcs->ends);
    nw_free(allocator, arcs->weights);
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
