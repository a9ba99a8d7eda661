/*
 * The components of an undirected graph, each with a spanning tree. A tree can carry any currents,
 * and never more cheaply than the graph (Thomson's principle): all upper bounds come from that
 * (Lemma 6.4).
 */
#ifndef NW_FOREST_H
#define NW_FOREST_H

#include "graph/graph.h"

typedef struct {
    nw_node node;
    uint32_t parent; /* its index in the same tree, and so smaller; the root is its own */
} nw_branch;

/* A view into the graph's memo, good until an edit. */
typedef struct {
    uint32_t number;          /* from 0, below `component_count` */
    uint32_t component_count; /* in the whole graph */
    uint32_t size;
    uint32_t edges;
    uint32_t arcs;
    uint32_t height; /* of the tree, in edges */
    double volume;   /* the sum of the degrees, self loops included */
    double max_degree;
    double radius; /* the highest depth: a node's resistance to the root along the tree */
    double mean_depth;
    double weighted_depth; /* Σ d(i) depth(i) */

    /* The most roundings in a computed degree, and in `volume` (Lemma 6.1). */
    uint32_t degree_roundings;
    uint32_t volume_roundings;

    const nw_node *nodes;           /* ascending */
    const uint32_t *indices;        /* by node: its place in `nodes` */
    const nw_branch *tree;          /* the root first */
    const double *resistances;      /* of each branch's edge to its parent; NULL when all are 1 */
    const double *inverse_diagonal; /* by node: 1 / L(node, node) */
} nw_component;

/* The first call on a graph grows the forest, in one pass over the arcs. */
nw_status nw_component_of(nw_graph *graph, nw_node node, nw_component *component);

static inline double nw_branch_resistance(const nw_component *component, uint32_t branch) {
    return component->resistances != NULL ? component->resistances[branch] : 1.0;
}

#endif
