/*
 * The thesis's hybrid algorithm (section 6), and sampling alone. Both sample the way out from the
 * query, and grow a neighbourhood that holds every node with a quick way back. `hybrid` bounds
 * that way back by dynamic programming; `sample` samples it too.
 *
 * Each round spends its effort on whichever way most blurs the nodes that still matter. The bar
 * that nodes outside must clear is the thesis's range T', set by the k-th result as it firms up.
 */
#include "search/ranking.h"
#include "walk/thesis/inward.h"
#include "walk/thesis/neighborhood.h"
#include "walk/thesis/outward.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_sampler sampler;
    nw_outward outward;
    nw_neighborhood neighborhood;
    nw_inward inward;
    bool samples_inward;

    double unvisited; /* bounds the closeness from the query of a node that no walk has hit */
    double outside;   /* bounds the closeness to it of a node outside the neighbourhood */
    nw_best batch;    /* the nodes to expand next */
} hybrid;

static nw_bounds way_out(const hybrid *h, nw_node node) {
    if (!h->walk.from) {
        return nw_bounds_exactly(0);
    }
    return h->outward.hits[node].last_walk > 0 ? nw_outward_bounds(&h->outward, node)
                                               : (nw_bounds){0, 0, h->unvisited};
}

static nw_bounds way_back(const hybrid *h, nw_node node) {
    if (!h->walk.to || h->search.region.places[node].reached == 0) {
        return (nw_bounds){0, 0, h->outside};
    }
    return h->samples_inward ? nw_inward_bounds(&h->inward, node)
                             : nw_neighborhood_bounds(&h->neighborhood, node);
}

static nw_bounds closeness_of(const hybrid *h, nw_node node) {
    return nw_bounds_sum(way_out(h, node), way_back(h, node));
}

static bool matters(const hybrid *h, nw_node node, double bar) {
    return closeness_of(h, node).upper >= bar && nw_ranking_allows(&h->search, node);
}

/* Samples more from the nodes that matter, and from the boundary if it may hide one. */
static bool ask_inward(hybrid *h, double bar) {
    const nw_region *region = &h->search.region;
    const bool is_ranking = !nw_asks_pair(&h->search.question);
    bool asked = false;
    for (uint32_t i = h->search.question.source_count; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        const bool may_hide =
            is_ranking && nw_region_on_boundary(region, node) && way_back(h, node).upper >= bar / 2;
        if (may_hide || matters(h, node, bar)) {
            asked |= nw_inward_ask_more(&h->inward, node);
        }
    }
    return asked;
}

static bool bound_way_back(hybrid *h, double bar) {
    nw_neighborhood_survey(&h->search.region);
    if (h->samples_inward) {
        return ask_inward(h, bar);
    }
    nw_neighborhood_begin(&h->neighborhood);
    return true;
}

static nw_status start_with(nw_search *search, bool samples_inward) {
    hybrid *h = (hybrid *)search;
    h->samples_inward = samples_inward;
    NW_TRY(nw_walk_init(&h->walk, search));
    NW_TRY(nw_sampler_init(&h->sampler, &h->walk));
    search->answer.guarantee = h->walk.from || samples_inward ? NW_PROBABLE : NW_CERTAIN;
    if (h->walk.from) {
        NW_TRY(nw_outward_init(&h->outward, &h->sampler));
    }
    if (h->walk.to) {
        NW_TRY(samples_inward ? nw_inward_init(&h->inward, &h->sampler)
                              : nw_neighborhood_init(&h->neighborhood, &h->walk));
        for (uint32_t i = 0; i < search->question.source_count; i++) {
            nw_region_open(&search->region, search->question.sources[i], NW_BACKWARD);
        }
        bound_way_back(h, 0);
    }
    return NW_OK;
}

static double best_on_boundary(const hybrid *h) {
    const nw_region *region = &h->search.region;
    double best = 0;
    for (uint32_t i = 0; i < region->count; i++) {
        if (nw_region_on_boundary(region, region->nodes[i])) {
            best = nw_max(best, nw_inward_bounds(&h->inward, region->nodes[i]).upper);
        }
    }
    return best;
}

/* With no way back to bound, the region shows where the walks went: open where most arcs were. */
static void chart_walks(hybrid *h) {
    nw_region *region = &h->search.region;
    for (uint32_t i = 0; i < h->outward.visited_count; i++) {
        const nw_node node = h->outward.visited[i];
        const double fewest_visits = h->outward.hits[node].sample.sum / h->walk.reward[1];
        nw_region_reach(region, node);
        if (region->places[node].is_source ||
            fewest_visits >= region->graph->out.rows[node].count) {
            nw_region_open(region, node, NW_FORWARD);
        }
    }
}

static void offer_all(hybrid *h) {
    nw_search *search = &h->search;
    if (h->walk.from) {
        const nw_bounds unhit =
            nw_sampler_bounds(&h->sampler, (nw_sample){0}, (double)h->outward.walks);
        h->unvisited = nw_outward_is_enclosed(&h->outward) ? 0 : unhit.upper;
    }
    if (h->walk.to) {
        h->outside = h->samples_inward ? best_on_boundary(h) : h->neighborhood.outside;
    } else {
        chart_walks(h);
    }
    nw_ranking_begin(search);
    nw_ranking_bound_rest(search, h->unvisited + h->outside); /* equation 17 */
    for (uint32_t i = 0; i < search->region.count; i++) {
        nw_ranking_offer(search, search->region.nodes[i], closeness_of(h, search->region.nodes[i]));
    }
    for (uint32_t i = 0; i < h->outward.visited_count; i++) {
        const nw_node node = h->outward.visited[i];
        if (search->region.places[node].reached == 0 && nw_ranking_allows(search, node)) {
            nw_ranking_bound_rest(search, closeness_of(h, node).upper);
        }
    }
}

