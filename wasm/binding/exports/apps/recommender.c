/* Recommendations and their reasons, for wasm/binding/apps/recommender.ts. */
#include "apps/recommender.h"
#include "../export.h"

nw_status NW_EXPORT(recommender_start)(nw_recommender *recommender, nw_graph *graph, nw_node user) {
    return nw_recommender_start(recommender, graph, user);
}

bool NW_EXPORT(recommender_advance)(nw_recommender *recommender, uint32_t budget) {
    nw_recommender_advance(recommender, budget);
    return recommender->finished;
}

nw_status NW_EXPORT(recommender_rank)(nw_recommender *recommender, uint32_t k, uint32_t type,
                                      double novelty) {
    return nw_recommender_rank(recommender, k, type, novelty);
}

nw_status NW_EXPORT(recommender_explain)(const nw_recommender *recommender, nw_node item,
                                         nw_reason *reasons, uint32_t *count) {
    return nw_recommender_explain(recommender, item, reasons, count);
}

void NW_EXPORT(recommender_free)(nw_recommender *recommender) {
    nw_recommender_free(recommender);
}
