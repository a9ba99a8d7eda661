/*
 * Hitting and commute times with no sampling, so that the answer is certain. Each round
 *
 *   1. sweeps from the query, which bounds every node from above (sweep.h);
 *   2. refines the worth of those candidates that can still make the list (returns.h);
 *   3. publishes, takes on new candidates, and lowers the threshold (schedule.h).
 *
 * A sweep starts afresh each round. Thresholds fall geometrically, so the last costs most of the
 * total, and memory stays a few numbers a node at any horizon.
 */
#include "search/ranking.h"
#include "walk/push/pusher.h"
#include "walk/push/schedule.h"

#include <math.h>

#define FIRST_THRESHOLD 0.1
#define FIRST_WORTH_THRESHOLD 0.05

static nw_status start(nw_search *search) {
    nw_pusher *p = (nw_pusher *)search;
    NW_TRY(nw_walk_init(&p->walk, search));
    NW_TRY(nw_spread_init(&p->spread, &p->walk));
    NW_TRY(nw_sweep_init(&p->sweep, &p->spread));
    NW_TRY(nw_returns_init(&p->returns, &p->spread));
    NW_TRY(nw_hubs_init(&p->hubs, &p->walk));
    NW_TRY(nw_inflow_init(&p->inflow, &p->walk));
    NW_TRY(nw_worth_cache_open(&p->walk, &p->cache));
    if (p->walk.from && p->walk.to && p->walk.reversible) {
        NW_TRY(nw_push_enlist(p, &p->query, search->question.sources[0]));
    }
    if (nw_asks_pair(&search->question)) {
        NW_TRY(nw_push_enlist(p, &p->candidates, search->question.target));
    }
    p->threshold = FIRST_THRESHOLD;
    p->aim = 0.25 / nw_max(1, 10 * search->question.tolerance);
    return NW_OK;
}

static double least_ratio(const nw_worth *worth, const nw_walk *walk) {
    double ratio = 1;
    for (uint32_t t = 1; t <= walk->steps; t++) {
        ratio = nw_min(ratio, worth->lower[t] / worth->upper[t]);
    }
    return ratio;
}

/* A worth's error is second order, so a coarser spread keeps up with the sweep. */
static void open_round(nw_pusher *p) {
    p->phase = PREPARING;
    if (p->query.count == 0) {
        return;
    }
    nw_candidate *query = &p->query.items[0];
    const double doubt = 1 - least_ratio(&query->worth, &p->walk);
    const double threshold = 16 * p->threshold;
    if (doubt > p->aim * p->search.question.tolerance && threshold < query->worth.threshold) {
        nw_returns_begin(&p->returns, query->node, &query->worth, threshold);
    }
}

static void begin_sweep(nw_pusher *p) {
    if (p->query.count > 0) {
        p->sweep.query_worth = p->query.items[0].worth.upper;
        p->sweep.query_worth_ratio = least_ratio(&p->query.items[0].worth, &p->walk);
    }
    if (p->inflow.by_node != NULL) {
        p->sweep.inflow = p->inflow.by_node;
        p->hubs.beyond = p->inflow.highest;
    }
    nw_candidates_forget_arrivals(&p->candidates, &p->walk);
    nw_sweep_begin(&p->sweep, p->threshold);
    nw_slots_align(&p->spread.slots, p->search.question.source_count,
                   p->search.answer.explored.nodes);
    p->phase = SWEEPING;
}

static void sweep_once(nw_pusher *p) {
    nw_sweep_move(&p->sweep);
    if (p->spread.direction == NW_FORWARD) {
        nw_candidates_watch(&p->candidates, &p->spread);
    }
    nw_sweep_sift(&p->sweep);
    if (p->sweep.is_done) {
        nw_candidates_order(&p->candidates, &p->sweep, &p->hubs);
        nw_best_reset(&p->shortlist, p->search.graph->allocator, p->search.question.k);
        p->refining = 0;
        p->phase = REFINING;
    }
}

static bool is_in_play(const nw_pusher *p, nw_bounds closeness) {
    const double bar = nw_best_bar(&p->shortlist);
    const double margin = 2 * p->aim * nw_ranking_tolerance(&p->search);
    return closeness.upper * (1 + p->search.slack) >= p->search.floor &&
           (closeness.upper > (1 + margin) * bar || closeness.estimate >= bar);
}

