/* Label scores and votes, for wasm/binding/apps/labels.ts. */
#include "../export.h"
#include "apps/label_scores.h"
#include "apps/votes.h"

nw_status NW_EXPORT(label_scores_start)(nw_label_scores *scores, nw_graph *graph,
                                        const nw_node *marks, uint32_t mark_count, double discount,
                                        nw_follow follow, bool balanced) {
    const nw_label_question question = {marks, mark_count, discount, follow, balanced};
    return nw_label_scores_start(scores, graph, &question);
}

void NW_EXPORT(label_scores_advance)(nw_label_scores *scores, uint32_t budget) {
    nw_label_scores_advance(scores, budget);
}

void NW_EXPORT(label_scores_free)(nw_label_scores *scores) {
    nw_label_scores_free(scores);
}

void NW_EXPORT(votes_add)(nw_vote *votes, const double *scores, uint32_t count, uint32_t label) {
    nw_votes_add(votes, scores, count, label);
}
