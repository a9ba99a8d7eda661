/*
 * Both measures solve A y = b with A = D - N and N = f W', and score node j by x_j = D_j y_j.
 *
 *              f             D             b
 *   Katz       alpha         I             N s, for the query's shares s
 *   PageRank   1 - restart   strengths     s, and the scores are then scaled to sum to 1
 *
 * Affinity is PageRank with s and the scores scaled by powers of D, and reads a directed graph as
 * W + W'. Section 5 of docs/proofs.md has the notation.
 */
#ifndef NW_SYSTEM_H
#define NW_SYSTEM_H

#include "base/numbers.h"
#include "linear/krylov.h"
#include "linear/product.h"

#include <float.h>

/* An absolute allowance for underflow. Scores below it cannot be told from 0. */
#define NW_TINY 1e-300

typedef struct {
    nw_graph *graph;
    double factor; /* f */
    bool is_pagerank;
    bool both_ways; /* the graph is directed, and W stands for W + W' */
} nw_system;

static inline bool nw_system_is_symmetric(const nw_system *system) {
    return !system->graph->directed || system->both_ways;
}

/* The number of arcs that W has at the node, in one direction, and the sum of their weights. */
static inline nw_row nw_system_row(const nw_system *system, nw_direction direction, nw_node node) {
    if (!system->both_ways) {
        return nw_arcs_toward(system->graph, direction)->rows[node];
    }
    const nw_row out = system->graph->out.rows[node];
    const nw_row in = system->graph->in.rows[node];
    return (nw_row){.count = out.count + in.count, .strength = out.strength + in.strength};
}

static inline uint64_t nw_system_arc_count(const nw_system *system) {
    return (uint64_t)system->graph->arc_count << system->both_ways;
}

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
    const double strength = nw_system_row(system, NW_FORWARD, node).strength;
    return strength > 0 ? strength : 1;
}

/* The roundings in that number: only a sum of weights has any. */
static inline uint32_t nw_system_diagonal_roundings(const nw_system *system, nw_node node) {
    const bool is_sum = system->is_pagerank && system->graph->out.weights != NULL;
    return is_sum ? nw_system_row(system, NW_FORWARD, node).count : 0;
}

/* value / D at the node. Katz is spared the division. */
static inline double nw_system_divide(const nw_system *system, nw_node node, double value) {
    return system->is_pagerank ? value / nw_system_diagonal(system, node) : value;
}

/* (N y) at the node. */
static inline double nw_system_n_times(const nw_system *system, nw_node node, const double *y) {
    const nw_arcs *in = &system->graph->in;
    const nw_arcs *out = &system->graph->out;
    const double sum = nw_row_dot(in, in->rows[node], y);
    return system->factor * (system->both_ways ? sum + nw_row_dot(out, out->rows[node], y) : sum);
}

/* rho: the relative error that rounding can put in any term of the node's equation. */
static inline double nw_system_row_error(const nw_system *system, nw_node node) {
    return nw_system_epsilon(10.0 + nw_system_row(system, NW_BACKWARD, node).count +
                             nw_system_diagonal_roundings(system, node));
}

/* omega: the absolute error that underflow can put in any one equation. */
static inline double nw_system_row_underflow(const nw_system *system) {
    return DBL_MIN * (1 + system->factor);
}

/* A solver for A y = b, preconditioned by D. No arc may leave the domain. It keeps `system`. */
nw_status nw_system_solver_init(nw_krylov *solver, const nw_system *system, nw_domain domain);

#endif