/* Starts a refinement if the candidate's worth is what most blurs its closeness. */
static bool begin_refinement(nw_pusher *p, nw_candidate *candidate) {
    const double doubt = candidate->own_doubt;
    const double sweep_doubt = nw_bounds_width(candidate->closeness) - doubt;
    const double allowed = p->aim * nw_ranking_allowance(&p->search, candidate->closeness.estimate);
    const double goal = nw_max(allowed, sweep_doubt / 3);
    if (doubt <= goal || candidate->worth.threshold == 0 || !is_in_play(p, candidate->closeness)) {
        return false;
    }
    double threshold = FIRST_WORTH_THRESHOLD;
    if (isfinite(candidate->worth.threshold)) {
        const double shortfall = goal / doubt;
        threshold = candidate->worth.threshold * nw_clamp(shortfall, 1.0 / 32, 1.0 / 3);
        threshold = shortfall < 1e-6 ? 0 : threshold;
    }
    nw_returns_begin(&p->returns, candidate->node, &candidate->worth, threshold);
    return true;
}

static nw_status close_round(nw_pusher *p) {
    nw_search *search = &p->search;
    NW_TRY(p->shortlist.status);
    nw_push_offer_all(p);
    NW_TRY(nw_ranking_publish(search));
    if (search->answer.finished) {
        return NW_OK;
    }
    const size_t known = p->candidates.count;
    if (p->walk.from) {
        NW_TRY(nw_push_admit(p));
    }
    if (p->threshold == 0 && p->candidates.count == known) {
        p->aim /= 16;
        search->answer.finished = p->aim < 1e-18; /* nothing but rounding is left to remove */
    }
    p->threshold = nw_next_threshold(&p->sweep, &p->candidates, &p->hubs);
    p->phase = OPENING;
    return NW_OK;
}

static nw_status refine_once(nw_pusher *p) {
    if (p->refining == p->candidates.count) {
        return close_round(p);
    }
    nw_candidate *candidate = &p->candidates.items[p->refining];
    if (p->refining > 0) {
        nw_candidate_copy_twin(candidate, candidate - 1, &p->walk);
    }
    nw_candidate_assess(candidate, &p->sweep, &p->hubs);
    if (!begin_refinement(p, candidate)) {
        const nw_bounds lower = nw_bounds_exactly(candidate->closeness.lower);
        nw_best_offer(&p->shortlist, candidate->node, lower);
        p->refining++;
    }
    return NW_OK;
}

static nw_status refine_worth(nw_pusher *p) {
    const nw_worth *worth = p->returns.worth;
    NW_TRY(nw_returns_step(&p->returns));
    if (!nw_returns_is_busy(&p->returns)) {
        nw_worth_remember(p->cache, &p->walk, p->returns.node, worth);
    }
    return NW_OK;
}

static nw_status step(nw_search *search) {
    nw_pusher *p = (nw_pusher *)search;
    if (nw_walk_is_trivial(&p->walk)) {
        return nw_walk_answer_trivial(&p->walk);
    }
    if (nw_hubs_are_busy(&p->hubs)) {
        return nw_hubs_step(&p->hubs);
    }
    if (nw_inflow_is_busy(&p->inflow)) {
        nw_inflow_step(&p->inflow);
        return NW_OK;
    }
    if (nw_returns_is_busy(&p->returns)) {
        return refine_worth(p);
    }
    switch (p->phase) {
    case OPENING:
        open_round(p);
        break;
    case PREPARING:
        begin_sweep(p);
        break;
    case SWEEPING:
        sweep_once(p);
        break;
    case REFINING:
        return refine_once(p);
    }
    return NW_OK;
}

static void release(nw_search *search) {
    nw_pusher *p = (nw_pusher *)search;
    const nw_allocator *allocator = search->graph->allocator;
    nw_best_free(&p->shortlist);
    nw_candidates_free(&p->query, allocator);
    nw_candidates_free(&p->candidates, allocator);
    nw_inflow_free(&p->inflow);
    nw_hubs_free(&p->hubs);
    nw_returns_free(&p->returns, allocator);
    nw_sweep_free(&p->sweep);
    nw_spread_free(&p->spread);
    nw_walk_free(&p->walk);
}

const nw_algorithm nw_walk_push = {
    .size = sizeof(nw_pusher), .start = start, .step = step, .release = release};
