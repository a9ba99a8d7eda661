#include "learn/shortlist.h"

/* The places add up to NW_SHORTLIST. */
static const struct {
    nw_feature feature;
    size_t places;
} quotas[] = {{NW_FEATURE_FROM_6, 32},
              {NW_FEATURE_TO_4, 12},
              {NW_FEATURE_PATHS_OF_3, 12},
              {NW_FEATURE_COMMON_NEIGHBORS, 8},
              {NW_FEATURE_DEGREE, 8}};

static void admit_best(const nw_extractor *extractor, nw_feature feature, nw_best *best) {
    nw_feature_vector *vectors = extractor->vectors.items;
    double bar = 0;
    for (uint32_t i = 0; i < extractor->vectors.count; i++) {
        if (vectors[i].values[feature] > bar && vectors[i].role == NW_UNLISTED) {
            nw_best_offer(best, i, nw_bounds_exactly(vectors[i].values[feature]));
            bar = nw_best_cutoff(best);
        }
    }
    for (size_t i = 0; i < best->kept.count; i++) {
        vectors[best->kept.items[i].node].role = NW_SHORTLISTED;
    }
}

nw_status nw_shortlist(nw_extractor *extractor, uint32_t type) {
    const nw_graph *graph = extractor->graph;
    nw_feature_vector *vectors = extractor->vectors.items;
    const nw_row row = graph->out.rows[vectors[0].node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        vectors[extractor->slots[graph->out.ends[arc]] - 1].role = NW_NEIGHBOR;
    }
    for (size_t i = 0; i < extractor->vectors.count; i++) {
        if (i == 0 || !nw_is_of_type(graph, vectors[i].node, type)) {
            vectors[i].role = NW_INELIGIBLE;
        }
    }
    for (size_t i = 0; i < sizeof quotas / sizeof *quotas; i++) {
        nw_best_reset(&extractor->best, graph->allocator, quotas[i].places);
        admit_best(extractor, quotas[i].feature, &extractor->best);
        NW_TRY(extractor->best.status);
    }
    return NW_OK;
}
