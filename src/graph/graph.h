/* The weight matrix W in compressed sparse rows (CSR). Nodes are 0 .. node_count - 1. */
#ifndef NW_GRAPH_H
#define NW_GRAPH_H

#include "base/alloc.h"
#include "base/status.h"

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t nw_node;
#define NW_NO_NODE UINT32_MAX

/*
 * A weight is 0 or lies in this range. Then no strength overflows, nor does a product of two, and
 * no step of a walk has a probability that rounds to 0.
 */
#define NW_LEAST_WEIGHT 1e-100
#define NW_GREATEST_WEIGHT 1e100

/* All that a local search asks about a node, in one read. */
typedef struct {
    uint32_t first;  /* where the row starts in `ends` and `weights` */
    uint32_t count;  /* its arcs; a self loop is one */
    double strength; /* the sum of their weights: d in the formulas */
} nw_row;

/* Within a row the ends are distinct and ascending. Rows need not be adjacent or in order. */
typedef struct {
    nw_row *rows;
    nw_node *ends;
    double *weights;   /* positive and finite; NULL when every weight is 1 */
    uint32_t used;     /* entries of `ends` up to the end of the last row */
    uint32_t capacity; /* entries allocated */
} nw_arcs;

typedef struct nw_graph {
    const nw_allocator *allocator;
    uint32_t node_count;
    uint32_t edge_count; /* distinct edges, self loops included; arcs when directed */
    bool directed;
    nw_arcs out;    /* W */
    nw_arcs in;     /* its transpose; undirected, the very same arrays as `out` */
    uint8_t *types; /* the kind of each node, or NULL when there is only one */

    /* Kept by nw_graph_summarize and by edits. */
    uint32_t arc_count;     /* non-zeros of W: what one matrix-vector product reads */
    uint32_t weighted_arcs; /* those that are not 1 */
    uint32_t widest_row;    /* the most arcs into or out of one node */
    double max_strength;    /* the largest out-strength */

    struct nw_scratch *scratch;  /* per-node arrays that searches borrow */
    struct nw_memo_block *memos; /* what they keep for later ones */
} nw_graph;

typedef enum { NW_FORWARD = 1, NW_BACKWARD = 2 } nw_direction;
enum { NW_BOTH_WAYS = NW_FORWARD | NW_BACKWARD };

static inline const nw_arcs *nw_arcs_toward(const nw_graph *graph, nw_direction direction) {
    return direction == NW_FORWARD ? &graph->out : &graph->in;
}

/* Small enough that any search is quick, so that speed need not come first. */
static inline bool nw_is_small(const nw_graph *graph) {
    return graph->arc_count < 1U << 17;
}

static inline uint32_t nw_type_of(const nw_graph *graph, nw_node node) {
    return graph->types != NULL ? graph->types[node] : 0;
}

static inline double nw_arc_weight(const nw_arcs *arcs, uint32_t arc) {
    return arcs->weights != NULL ? arcs->weights[arc] : 1.0;
}

/* The index of the arc in row `from` that ends at `to`, or UINT32_MAX. O(log degree). */
uint32_t nw_arcs_find(const nw_arcs *arcs, nw_node from, nw_node to);

/* W(from, to), which is 0 if either is no node. O(log degree). */
NW_EXPORT double nw_graph_weight(const nw_graph *graph, nw_node from, nw_node to);

/* Adds up the row's weights. */
double nw_row_strength(const nw_arcs *arcs, nw_row row);

/* Derives `widest_row` and `max_strength` from the rows. O(nodes). */
void nw_graph_find_maxima(nw_graph *graph);

/* Derives every row's strength and the graph's totals from the arcs. O(nodes + weights). */
void nw_graph_summarize(nw_graph *graph);

/* Copies one type for each node. */
NW_EXPORT nw_status nw_graph_set_types(nw_graph *graph, const uint8_t *types);

/* Frees the graph and all it owns. Accepts NULL and a graph that is half built. */
NW_EXPORT void nw_graph_free(nw_graph *graph);

#endif
