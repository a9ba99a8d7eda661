/*
 * Both measures solve A y = b with A = D - f W', and score node j by D_j y_j.
 *
 *              f             D             b
 *   Katz       alpha         I             f W' s, for the query's shares s
 *   PageRank   1 - restart   strengths     s, and the scores are then scaled to sum to 1
 *
 * No entry of the inverse of A is negative, and A is symmetric when the graph is undirected.
 */
#ifndef NW_SYSTEM_H
#define NW_SYSTEM_H

#include "linear/product.h"

#include <float.h>

/* Below this, underflow may have taken a number's digits. */
#define NW_TINY 1e-300

typedef struct {
    nw_graph *graph;
    double factor;
    bool by_strength;
} nw_system;

/* One node's part of a positive vector v: see certificate.h. */
typedef struct {
    double height; /* v */
    double inflow; /* f W' v, rounded up */
} nw_support;

/* A dead end passes nothing on, so any positive number will do for it. */
static inline double nw_diagonal(const nw_system *system, nw_node node) {
    if (!system->by_strength) {
        return 1;
    }
    const double strength = system->graph->out.rows[node].strength;
    return strength > 0 ? strength : 1;
}

/* value / D at the node. Katz is spared the division. */
static inline double nw_scaled(const nw_system *system, nw_node node, double value) {
    return system->by_strength ? value / nw_diagonal(system, node) : value;
}

/* (f W' y) at the node. */
static inline double nw_inflow(const nw_system *system, nw_node node, const double *y) {
    const nw_arcs *arcs = &system->graph->in;
    return system->factor * nw_row_dot(arcs, arcs->rows[node], y);
}

/* The relative error that rounding can put in the node's equation, its strength included. */
static inline double nw_row_rounding(const nw_system *system, nw_node node) {
    const nw_graph *graph = system->graph;
    return DBL_EPSILON / 2 * (8.0 + graph->in.rows[node].count + graph->out.rows[node].count);
}

#endif
