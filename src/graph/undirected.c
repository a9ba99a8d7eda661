#include "graph/undirected.h"

#include "graph/build/builder.h"

nw_status nw_graph_undirected(const nw_graph *graph, nw_graph **undirected) {
    const size_t count = graph->arc_count;
    nw_node *ends = nw_alloc(graph->allocator, count, 2 * sizeof *ends);
    if (ends == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    size_t edge = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = graph->out.ends[arc];
            ends[edge] = node;
            ends[count + edge] = end;
            edge += end >= node || nw_arcs_find(&graph->out, end, node) == UINT32_MAX;
        }
    }
    const nw_edge_list edges = {graph->node_count, edge, ends, ends + count, NULL, false};
    const nw_status status = nw_graph_from_edges(graph->allocator, &edges, undirected);
    nw_free(graph->allocator, ends);
    return status;
}
