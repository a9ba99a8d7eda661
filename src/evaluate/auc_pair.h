/*
 * One sampled pair for the AUC: which of two nodes is closer to the query? Two searches run until
 * their intervals no longer overlap.
 */
#ifndef NW_AUC_PAIR_H
#define NW_AUC_PAIR_H

#include "search/search.h"

typedef struct {
    nw_task task;
    nw_search *sides[2];
    double outcome; /* 1 if the first is closer, 0 if the second, and 1/2 for a tie */
} nw_auc_pair;

nw_status nw_auc_pair_start(nw_graph *graph, const nw_method *method, const nw_question *question,
                            const nw_node nodes[2], nw_auc_pair **started);

#endif
