/*
 * The later steps of a propagation that prunes nothing, once it covers much of the graph. Slots and
 * a frontier then only get in the way, so this goes through the nodes in the graph's own order.
 * A term meets the same operations as in propagation.c, and Lemmas 3.8 and 3.9 hold as they stand.
 */
#ifndef NW_DENSE_STEPS_H
#define NW_DENSE_STEPS_H

#include "walk/pass/propagation.h"

typedef struct {
    nw_propagation *propagation; /* NULL when idle */
    double *arrived;             /* by node, as are the others: the mass of the last move */
    double *next;
    nw_reward_sums *sums; /* what the moves before that one have earned */
    bool *has_sent;
    uint64_t arcs; /* read by the last move */
} nw_dense_steps;

/* Takes over the propagation, and makes its next move. O(nodes). */
nw_status nw_dense_steps_begin(nw_dense_steps *dense, nw_propagation *propagation);

/* Rewards what arrived, and moves it on. O(nodes + arcs of the nodes that hold mass). */
void nw_dense_steps_move(nw_dense_steps *dense, nw_step_rewards rewards);

/* Rewards what arrived last, and opens the region and its slots as far as the walk went. */
void nw_dense_steps_end(nw_dense_steps *dense, nw_step_rewards rewards);

#endif
