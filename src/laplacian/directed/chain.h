/* The random walk on a strongly connected component, with the arcs that leave it dropped. */
#ifndef NW_CHAIN_H
#define NW_CHAIN_H

#include "graph/graph.h"

typedef struct {
    double degree;      /* the weight of its arcs within the component: d */
    double diagonal;    /* the same without a self loop */
    uint32_t component; /* where the component starts in the list of all nodes */
} nw_chain_node;

/* A view into the graph's memo, good until an edit. */
typedef struct {
    nw_graph *graph;
    const nw_chain_node *at; /* by node */
    const nw_node *nodes;    /* in the reverse of a depth-first order */
    uint32_t component;
    uint32_t size;
    uint32_t arcs;       /* out of its nodes */
    uint32_t widest_row; /* the most arcs into or out of one of them */
} nw_chain;

/* O(size). The first call on a graph finds all components, in a few passes over the arcs. */
nw_status nw_chain_of(nw_graph *graph, nw_node node, nw_chain *chain);

static inline bool nw_chain_holds(const nw_chain *chain, nw_node node) {
    return chain->at[node].component == chain->component;
}

#endif
