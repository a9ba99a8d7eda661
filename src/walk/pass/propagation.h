/*
 * Sparse propagation: carries probability along arcs one step at a time, and prunes the nodes
 * that hold too little to matter. What is pruned is the residual.
 *
 * Forward from q, the mass at v after t steps is P^t(q,v). Backward from j, the mass per degree at
 * v is P^t(v,j). Either way a node hands its mass per degree, times the weight, to each arc, so
 * one loop serves both. What arrives is a lower bound, and exact when nothing was pruned
 * (Lemma 3.3).
 *
 * A second lane carries the residual correction (Lemma 3.5). Error bounds assume that every node
 * was pruned with the step's largest residual per degree. Each active node was not, and so sends
 * that amount on; what arrives in this lane is the part of the error bound known to be absent.
 *
 * A step is nw_propagation_move, then a look at what arrived, then nw_propagation_prune.
 */
#ifndef NW_PROPAGATION_H
#define NW_PROPAGATION_H

#include "walk/pass/slots.h"
#include "walk/walk.h"

typedef double nw_frontier_value __attribute__((vector_size(16), aligned(8)));
enum { NW_MASS, NW_CORRECTION }; /* its lanes */

/* What one step pruned. */
typedef struct {
    double per_degree; /* the largest mass per degree */
    double mass;       /* the sum of mass */
    double energy;     /* the sum of mass^2 / degree, from a step that accumulates nothing */
} nw_walk_residual;

/* The rewards that a node has accumulated, on the way from the query and on the way to it. */
typedef struct {
    double from;
    double to;
} nw_reward_sums;

/* A step adds mass * from_reward to each node's `from`, and mass / degree * to_reward to `to`. */
typedef struct {
    double from_reward;
    double to_reward;
} nw_step_rewards;

static inline void nw_reward_sums_add(nw_reward_sums *sums, double mass, double per_degree,
                                      nw_step_rewards rewards) {
    sums->from += mass * rewards.from_reward + (rewards.from_reward > 0 ? NW_UNDERFLOW_GUARD : 0);
    sums->to += per_degree * rewards.to_reward + (rewards.to_reward > 0 ? NW_UNDERFLOW_GUARD : 0);
}

typedef struct {
    const nw_walk *walk;
    nw_slots slots; /* the query's nodes have the first */
    nw_direction direction;
    uint32_t step; /* moves made */

    nw_frontier_value *values; /* by slot: what the last move brought; zero after pruning */
    uint32_t value_count;
    nw_slot *frontier; /* the slots that have some */
    uint32_t frontier_count;

    nw_slot *active;                  /* those that were not pruned, */
    nw_frontier_value *active_values; /* with their values per degree */
    uint32_t active_count;
    uint64_t active_arcs;

    double residual_per_degree; /* of the last step */
    double merged_value;        /* what a merged query held at the last step */
} nw_propagation;

static inline double nw_propagation_per_degree(const nw_propagation *propagation, nw_slot slot) {
    return propagation->values[slot][NW_MASS] / propagation->slots.out[slot].strength;
}

nw_status nw_propagation_init(nw_propagation *propagation, const nw_walk *walk);

/* Forward with mass 1 on the query, or backward with 1 per degree on each of its nodes. */
void nw_propagation_from_query(nw_propagation *propagation, nw_direction direction);

/* Backward, with 1 per degree on a node of the region. */
void nw_propagation_toward(nw_propagation *propagation, nw_node node);

/* O(arcs of the active nodes), which it opens in the region. May set the search's status. */
void nw_propagation_move(nw_propagation *propagation);

/* Takes away what arrived at the node, so that only first visits count. Returns it per degree. */
double nw_propagation_absorb(nw_propagation *propagation, nw_node node);
void nw_propagation_absorb_query(nw_propagation *propagation);

/* Shares what arrived at a merged query among its nodes. Does nothing to a single node. */
void nw_propagation_merge_query(nw_propagation *propagation);

/* Keeps active the nodes with at least `threshold` per degree. */
nw_walk_residual nw_propagation_prune(nw_propagation *propagation, double threshold);

/* The same, and adds the rewards for all that arrived to `sums`, by slot. */
nw_walk_residual nw_propagation_reward_and_prune(nw_propagation *propagation, double threshold,
                                                 nw_step_rewards rewards, nw_reward_sums *sums);

static inline bool nw_propagation_has_ended(const nw_propagation *propagation, uint32_t last_step) {
    return propagation->step >= last_step ||
           (propagation->active_count == 0 && propagation->merged_value == 0);
}

#endif
