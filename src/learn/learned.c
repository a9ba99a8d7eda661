/*
 * The blend scores the query's neighbours and its shortlist, in one round. The other nodes that the
 * probe reached follow in the order of its longest walks, and the rest have closeness 0.
 */
#include "learn/learner.h"

#include "search/ranking.h"

typedef struct {
    nw_search search;
    nw_probe probe;
} learned;

static nw_status start(nw_search *search) {
    search->scale.kind = NW_SCALE_SAME;
    search->answer.guarantee = NW_UNPROVED;
    return search->question.source_count == 1 ? NW_OK : NW_BAD_QUESTION;
}

static void record_region(nw_region *region, const nw_reading *reading) {
    nw_region_reach(region, reading->node);
    if ((reading->followed & NW_FORWARD) != 0) {
        nw_region_open(region, reading->node, NW_FORWARD);
    }
    if ((reading->followed & NW_BACKWARD) != 0) {
        nw_region_open(region, reading->node, NW_BACKWARD);
    }
}

static void offer(nw_search *search, const nw_reading *reading, double closeness) {
    nw_ranking_offer(search, reading->node, nw_bounds_exactly(closeness));
}

static nw_status publish(nw_search *search, const nw_probe *probe, const nw_blend *blend) {
    const nw_node target = search->question.target;
    const nw_reading *readings = probe->readings.items;
    double least = 1;
    nw_ranking_begin(search);
    for (size_t i = 0; i < probe->readings.count; i++) {
        record_region(&search->region, &readings[i]);
        if (readings[i].role == NW_SHORTLISTED || readings[i].role == NW_NEIGHBOR) {
            const double closeness = nw_blend_closeness(blend, &readings[i]);
            least = nw_min(least, closeness);
            offer(search, &readings[i], closeness);
        }
    }
    for (size_t i = 1; i < probe->readings.count; i++) {
        if (readings[i].role == NW_OUTSIDER || readings[i].role == NW_INELIGIBLE) {
            const double visits = readings[i].signals[NW_FROM_10] + readings[i].signals[NW_TO_10];
            offer(search, &readings[i], least * visits / (1 + visits));
        }
    }
    if (target != NW_NO_NODE && probe->slots[target] <= 1) {
        nw_ranking_offer(search, target, nw_bounds_exactly(0));
    }
    NW_TRY(nw_ranking_publish(search));
    search->answer.finished = true;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    nw_probe *probe = &((learned *)search)->probe;
    const nw_model *model = NULL;
    NW_TRY(nw_learn(search->graph, search->question.type, &search->work, &model));
    if (model->progress < 1) {
        return NW_OK;
    }
    NW_TRY(nw_probe_init(probe, model->skeleton));
    NW_TRY(nw_probe_take(probe, search->question.sources[0]));
    NW_TRY(nw_shortlist(probe, search->question.type));
    search->work = probe->work; /* so that the answer does not tell whether it had to train */
    return publish(search, probe, &model->blend);
}

static void release(nw_search *search) {
    nw_probe_free(&((learned *)search)->probe);
}

const nw_algorithm nw_learned = {
    .size = sizeof(learned), .start = start, .step = step, .release = release};
