/*
 * The Schur complement of a component's Laplacian, as its nodes are eliminated, those of fewest
 * edges first. Exact elimination joins a node's neighbours by a clique. This joins them by a random
 * tree whose expectation is that clique (Lemma 6.14), so the edges only get fewer. Nodes are
 * indices into the component.
 */
#ifndef NW_SCHUR_H
#define NW_SCHUR_H

#include "linear/forest.h"

typedef struct nw_schur nw_schur;

typedef struct {
    double weight;
    uint32_t end;
    uint32_t half; /* the half-edge that leads to `end` */
} nw_spoke;

/* A node and its edges at its elimination. Good until the next one. */
typedef struct {
    uint32_t center;
    uint32_t count;
    double weight;
    const nw_spoke *spokes;
} nw_star;

/* NULL when memory runs out. */
nw_schur *nw_schur_new(const nw_allocator *allocator, const nw_graph *graph,
                       const nw_component *component);

/* The most spokes that the next star can have. A node must be left. */
uint32_t nw_schur_next_degree(nw_schur *schur);

/* A failure changes nothing. */
nw_status nw_schur_eliminate(nw_schur *schur, const nw_allocator *allocator, nw_star *star);

/* Accepts NULL. */
void nw_schur_free(const nw_allocator *allocator, nw_schur *schur);

#endif
