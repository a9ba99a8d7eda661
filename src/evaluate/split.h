/*
 * Splits a graph into the edges to train on and the edges to predict.
 *
 * The training graph is a function of its own edges, its nodes' keys and the seed. It has only
 * the nodes that those edges touch, numbered afresh, so not even the order of a sum can tell what
 * was held out.
 */
#ifndef NW_SPLIT_H
#define NW_SPLIT_H

#include "base/random.h"
#include "graph/names/names.h"

/* A self loop is never held out. */
typedef struct {
    const nw_names *names; /* give the keys, whatever the file's order; NULL for node numbers */
    uint64_t seed;
    double share;           /* the chance that an edge is held out, */
    const nw_graph *chosen; /* besides the edges of this graph on the same nodes, or NULL */
} nw_hold_out;

typedef struct {
    nw_graph *training;
    nw_graph *held;     /* in the whole graph's numbers, without weights */
    nw_node *numbers;   /* by node of the whole graph: its number in training, or NW_NO_NODE */
    nw_node *originals; /* by node of training: its number in the whole graph */
    nw_node *shuffled;  /* the nodes of training, in the whole graph's numbers and random order */
} nw_split;

/* Free it after a failure too. O(arcs + nodes log nodes). */
NW_EXPORT nw_status nw_split_init(nw_split *split, const nw_graph *whole,
                                  const nw_hold_out *hold_out);

/* Accepts one that is all zeros. */
NW_EXPORT void nw_split_free(nw_split *split, const nw_allocator *allocator);

/* Random bits that depend on both arguments, and on their order. */
static inline uint64_t nw_mix(uint64_t a, uint64_t b) {
    nw_random random = {a};
    random.state = nw_random_bits(&random) ^ b;
    return nw_random_bits(&random);
}

#endif
