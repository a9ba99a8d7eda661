/*
 * Grades one measure on one query whose right answers, the targets, are known.
 *
 * recall  The share of the targets among the top k. Ties are broken at random and a short list is
 *         filled at random, and this is the mean over all ways to do so.
 * auc     The chance that a target is closer than another candidate, a tie counting half. Pairs
 *         with a listed node are counted. A few sampled pairs estimate the rest, with no bias.
 */
#ifndef NW_TRIAL_H
#define NW_TRIAL_H

#include "evaluate/auc_pair.h"
#include "evaluate/candidate_set.h"

typedef struct {
    const nw_method *ranking;
    const nw_method *pair;
    const nw_node *targets; /* distinct; NW_NO_NODE for one that the graph lacks, a sure miss */
    uint32_t target_count;  /* at least one */
    uint32_t sampled_pairs; /* at least one */
} nw_trial_plan;

typedef struct {
    nw_task task;
    double recall;
    double auc; /* NaN when the candidates are all targets, or none is */

    nw_graph *graph;
    nw_trial_plan plan;   /* without its targets */
    nw_question question; /* with its own copy of the sources and shares */
    nw_search *deeper;    /* looks for the end of a tie */
    nw_candidate_set candidates;
    nw_auc_pair *auc_pair;
    nw_random random;
    uint32_t pairs_left;
    double pair_weight; /* what a win in one adds to the auc */
} nw_trial;

/*
 * Takes a finished ranking of k + 1, whose last result shows whether the k-th is part of a tie.
 * That search may then be freed. Its seed picks the pairs.
 */
NW_EXPORT nw_status nw_trial_start(const nw_search *search, const nw_trial_plan *plan,
                                   nw_trial **started);

#endif
