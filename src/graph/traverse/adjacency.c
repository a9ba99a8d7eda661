#include "graph/traverse/adjacency.h"

uint32_t nw_graph_degree(const nw_graph *graph, nw_node node, nw_follow follow) {
    const nw_adjacency adjacency = nw_adjacency_of(graph, follow);
    const uint32_t first = adjacency.arcs[0]->rows[node].count;
    return adjacency.count == 1 ? first : first + adjacency.arcs[1]->rows[node].count;
}

double nw_graph_strength(const nw_graph *graph, nw_node node) {
    return graph->out.rows[node].strength;
}

uint32_t nw_graph_neighbors(const nw_graph *graph, nw_node node, nw_follow follow, nw_node *ends) {
    const nw_adjacency adjacency = nw_adjacency_of(graph, follow);
    uint32_t count = 0;
    for (nw_neighbors at = nw_neighbors_of(&adjacency, node); nw_neighbors_next_other(&at);) {
        ends[count++] = at.node;
    }
    return count;
}
