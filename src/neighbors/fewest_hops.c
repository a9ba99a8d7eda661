#include "neighbors/neighbors.h"

#include "graph/hops.h"
#include "search/ranking.h"

#include <math.h>

typedef struct {
    nw_search search;
    nw_hops hops;
    uint32_t round_ends; /* once this many nodes are found */
} fewest_hops;

static nw_status start(nw_search *search) {
    fewest_hops *f = (fewest_hops *)search;
    search->scale.kind = NW_SCALE_RECIPROCAL;
    const nw_question *question = &search->question;
    return nw_hops_start(&f->hops, search->graph, question->reversed ? NW_BACKWARD : NW_FORWARD,
                         question->sources, question->source_count);
}

static nw_status publish(fewest_hops *f) {
    nw_search *search = &f->search;
    const nw_hops *hops = &f->hops;
    /* A node not found yet lies beyond the next one to be expanded. */
    const double unfound =
        hops->expanded < hops->count ? 1.0 / hops->found[hops->queue[hops->expanded]].depth : 0;
    nw_ranking_begin(search);
    nw_ranking_bound_rest(search, unfound);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        const uint32_t depth = hops->found[node].depth;
        const double closeness = depth > 1 ? 1.0 / (depth - 1) : INFINITY;
        nw_ranking_offer(search, node,
                         depth > 0 ? nw_bounds_exactly(closeness) : (nw_bounds){0, 0, unfound});
    }
    NW_TRY(nw_ranking_publish(search));

    /* The scale allows for rounding, but hops are whole. */
    for (size_t i = 0; i < search->answer.results.count; i++) {
        nw_bounds *score = &search->answer.results.items[i].bounds;
        *score = (nw_bounds){round(score->lower), round(score->estimate), round(score->upper)};
    }
    search->answer.unlisted = round(search->answer.unlisted);
    f->round_ends = 2 * hops->count;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    fewest_hops *f = (fewest_hops *)search;
    nw_hops *hops = &f->hops;
    const nw_direction direction = search->question.reversed ? NW_BACKWARD : NW_FORWARD;
    const nw_node node = hops->queue[hops->expanded];
    nw_region_open(&search->region, node, direction);
    search->work += nw_arcs_toward(search->graph, direction)->rows[node].count;
    nw_hops_expand(hops);
    const bool has_target =
        nw_asks_pair(&search->question) && hops->found[search->question.target].depth > 0;
    if (has_target || hops->count >= f->round_ends || hops->expanded == hops->count) {
        return publish(f);
    }
    return NW_OK;
}

static void release(nw_search *search) {
    nw_hops_free(&((fewest_hops *)search)->hops);
}

const nw_algorithm nw_fewest_hops = {
    .size = sizeof(fewest_hops), .start = start, .step = step, .release = release};
