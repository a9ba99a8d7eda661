/*
 * Each round works on the direction whose intervals are widest among the nodes that may still be
 * listed. The closeness that other nodes must stay below is Sarkar's range T' (see hybrid.c), and
 * is set by the k-th result.
 */
#include "search/ranking.h"
#include "walk/hybrid/hybrid_search.h"

static bool matters(const nw_hybrid *h, nw_node node, double bar) {
    return nw_both_ways(h, node).upper >= bar && nw_ranking_allows(&h->search, node);
}

/* Samples more from the nodes that matter, and from the boundary if it may hide one. */
static bool ask_inward(nw_hybrid *h, double bar) {
    const nw_region *region = &h->search.region;
    const bool is_ranking = !nw_asks_pair(&h->search.question);
    bool asked = false;
    for (uint32_t i = h->search.question.source_count; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        const bool may_hide = is_ranking && nw_region_on_boundary(region, node) &&
                              nw_way_back(h, node).upper >= bar / 2;
        if (may_hide || matters(h, node, bar)) {
            asked |= nw_inward_ask_more(&h->inward, node);
        }
    }
    return asked;
}

bool nw_hybrid_bound_way_back(nw_hybrid *h, double bar) {
    nw_neighborhood_trim_boundary(&h->search.region);
    if (h->samples_inward) {
        return ask_inward(h, bar);
    }
    nw_neighborhood_begin(&h->neighborhood);
    return true;
}

/* Section 6.3: takes in the outside nodes that the walks hit soonest, up to `count` of them. */
static nw_status take_in_visited(nw_hybrid *h, double bar, size_t count) {
    nw_region *region = &h->search.region;
    nw_best_reset(&h->batch, &h->search.arena.allocator, count);
    for (uint32_t i = 0; i < h->outward.visited_count; i++) {
        const nw_node node = h->outward.visited[i];
        if (region->places[node].reached == 0 && nw_way_out(h, node).estimate >= bar / 2) {
            nw_best_offer(&h->batch, node, nw_way_out(h, node));
        }
    }
    for (size_t i = 0; i < h->batch.kept.count; i++) {
        nw_region_reach(region, h->batch.kept.items[i].node);
    }
    return h->batch.status;
}

/* Section 5.1: opens the best boundary nodes. One a round would be quadratic, so grow by half. */
static nw_status expand_boundary(nw_hybrid *h, double bar, size_t count) {
    nw_region *region = &h->search.region;
    nw_best_reset(&h->batch, &h->search.arena.allocator, count);
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (nw_region_on_boundary(region, node)) {
            const nw_bounds back = nw_way_back(h, node);
            /* A sampled node looks good until it has had its walks, so go by its estimate. */
            if (!h->samples_inward || back.estimate >= bar / 3) {
                const double priority = h->samples_inward ? back.estimate : back.upper;
                nw_best_offer(&h->batch, node, nw_bounds_exactly(priority));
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

static nw_status tighten_way_back(nw_hybrid *h, double bar, bool *tightened) {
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
        *tightened |= nw_hybrid_bound_way_back(h, bar);
    }
    return NW_OK;
}

typedef struct {
    double out;
    double back;
} widths;

/* The widest interval each way among the nodes that matter. */
static widths widest_intervals(const nw_hybrid *h, double bar) {
    const nw_region *region = &h->search.region;
    const bool rest_matters = !nw_asks_pair(&h->search.question) && h->search.ranking.rest > bar;
    widths widest = {rest_matters ? h->unvisited : 0, rest_matters ? h->outside : 0};
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (matters(h, node, bar)) {
            widest.out = nw_max(widest.out, nw_bounds_width(nw_way_out(h, node)));
            widest.back = nw_max(widest.back, nw_bounds_width(nw_way_back(h, node)));
        }
    }
    return widest;
}

static bool double_walks(nw_hybrid *h) {
    const double planned = h->sampler.walks + h->inward.promised + (double)h->outward.goal;
    const bool can = h->walk.from && planned <= h->search.question.walks;
    h->outward.goal *= can ? 2 : 1;
    return can;
}

nw_status nw_hybrid_plan(nw_hybrid *h) {
    nw_search *search = &h->search;
    const double bar = nw_ranking_cutoff(search) / (1 + nw_ranking_tolerance(search));
    const widths widest = widest_intervals(h, bar);
    const bool lacks_nodes = h->walk.from && h->walk.to && search->ranking.rest > bar;
    bool tightened = false;
    if (h->walk.to && (4 * widest.back >= widest.out || (lacks_nodes && h->outside == 0))) {
        NW_TRY(tighten_way_back(h, bar, &tightened));
    } else if (lacks_nodes && !nw_asks_pair(&search->question)) {
        const uint32_t known = search->region.count;
        NW_TRY(take_in_visited(h, bar, known / 2 + 1));
        tightened = search->region.count > known && nw_hybrid_bound_way_back(h, bar);
    }
    if (!tightened || 2 * widest.out >= widest.back) {
        tightened |= double_walks(h);
    }
    search->answer.finished = !tightened;
    return NW_OK;
}
