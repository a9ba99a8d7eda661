/*
 * The hybrid algorithm of Sarkar, "Fast Algorithms for Proximity Search on Large Graphs",
 * section 6, and sampling alone. Both sample the way out from the query, and grow a neighbourhood
 * that holds every node with a quick way back. `hybrid` bounds that way back by dynamic
 * programming; `sample` samples it too.
 */
#include "search/ranking.h"
#include "walk/hybrid/hybrid_search.h"

static nw_status start_with(nw_search *search, bool samples_inward) {
    nw_hybrid *h = (nw_hybrid *)search;
    h->samples_inward = samples_inward;
    NW_TRY(nw_walk_init(&h->walk, search));
    NW_TRY(nw_sampler_init(&h->sampler, &h->walk));
    /* Only the way back alone, by Lemma 4.6, involves no sample. */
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
        nw_hybrid_bound_way_back(h, 0);
    }
    return NW_OK;
}

static double best_on_boundary(const nw_hybrid *h) {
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
static void record_walks(nw_hybrid *h) {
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

static void offer_all(nw_hybrid *h) {
    nw_search *search = &h->search;
    if (h->walk.from) {
        const nw_bounds unhit =
            nw_sampler_bounds(&h->sampler, (nw_sample){0}, (double)h->outward.walks);
        h->unvisited = nw_outward_is_enclosed(&h->outward) ? 0 : unhit.upper;
    }
    if (h->walk.to) {
        h->outside = h->samples_inward ? best_on_boundary(h) : h->neighborhood.outside;
    } else {
        record_walks(h);
    }
    nw_ranking_begin(search);
    nw_ranking_bound_rest(search, h->unvisited + h->outside); /* Sarkar's equation 17 */
    for (uint32_t i = 0; i < search->region.count; i++) {
        nw_ranking_offer(search, search->region.nodes[i], nw_both_ways(h, search->region.nodes[i]));
    }
    for (uint32_t i = 0; i < h->outward.visited_count; i++) {
        const nw_node node = h->outward.visited[i];
        if (search->region.places[node].reached == 0 && nw_ranking_allows(search, node)) {
            nw_ranking_bound_rest(search, nw_both_ways(h, node).upper);
        }
    }
}

static nw_status close_round(nw_hybrid *h) {
    nw_search *search = &h->search;
    offer_all(h);
    /* Lemma 4.6: a neighbourhood's bounds allow for their own rounding. */
    const bool is_certain = search->answer.guarantee == NW_CERTAIN;
    search->slack = is_certain ? 0 : search->slack;
    NW_TRY(nw_walk_publish(&h->walk));
    if (is_certain && nw_walk_is_too_short(&h->walk)) {
        NW_TRY(nw_walk_lengthen(&h->walk));
        nw_neighborhood_begin(&h->neighborhood);
        return NW_OK;
    }
    return search->answer.finished ? NW_OK : nw_hybrid_plan(h);
}

static nw_status step(nw_search *search) {
    nw_hybrid *h = (nw_hybrid *)search;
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
    nw_hybrid *h = (nw_hybrid *)search;
    nw_inward_free(&h->inward);
    nw_neighborhood_free(&h->neighborhood);
    nw_outward_free(&h->outward);
    nw_sampler_free(&h->sampler);
}

static nw_status start_hybrid(nw_search *search) {
    return start_with(search, false);
}

static nw_status start_sample(nw_search *search) {
    return start_with(search, true);
}

const nw_algorithm nw_walk_hybrid = {
    .size = sizeof(nw_hybrid), .start = start_hybrid, .step = step, .release = release};
const nw_algorithm nw_walk_sample = {
    .size = sizeof(nw_hybrid), .start = start_sample, .step = step, .release = release};
