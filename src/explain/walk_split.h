/*
 * The walks between a and b that count toward a score, split by their step at a.
 *
 * Outward, these are the walks from a up to their first arrival at b, split by their first step.
 * On the return, they are the walks from b up to their first arrival at a, split by their last.
 * Either way the weight of the walks is propagated from b, one step at a time (Lemma 5.11). Small
 * values are pruned, at a threshold that falls until little is missing (Lemmas 5.12 and 5.13).
 */
#ifndef NW_WALK_SPLIT_H
#define NW_WALK_SPLIT_H

#include "graph/traverse/frontier.h"
#include "search/best.h"

/* A walk of t steps weighs the product of its steps, times horizon - t if there is a horizon. */
typedef struct {
    double factor;    /* a step along an edge weighs this times the edge's weight, */
    bool by_strength; /* and if so, over the strength of the node that it leaves */
    uint32_t horizon; /* or 0 */
    bool both_ways;   /* reads a directed graph as W + W' */
} nw_walk_weights;

typedef struct {
    double total; /* of the walks between the node and b, as parts of a walk one step longer */
    double best;  /* of the heaviest path among them that avoids a, times the node's strength */
    nw_node toward_b;
    bool is_touched;
    bool has_new_best; /* which its neighbours have not heard of */
} nw_walk_split_cell;

typedef struct {
    nw_graph *graph;
    nw_node a;
    nw_node b;
    nw_walk_weights weights;
    bool is_return;
    double tolerance;

    nw_walk_split_cell *cells; /* by node */
    nw_node *touched;
    uint32_t touched_count;
    nw_frontier frontier;

    double longer_walks; /* from a, of two steps or more: a bound on their weight */
    uint32_t steps;
    bool
        is_relative; /* a value's size is its share of the node's total, and not the value itself */
    double threshold;
    double highest_pruned;
    double missing; /* the weight that pruning may have lost; if relative, its share of the whole */
    bool is_finished;
} nw_walk_split;

/* Fill in the fields up to `tolerance` first. Free it after a failure too. */
nw_status nw_walk_split_start(nw_walk_split *split);

/* One step of the walks, whose arcs it adds to `work`. */
nw_status nw_walk_split_step(nw_walk_split *split, uint64_t *work);

/* The adjacency that leads from a to the nodes that the walks are split by. */
nw_adjacency nw_walk_split_from_a(const nw_walk_split *split);

/* The weight of the walks that use this edge at a. */
double nw_walk_split_through(const nw_walk_split *split, const nw_neighbors *edge);

/* The weight of the one walk along this path, whose nodes are listed from a to b. */
double nw_walk_split_along(const nw_walk_split *split, const nw_entry *path, size_t count);

/* Leaves it fit to be started again. Accepts one that was never started. */
void nw_walk_split_free(nw_walk_split *split);

#endif
