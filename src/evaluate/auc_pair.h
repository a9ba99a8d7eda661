/*
 * One sampled pair for the AUC: which of two nodes is closer to the query? Two searches run until
 * their intervals no longer overlap.
 */
#ifndef NW_AUC_PAIR_H
#define NW_AUC_PAIR_H

#include "search/search.h"

typedef struct {
    nw_search *sides[2];
    bool is_decided;
    double outcome; /* 1 if the first is closer, 0 if the second, and 1/2 for a tie */
} nw_auc_pair;

/* Free it after a failure too. */
nw_status nw_auc_pair_start(nw_auc_pair *pair, nw_graph *graph, const nw_method *method,
                            const nw_question *question, nw_node first, nw_node second);

nw_status nw_auc_pair_advance(nw_auc_pair *pair, uint64_t budget);

/* Leaves it all zeros, and accepts one that is. */
void nw_auc_pair_free(nw_auc_pair *pair);

#endif
