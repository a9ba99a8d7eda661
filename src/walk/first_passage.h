/*
 * One hitting time from its definition: a backward propagation that prunes nothing gives the chance
 * F_t of a first hit at each step. After t steps (Lemma 3.11),
 *
 *     0  <=  closeness - sum of F_s reward[s]  <=  (1 - sum of F_s) reward[t + 1],
 *
 * so it can stop as soon as nearly every walk has arrived, however long the horizon is.
 */
#ifndef NW_FIRST_PASSAGE_H
#define NW_FIRST_PASSAGE_H

#include "walk/pass/propagation.h"

/* A sum of non-negative terms, and a bound on its rounding error. */
typedef struct {
    double value;
    double error;
} nw_running_sum;

typedef struct {
    nw_propagation *propagation;
    nw_node node;
    bool is_from_query; /* or else from the node to the query */
    bool is_done;
    nw_running_sum chance;
    nw_running_sum closeness;
} nw_first_passage;

/* The node is in the region, and no part of the query. */
void nw_first_passage_begin(nw_first_passage *passage, nw_propagation *propagation, nw_node node,
                            bool is_from_query);

/* One step. Returns bounds on the closeness that allow for their own rounding. */
nw_bounds nw_first_passage_step(nw_first_passage *passage);

#endif
