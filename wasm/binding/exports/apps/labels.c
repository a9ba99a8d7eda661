/* Pulls and votes, for wasm/binding/apps/labels.ts. */
#include "../export.h"
#include "apps/pull.h"
#include "apps/votes.h"

_Static_assert(sizeof(nw_vote) == 3 * sizeof(double), "JavaScript reads votes in place");

size_t NW_EXPORT(pull_size)(void) {
    return sizeof(nw_pull);
}

nw_status NW_EXPORT(pull_start)(nw_pull *pull, const nw_graph *graph, const nw_node *marks,
                                uint32_t mark_count, double discount, nw_follow follow,
                                bool balanced) {
    const nw_pull_question question = {marks, mark_count, discount, follow, balanced};
    return nw_pull_start(pull, graph, &question);
}

double NW_EXPORT(pull_advance)(nw_pull *pull, uint32_t budget) {
    nw_pull_advance(pull, budget);
    return pull->progress;
}

/* NULL until it has finished. */
const double *NW_EXPORT(pull_values)(const nw_pull *pull) {
    return pull->finished ? pull->values : NULL;
}

void NW_EXPORT(pull_free)(nw_pull *pull) {
    nw_pull_free(pull);
}

void NW_EXPORT(votes_add)(nw_vote *votes, const double *pulls, uint32_t count, uint32_t label) {
    nw_votes_add(votes, pulls, count, label);
}
