/* The arcs that a walk may follow: W, its transpose, or their sum. */
#ifndef NW_WAYS_H
#define NW_WAYS_H

#include "graph/graph.h"

typedef enum { NW_FOLLOW_BOTH, NW_FOLLOW_OUT, NW_FOLLOW_IN } nw_follow;

typedef struct {
    const nw_arcs *arcs[2];
    uint32_t count;
} nw_ways;

static inline nw_ways nw_ways_of(const nw_graph *graph, nw_follow follow) {
    if (follow == NW_FOLLOW_IN) {
        return (nw_ways){{&graph->in, &graph->out}, 1};
    }
    return (nw_ways){{&graph->out, &graph->in},
                     follow == NW_FOLLOW_BOTH && graph->directed ? 2 : 1};
}

static inline nw_ways nw_ways_reversed(nw_ways ways) {
    return (nw_ways){{ways.arcs[1], ways.arcs[0]}, ways.count};
}

static inline double nw_ways_strength(const nw_ways *ways, nw_node node) {
    const double first = ways->arcs[0]->rows[node].strength;
    return ways->count == 1 ? first : first + ways->arcs[1]->rows[node].strength;
}

/* Goes through a node's neighbours in ascending order, each once, with its weight over all ways. */
typedef struct {
    const nw_ways *ways;
    uint32_t at[2];
    uint32_t end[2];
    nw_node node;
    double weight;
} nw_around;

static inline nw_around nw_around_of(const nw_ways *ways, nw_node node) {
    nw_around around = {.ways = ways};
    for (uint32_t way = 0; way < ways->count; way++) {
        const nw_row row = ways->arcs[way]->rows[node];
        around.at[way] = row.first;
        around.end[way] = row.first + row.count;
    }
    return around;
}

/* False when no neighbour is left. */
static inline bool nw_around_next(nw_around *around) {
    nw_node next[2];
    for (int way = 0; way < 2; way++) {
        const bool any = around->at[way] < around->end[way];
        next[way] = any ? around->ways->arcs[way]->ends[around->at[way]] : NW_NO_NODE;
    }
    around->node = next[0] < next[1] ? next[0] : next[1];
    if (around->node == NW_NO_NODE) {
        return false;
    }
    around->weight = 0;
    for (int way = 0; way < 2; way++) {
        if (next[way] == around->node) {
            around->weight += nw_arc_weight(around->ways->arcs[way], around->at[way]++);
        }
    }
    return true;
}

#endif