/* Section 6.3: takes in the outside nodes that the walks hit soonest, up to `count` of them. */
static nw_status take_in_visited(hybrid *h, double bar, size_t count) {
    nw_region *region = &h->search.region;
    nw_best_reset(&h->batch, region->graph->allocator, count);
    for (uint32_t i = 0; i < h->outward.visited_count; i++) {
        const nw_node node = h->outward.visited[i];
        if (region->places[node].reached == 0 && way_out(h, node).estimate >= bar / 2) {
            nw_best_offer(&h->batch, node, way_out(h, node));
        }
    }
    for (size_t i = 0; i < h->batch.kept.count; i++) {
        nw_region_reach(region, h->batch.kept.items[i].node);
    }
    return h->batch.status;
}

/* Section 5.1: opens the best boundary nodes. One a round would be quadratic, so grow by half. */
static nw_status expand_boundary(hybrid *h, double bar, size_t count) {
    nw_region *region = &h->search.region;
    nw_best_reset(&h->batch, region->graph->allocator, count);
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (nw_region_on_boundary(region, node)) {
            const nw_bounds back = way_back(h, node);
            /* A sampled node looks good until it has had its walks, so go by its estimate. */
            if (!h->samples_inward || back.estimate >= bar / 3) {
                const double promise = h->samples_inward ? back.estimate : back.upper;
                nw_best_offer(&h->batch, node, nw_bounds_exactly(promise));
            }
        }
    }
    nw_best_sort(&h->batch);
    const size_t enough = region->count + count;
    for (size_t i = 0; i < h->batch.kept.count && region->count < enough; i++) {
        nw_region_open(region, h->batch.kept.items[i].node, NW_BACKWARD);
    }
    return h->batch.status;
}

static nw_status tighten_way_back(hybrid *h, double bar, bool *tightened) {
    const nw_region *region = &h->search.region;
    const uint32_t known = region->count + region->open_count;
    const size_t batch = region->count / 2 + 1;
    const bool is_pair = nw_asks_pair(&h->search.question);
    if (!(is_pair && h->samples_inward)) {
        NW_TRY(expand_boundary(h, bar, batch));
    }
    if (!is_pair) {
        NW_TRY(take_in_visited(h, bar, batch));
    }
    if (h->samples_inward || region->count + region->open_count > known) {
        *tightened |= bound_way_back(h, bar);
    }
    return NW_OK;
}

typedef struct {
    double out;
    double back;
} blur;

/* The widest interval each way among the nodes that matter. */
static blur measure_blur(const hybrid *h, double bar) {
    const nw_region *region = &h->search.region;
    const bool rest_matters = !nw_asks_pair(&h->search.question) && h->search.ranking.rest > bar;
    blur widest = {rest_matters ? h->unvisited : 0, rest_matters ? h->outside : 0};
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (matters(h, node, bar)) {
            widest.out = nw_max(widest.out, nw_bounds_width(way_out(h, node)));
            widest.back = nw_max(widest.back, nw_bounds_width(way_back(h, node)));
        }
    }
    return widest;
}

static bool double_walks(hybrid *h) {
    const double planned = h->sampler.walks + h->inward.promised + (double)h->outward.goal;
    const bool can = h->walk.from && planned <= h->search.question.walks;
    h->outward.goal *= can ? 2 : 1;
    return can;
}

static nw_status close_round(hybrid *h) {
    nw_search *search = &h->search;
    offer_all(h);
    NW_TRY(nw_ranking_publish(search));
    if (search->answer.finished) {
        return NW_OK;
    }
    const double bar = nw_ranking_bar(search) / (1 + nw_ranking_tolerance(search));
    const blur widest = measure_blur(h, bar);
    const bool lacks_nodes = h->walk.from && h->walk.to && search->ranking.rest > bar;
    bool tightened = false;
    if (h->walk.to && (4 * widest.back >= widest.out || (lacks_nodes && h->outside == 0))) {
        NW_TRY(tighten_way_back(h, bar, &tightened));
    } else if (lacks_nodes && !nw_asks_pair(&search->question)) {
        const uint32_t known = search->region.count;
        NW_TRY(take_in_visited(h, bar, known / 2 + 1));
        tightened = search->region.count > known && bound_way_back(h, bar);
    }
    if (!tightened || 2 * widest.out >= widest.back) {
        tightened |= double_walks(h);
    }
    search->answer.finished = !tightened;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    hybrid *h = (hybrid *)search;
    if (nw_walk_is_trivial(&h->walk)) {
        return nw_walk_answer_trivial(&h->walk);
    }
    if (h->outward.walks < h->outward.goal) {
        return nw_outward_step(&h->outward);
    }
    if (h->inward.promised > 0) {
        return nw_inward_step(&h->inward);
    }
    if (h->neighborhood.time > 0) {
        nw_neighborhood_step(&h->neighborhood);
        return NW_OK;
    }
    return close_round(h);
}

static void release(nw_search *search) {
    hybrid *h = (hybrid *)search;
    nw_best_free(&h->batch);
    nw_inward_free(&h->inward);
    nw_neighborhood_free(&h->neighborhood);
    nw_outward_free(&h->outward);
    nw_sampler_free(&h->sampler);
    nw_walk_free(&h->walk);
}

static nw_status start_hybrid(nw_search *search) {
    return start_with(search, false);
}

static nw_status start_sample(nw_search *search) {
    return start_with(search, true);
}

const nw_algorithm nw_walk_hybrid = {
    .size = sizeof(hybrid), .start = start_hybrid, .step = step, .release = release};
const nw_algorithm nw_walk_sample = {
    .size = sizeof(hybrid), .start = start_sample, .step = step, .release = release};
