#include "apps/walk_overlap.h"

#include "base/numbers.h"
#include "graph/traverse/frontier.h"

#include <math.h>

/* Leaves x in the frontier, and returns its length. */
static double walk_from(nw_frontier *x, const nw_adjacency *adjacency, nw_node node,
                        nw_node other) {
    nw_frontier_add_step(x, adjacency, node, 1);
    const double strength = nw_adjacency_strength(adjacency, node);
    for (nw_neighbors at = nw_neighbors_of(adjacency, node); nw_neighbors_next_other(&at);) {
        uint32_t length = 0;
        for (uint32_t side = 0; side < adjacency->count; side++) {
            length += adjacency->arcs[side]->rows[at.node].count;
        }
        if (length <= NW_LONGEST_FOLLOWED_ROW) {
            nw_frontier_add_step(x, adjacency, at.node, at.weight / strength);
        }
    }
    double squares = 0;
    x->mass[node] = x->mass[other] = 0;
    for (uint32_t i = 0; i < x->count; i++) {
        double *entry = &x->mass[x->nodes[i]];
        *entry /= sqrt(nw_adjacency_strength(adjacency, x->nodes[i]));
        squares += *entry * *entry;
    }
    return sqrt(squares);
}

static void compare(const nw_frontier *x, const nw_frontier *y, nw_walk_overlap *overlap) {
    double largest[NW_MOST_SHARED] = {0};
    for (uint32_t i = 0; i < x->count; i++) {
        const nw_node node = x->nodes[i];
        const double term = x->mass[node] * y->mass[node];
        overlap->cosine += term;
        for (int at = NW_MOST_SHARED - 1; at >= 0 && term > largest[at]; at--) {
            if (at + 1 < NW_MOST_SHARED) {
                largest[at + 1] = largest[at];
                overlap->shared[at + 1] = overlap->shared[at];
            }
            largest[at] = term;
            overlap->shared[at] = node;
        }
    }
}

nw_status nw_walk_overlap_find(nw_graph *graph, nw_node a, nw_node b, nw_walk_overlap *overlap) {
    *overlap = (nw_walk_overlap){0, {NW_NO_NODE, NW_NO_NODE, NW_NO_NODE}};
    const nw_adjacency both = nw_adjacency_of(graph, NW_FOLLOW_BOTH);
    nw_frontier x = {0};
    nw_frontier y = {0};
    const bool has_memory =
        nw_frontier_init(&x, graph) == NW_OK && nw_frontier_init(&y, graph) == NW_OK;
    if (has_memory) {
        const double lengths = walk_from(&x, &both, a, b) * walk_from(&y, &both, b, a);
        compare(&x, &y, overlap);
        overlap->cosine = lengths > 0 ? nw_min(overlap->cosine / lengths, 1) : 0;
    }
    nw_frontier_free(&x);
    nw_frontier_free(&y);
    return has_memory ? NW_OK : NW_OUT_OF_MEMORY;
}
