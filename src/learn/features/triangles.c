#include "learn/features/triangles.h"

#include "graph/scratch.h"
#include "graph/undirected.h"

nw_status nw_triangles_init(nw_triangles *triangles, nw_graph *graph) {
    *triangles = (nw_triangles){.arcs = &graph->out};
    if (graph->directed) {
        NW_TRY(nw_graph_undirected(graph, &triangles->undirected));
        triangles->arcs = &triangles->undirected->out;
    }
    triangles->by_arc = nw_alloc_zeroed(graph->allocator, triangles->arcs->used, sizeof(uint32_t));
    triangles->twice_by_node = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(float));
    if (triangles->by_arc == NULL || triangles->twice_by_node == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    triangles->graph = graph;
    return NW_OK;
}

static void mark_neighbors(const nw_arcs *arcs, nw_node node, uint8_t *marks, uint8_t mark) {
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        marks[arcs->ends[arc]] = mark;
    }
    marks[node] = 0;
}

/* Counts for the edges of which this node is the end with the longer row. Returns the work. */
static uint64_t count_at(const nw_triangles *triangles, nw_node node, const uint8_t *is_neighbor) {
    const nw_arcs *arcs = triangles->arcs;
    const nw_row row = arcs->rows[node];
    uint64_t work = 1 + row.count;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node other = arcs->ends[arc];
        const nw_row far = arcs->rows[other];
        if (far.count > row.count || (far.count == row.count && other >= node)) {
            continue;
        }
        uint32_t shared = 0;
        uint32_t back = 0;
        for (uint32_t at = far.first; at < far.first + far.count; at++) {
            shared += is_neighbor[arcs->ends[at]] & (arcs->ends[at] != other);
            back = arcs->ends[at] == node ? at : back;
        }
        triangles->by_arc[arc] = triangles->by_arc[back] = shared;
        triangles->twice_by_node[node] += (float)shared;
        triangles->twice_by_node[other] += (float)shared;
        work += far.count;
    }
    return work;
}

nw_status nw_triangles_count(nw_triangles *triangles, uint64_t budget) {
    uint8_t *is_neighbor = nw_scratch_zeroed(triangles->graph, 1);
    if (is_neighbor == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint64_t work = 0; work < budget && !nw_triangles_is_ready(triangles);) {
        const nw_node node = triangles->counted++;
        mark_neighbors(triangles->arcs, node, is_neighbor, 1);
        work += count_at(triangles, node, is_neighbor);
        mark_neighbors(triangles->arcs, node, is_neighbor, 0);
    }
    nw_scratch_give(triangles->graph, is_neighbor);
    return NW_OK;
}

void nw_triangles_free(nw_triangles *triangles, const nw_allocator *allocator) {
    nw_graph_free(triangles->undirected);
    nw_free(allocator, triangles->by_arc);
    nw_free(allocator, triangles->twice_by_node);
    *triangles = (nw_triangles){0};
}
