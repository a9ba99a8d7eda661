/*
 * The blend scores the query's neighbours and its shortlist, in one round. The other nodes that the
 * extractor reached follow in the order of its longest walks, and the rest have closeness 0.
 */
#include "learn/learner.h"

#include "search/ranking.h"

typedef struct {
    nw_search search;
    nw_extractor extractor;
} learned;

static nw_status start(nw_search *search) {
    search->scale.kind = NW_SCALE_SAME;
    search->answer.guarantee = NW_UNPROVED;
    return search->question.source_count == 1 ? NW_OK : NW_BAD_QUESTION;
}

static void record_region(nw_region *region, const nw_feature_vector *vector) {
    nw_region_reach(region, vector->node);
    if ((vector->followed & NW_FORWARD) != 0) {
        nw_region_open(region, vector->node, NW_FORWARD);
    }
    if ((vector->followed & NW_BACKWARD) != 0) {
        nw_region_open(region, vector->node, NW_BACKWARD);
    }
}

static void offer(nw_search *search, const nw_feature_vector *vector, double closeness) {
    nw_ranking_offer(search, vector->node, nw_bounds_exactly(closeness));
}

static nw_status publish(nw_search *search, const nw_extractor *extractor, const nw_blend *blend) {
    const nw_node target = search->question.target;
    const nw_feature_vector *vectors = extractor->vectors.items;
    double least = 1;
    nw_ranking_begin(search);
    for (size_t i = 0; i < extractor->vectors.count; i++) {
        record_region(&search->region, &vectors[i]);
        if (vectors[i].role == NW_SHORTLISTED || vectors[i].role == NW_NEIGHBOR) {
            const double closeness = nw_blend_closeness(blend, &vectors[i]);
            least = nw_min(least, closeness);
            offer(search, &vectors[i], closeness);
        }
    }
    for (size_t i = 1; i < extractor->vectors.count; i++) {
        if (vectors[i].role == NW_UNLISTED || vectors[i].role == NW_INELIGIBLE) {
            const double visits =
                vectors[i].values[NW_FEATURE_FROM_10] + vectors[i].values[NW_FEATURE_TO_10];
            offer(search, &vectors[i], least * visits / (1 + visits));
        }
    }
    if (target != NW_NO_NODE && extractor->slots[target] <= 1) {
        nw_ranking_offer(search, target, nw_bounds_exactly(0));
    }
    NW_TRY(nw_ranking_publish(search));
    search->answer.finished = true;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    nw_extractor *extractor = &((learned *)search)->extractor;
    const nw_model *model = NULL;
    NW_TRY(nw_learn(search->graph, search->question.type, &search->work, &model));
    if (model->progress < 1) {
        return NW_OK;
    }
    NW_TRY(nw_extractor_init(extractor, model->triangles));
    NW_TRY(nw_extractor_run(extractor, search->question.sources[0]));
    NW_TRY(nw_shortlist(extractor, search->question.type));
    search->work = extractor->work; /* so that the answer does not tell whether it had to train */
    return publish(search, extractor, &model->blend);
}

static void release(nw_search *search) {
    nw_extractor_free(&((learned *)search)->extractor);
}

const nw_algorithm nw_learned = {
    .size = sizeof(learned), .start = start, .step = step, .release = release};
