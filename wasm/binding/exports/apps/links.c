/* A node's neighbours, for wasm/binding/apps/links.ts. */
#include "../export.h"
#include "graph/traverse/adjacency.h"

/* `ends` has room for the node's degree. Gives how many there are. */
uint32_t NW_EXPORT(links_of)(const nw_graph *graph, nw_node node, nw_follow follow, nw_node *ends) {
    const nw_adjacency ways = nw_adjacency_of(graph, follow);
    uint32_t count = 0;
    for (nw_neighbors at = nw_neighbors_of(&ways, node); nw_neighbors_next(&at);) {
        if (at.node != node) {
            ends[count++] = at.node;
        }
    }
    return count;
}
