/*
 * Both measures solve A y = b with A = D - N and N = f W', and score node j by x_j = D_j y_j.
 *
 *              f             D             b
 *   Katz       alpha         I             N s, for the query's shares s
 *   PageRank   1 - restart   strengths     s, and the scores are then scaled to sum to 1
 *
 * A is symmetric when the graph is undirected. Section 5 of docs/proofs.md has the notation.
 */
#ifndef NW_SYSTEM_H
#define NW_SYSTEM_H

#include "base/numbers.h"
#include "linear/product.h"

#include <float.h>

/* An absolute allowance for underflow. Scores below it cannot be told from 0. */
#define NW_TINY 1e-300

typedef struct {
    nw_graph *graph;
    double factor; /* f */
    bool is_pagerank;
} nw_system;

/*
 * The relative error of so many roundings: nw_rounding_error without its division, for loops over
 * nodes. The extra thousandth covers all second-order terms.
 */
static inline double nw_system_epsilon(double roundings) {
    return 1.001 * NW_UNIT_ROUNDOFF * roundings;
}

/* D at the node. A dead end passes nothing on, so any positive number will do for it. */
static inline double nw_system_diagonal(const nw_system *system, nw_node node) {
    if (!system->is_pagerank) {
        return 1;
    }
    const double strength = system->graph->out.rows[node].strength;
    return strength > 0 ? strength : 1;
}

/* The roundings in that number: only a sum of weights has any. */
static inline uint32_t nw_system_diagonal_roundings(const nw_system *system, nw_node node) {
    const nw_arcs *arcs = &system->graph->out;
    return system->is_pagerank && arcs->weights != NULL ? arcs->rows[node].count : 0;
}

/* value / D at the node. Katz is spared the division. */
static inline double nw_system_divide(const nw_system *system, nw_node node, double value) {
    return system->is_pagerank ? value / nw_system_diagonal(system, node) : value;
}

/* (N y) at the node. */
static inline double nw_system_n_times(const nw_system *system, nw_node node, const double *y) {
    const nw_arcs *arcs = &system->graph->in;
    return system->factor * nw_row_dot(arcs, arcs->rows[node], y);
}

/* rho: the relative error that rounding can put in any term of the node's equation. */
static inline double nw_system_row_error(const nw_system *system, nw_node node) {
    return nw_system_epsilon(10.0 + system->graph->in.rows[node].count +
                             nw_system_diagonal_roundings(system, node));
}

/* omega: the absolute error that underflow can put in any one equation. */
static inline double nw_system_row_underflow(const nw_system *system) {
    return DBL_MIN * (1 + system->factor);
}

#endif
