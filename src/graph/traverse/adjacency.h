/* The adjacency that a walk follows (W, its transpose or their sum), and a cursor over its rows. */
#ifndef NW_ADJACENCY_H
#define NW_ADJACENCY_H

#include "graph/graph.h"

typedef enum { NW_FOLLOW_BOTH, NW_FOLLOW_OUT, NW_FOLLOW_IN } nw_follow;

typedef struct {
    const nw_arcs *arcs[2];
    uint32_t count;
} nw_adjacency;

static inline nw_adjacency nw_adjacency_of(const nw_graph *graph, nw_follow follow) {
    if (follow == NW_FOLLOW_IN) {
        return (nw_adjacency){{&graph->in, &graph->out}, 1};
    }
    return (nw_adjacency){{&graph->out, &graph->in},
                          follow == NW_FOLLOW_BOTH && graph->directed ? 2 : 1};
}

static inline double nw_adjacency_strength(const nw_adjacency *adjacency, nw_node node) {
    const double first = adjacency->arcs[0]->rows[node].strength;
    return adjacency->count == 1 ? first : first + adjacency->arcs[1]->rows[node].strength;
}

/* Goes through a node's neighbours in ascending order, each once, with its weight in the sum. */
typedef struct {
    const nw_adjacency *adjacency;
    uint32_t at[2];
    uint32_t end[2];
    nw_node self;
    nw_node node; /* NW_NO_NODE after the last */
    double weight;
} nw_neighbors;

static inline nw_neighbors nw_neighbors_of(const nw_adjacency *adjacency, nw_node node) {
    nw_neighbors cursor = {.adjacency = adjacency, .self = node};
    for (uint32_t side = 0; side < adjacency->count; side++) {
        const nw_row row = adjacency->arcs[side]->rows[node];
        cursor.at[side] = row.first;
        cursor.end[side] = row.first + row.count;
    }
    return cursor;
}

/* False when no neighbour is left. */
static inline bool nw_neighbors_next(nw_neighbors *cursor) {
    const nw_arcs *const *arcs = cursor->adjacency->arcs;
    const nw_node first =
        cursor->at[0] < cursor->end[0] ? arcs[0]->ends[cursor->at[0]] : NW_NO_NODE;
    const nw_node second =
        cursor->at[1] < cursor->end[1] ? arcs[1]->ends[cursor->at[1]] : NW_NO_NODE;
    cursor->node = first < second ? first : second;
    if (cursor->node == NW_NO_NODE) {
        return false;
    }
    cursor->weight = first == cursor->node ? nw_arc_weight(arcs[0], cursor->at[0]++) : 0;
    cursor->weight += second == cursor->node ? nw_arc_weight(arcs[1], cursor->at[1]++) : 0;
    return true;
}

/* The same, but passes over a self loop. */
static inline bool nw_neighbors_next_other(nw_neighbors *cursor) {
    while (nw_neighbors_next(cursor) && cursor->node == cursor->self) {
    }
    return cursor->node != NW_NO_NODE;
}

/* The arcs that lead from the node, when they are followed so. */
NW_EXPORT uint32_t nw_graph_degree(const nw_graph *graph, nw_node node, nw_follow follow);

/* The sum of its outgoing weights. */
NW_EXPORT double nw_graph_strength(const nw_graph *graph, nw_node node);

/* Lists a node's other neighbours, and gives how many they are. `ends` has room for its arcs. */
NW_EXPORT uint32_t nw_graph_neighbors(const nw_graph *graph, nw_node node, nw_follow follow,
                                      nw_node *ends);

#endif
