/*
 * How a round ends, for every measure. The algorithm offers bounds on the closeness of the nodes
 * it knows, and one bound for all others; this picks the list, and stopping.h judges it.
 */
#ifndef NW_RANKING_H
#define NW_RANKING_H

#include "base/numbers.h"
#include "search/stopping.h"

/* Whether the question lets this node be listed. A pair lists only its target. */
bool nw_ranking_allows(const nw_search *search, nw_node node);

void nw_ranking_begin(nw_search *search);

/* Bounds the closeness of every node that is not offered in this round. */
static inline void nw_ranking_bound_rest(nw_search *search, double upper) {
    search->ranking.rest = nw_max(search->ranking.rest, upper);
}

/* The part of nw_ranking_offer for a node that may change the outcome. */
void nw_ranking_consider(nw_search *search, nw_node node, nw_bounds closeness);

/* At most once a round for each node, which the region must have reached. */
static inline void nw_ranking_offer(nw_search *search, nw_node node, nw_bounds closeness) {
    nw_region_set_closeness(&search->region, node, closeness.estimate);
    if (closeness.upper > search->ranking.rest || node == search->question.target ||
        closeness.estimate >= nw_best_cutoff(&search->ranking)) {
        nw_ranking_consider(search, node, closeness);
    }
}

/*
 * Ends the round: widens the bounds by the search's slack, updates the answer and applies the
 * stopping rule. Unless `answer.finished` is then set, another round is due; an algorithm that can
 * do no better sets it itself.
 */
nw_status nw_ranking_publish(nw_search *search);

/* A whole round of a pair. A ranking gets an empty list. */
nw_status nw_ranking_publish_pair(nw_search *search, nw_bounds closeness);

#endif
