/*
 * What is left of a component while its nodes are eliminated, those of fewest edges first. Exact
 * elimination joins a node's neighbours by a clique; this joins them by a random tree whose
 * expectation is that clique, so the edges only get fewer. Nodes are indices into the component.
 */
#ifndef NW_REMAINDER_H
#define NW_REMAINDER_H

#include "linear/forest.h"

typedef struct nw_remainder nw_remainder;

typedef struct {
    double weight;
    uint32_t end;
    uint32_t half; /* where the remainder keeps this edge */
} nw_spoke;

/* A node and its edges at its elimination. Good until the next one. */
typedef struct {
    uint32_t center;
    uint32_t count;
    double weight;
    const nw_spoke *spokes;
} nw_star;

/* NULL when memory runs out. */
nw_remainder *nw_remainder_new(nw_graph *graph, const nw_component *component);

/* The most spokes that the next star can have. A node must be left. */
uint32_t nw_remainder_next_degree(nw_remainder *remainder);

/* A failure changes nothing. */
nw_status nw_remainder_eliminate(nw_remainder *remainder, const nw_allocator *allocator,
                                 nw_star *star);

/* Accepts NULL. */
void nw_remainder_free(const nw_allocator *allocator, nw_remainder *remainder);

#endif
