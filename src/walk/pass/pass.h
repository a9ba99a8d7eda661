/*
 * The query's own propagation at one threshold, which bounds the closeness of every node at once.
 *
 * The forward pass sums P^t(q,j) reward[t] into each node's `from`. That counts repeat visits, and
 * so needs the node's return times (last_visit/return_times.h) to become a closeness. In the
 * backward pass the query absorbs, and the `to` sum is the closeness itself. Given the query's
 * return times, a reversible walk gets both from the forward pass, as P^t(j,q) = P^t(q,j) d_q /
 * d_j.
 */
#ifndef NW_PASS_H
#define NW_PASS_H

#include "base/numbers.h"
#include "walk/pass/dense_steps.h"

typedef struct {
    nw_propagation *propagation;
    nw_reward_sums *sums; /* the accumulators, by slot */
    uint32_t sum_count;   /* later slots have none */
    double threshold;     /* a mass per degree, as a share of the query's own at the start */
    uint64_t work;        /* arcs read by slot */
    nw_dense_steps dense; /* takes the later steps of a wide pass at threshold 0 */
    bool is_done;

    const double *query_returns; /* upper bounds by step, or NULL for a backward pass too */
    double query_return_ratio;   /* the least lower / upper among them */

    const double *inflow; /* by node, for a directed graph (cache/inflow.h); may be NULL */

    /* The most that the residuals could have added (Lemma 3.4). */
    double from_per_inflow; /* to a node's `from`, for each unit of its inflow */
    double from_any;        /* to any node's `from`, on any graph */
    double from_growth;     /* the factor for a merged query; 0 if only `from_any` holds */
    double to_any;
    double largest_residual; /* on the scale of `threshold` */
} nw_pass;

/* It uses the propagation only between a begin and `is_done`. */
nw_status nw_pass_init(nw_pass *pass, nw_propagation *propagation);

/* Forgets the last pass. */
void nw_pass_begin(nw_pass *pass, double threshold);

/* A step in two halves. The first may set the search's status. */
void nw_pass_move(nw_pass *pass);
void nw_pass_prune(nw_pass *pass);

/* Between the two: what arrived at a node of the region. */
nw_frontier_value nw_pass_arrived(const nw_pass *pass, nw_node node);

/* The relative error of its sums. Only the rows that the search has reached count (Lemma 3.8). */
static inline double nw_pass_rounding(const nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    return nw_walk_rounding(walk, pass->propagation->slots.widest_row, walk->steps);
}

/* The most mass that can gather at a node from 1 per degree everywhere, where that is known. */
static inline double nw_pass_inflow(const nw_pass *pass, const nw_graph *graph, nw_node node) {
    return pass->inflow != NULL ? pass->inflow[node] : graph->out.rows[node].strength;
}

/*
 * Bounds closeness(q -> j), given a bound on the part that the pass saw. Lemma 3.4:
 * c <= seen + M and c <= (seen + inflow E) growth. Underflow must not make the second one 0.
 */
static inline double nw_pass_from_upper(const nw_pass *pass, double inflow, double seen) {
    const double by_mass = seen + pass->from_any;
    const double by_degree =
        (seen + inflow * pass->from_per_inflow) * pass->from_growth + NW_UNDERFLOW_GUARD;
    return pass->from_growth > 0 && by_degree < by_mass ? by_degree : by_mass;
}

/* Zero for a node that the pass did not touch. */
static inline nw_reward_sums nw_pass_sums(const nw_pass *pass, nw_node node) {
    const nw_place place = pass->propagation->slots.region->places[node];
    const bool has_sums = place.reached != 0 && place.index < pass->sum_count;
    return has_sums ? pass->sums[place.index] : (nw_reward_sums){0};
}

/* Bounds closeness(j -> q), given j's `to` sum (Lemma 3.4). */
static inline nw_bounds nw_pass_to(const nw_pass *pass, double sum) {
    const double upper = nw_min(sum + pass->to_any, pass->propagation->walk->reward[1]);
    const double lower = nw_min(sum * pass->query_return_ratio, upper);
    return (nw_bounds){lower, nw_min((lower + sum) / 2, upper), upper};
}

#endif
