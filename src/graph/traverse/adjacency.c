#include "graph/traverse/adjacency.h"

uint32_t nw_list_neighbors(const nw_graph *graph, nw_node node, nw_follow follow, nw_node *ends) {
    const nw_adjacency adjacency = nw_adjacency_of(graph, follow);
    uint32_t count = 0;
    for (nw_neighbors at = nw_neighbors_of(&adjacency, node); nw_neighbors_next_other(&at);) {
        ends[count++] = at.node;
    }
    return count;
}
