/* Recommendations and their reasons, for wasm/binding/apps/recommender.ts. */
#include "apps/recommender.h"
#include "../export.h"
#include "search/question.h"

_Static_assert(sizeof(nw_reason) == 3 * sizeof(double), "JavaScript reads reasons in place");

size_t NW_EXPORT(recommender_size)(void) {
    return sizeof(nw_recommender);
}

nw_status NW_EXPORT(recommender_start)(nw_recommender *recommender, nw_graph *graph, nw_node user) {
    return nw_recommender_start(recommender, graph, user);
}

bool NW_EXPORT(recommender_advance)(nw_recommender *recommender, uint32_t budget) {
    nw_recommender_advance(recommender, budget);
    return recommender->finished;
}

uint32_t NW_EXPORT(recommender_reached)(const nw_recommender *recommender, uint32_t layer) {
    return recommender->layers[layer].count;
}

/* `found` gets the address and the count of the entries. */
nw_status NW_EXPORT(recommender_rank)(nw_recommender *recommender, uint32_t k, int32_t type,
                                      double novelty, uintptr_t *found) {
    NW_TRY(nw_recommender_rank(recommender, k, type < 0 ? NW_ANY_TYPE : (uint32_t)type, novelty));
    found[0] = (uintptr_t)recommender->best.kept.items;
    found[1] = recommender->best.kept.count;
    return NW_OK;
}

nw_status NW_EXPORT(recommender_explain)(const nw_recommender *recommender, nw_node item,
                                         nw_reason *reasons, uint32_t *count) {
    return nw_recommender_explain(recommender, item, reasons, count);
}

void NW_EXPORT(recommender_free)(nw_recommender *recommender) {
    nw_recommender_free(recommender);
}
