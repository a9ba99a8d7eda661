/*
 * Hitting and commute times with no sampling, so that the answer is certain. Each round
 *
 *   1. makes a pass from the query, which bounds every node from above (pass.h);
 *   2. refines the return times of the candidates that can still make the list (return_times.h);
 *   3. publishes, takes on new candidates, and lowers the threshold (thresholds.h).
 *
 * A pass starts afresh each round. Thresholds fall geometrically, so the last costs most of the
 * total, and memory stays a few numbers a node at any horizon. Only a pass at threshold 0, which no
 * other could improve on, serves more than one round.
 */
#include "search/ranking.h"
#include "walk/last_visit/thresholds.h"
#include "walk/last_visit/time_search.h"

#include <math.h>

#define FIRST_THRESHOLD 0.1
#define FIRST_RETURN_THRESHOLD 0.05

/* In a round that cannot be the last, return times may leave this share of a closeness open. */
#define EARLY_WIDTH 0.1

static nw_status start(nw_search *search) {
    nw_time_search *p = (nw_time_search *)search;
    NW_TRY(nw_walk_init(&p->walk, search));
    bool is_long = false;
    NW_TRY(nw_walk_outlasts_graph(&p->walk, &is_long));
    if (is_long) {
        /* Such a walk leaves nothing to prune, and a column can stop long before the horizon. */
        search->substitute = &nw_walk_exact;
        return NW_OK;
    }
    NW_TRY(nw_propagation_init(&p->propagation, &p->walk));
    NW_TRY(nw_pass_init(&p->pass, &p->propagation));
    NW_TRY(nw_return_pass_init(&p->return_pass, &p->propagation));
    NW_TRY(nw_hubs_init(&p->hubs, &p->walk));
    NW_TRY(nw_inflow_init(&p->inflow, &p->walk));
    NW_TRY(nw_return_cache_open(&p->walk, &p->cache));
    if (p->walk.from && p->walk.to && p->walk.reversible) {
        NW_TRY(nw_time_search_add(p, &p->query, search->question.sources[0]));
    }
    if (nw_asks_pair(&search->question)) {
        NW_TRY(nw_time_search_add(p, &p->candidates, search->question.target));
    }
    p->threshold = FIRST_THRESHOLD;
    p->return_share = 0.25 / nw_max(1, 10 * search->question.tolerance);
    return NW_OK;
}

static double least_ratio(const nw_return_times *return_times, const nw_walk *walk) {
    double ratio = 1;
    for (uint32_t t = 1; t <= walk->steps; t++) {
        ratio = nw_min(ratio, return_times->lower[t] / return_times->upper[t]);
    }
    return ratio;
}

/* The tolerance as a share of closeness. It is less than asked where it binds on the time. */
static double relative_allowance(const nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    const double closeness = list->count > 0 ? list->items[list->count - 1].bounds.estimate : 0;
    const double tolerance = nw_ranking_goal(search);
    return closeness > 0 ? nw_min(tolerance, nw_ranking_allowance(search, closeness) / closeness)
                         : tolerance;
}

/* The threshold that should narrow the return times to this share of their width. */
static double next_return_threshold(const nw_return_times *times, double share) {
    if (!isfinite(times->threshold)) {
        return FIRST_RETURN_THRESHOLD;
    }
    return share < 1e-6 ? 0 : times->threshold * nw_clamp(share, 1.0 / 32, 1.0 / 3);
}

/*
 * The error of a return time is second order, so a coarser threshold keeps up with the pass. A
 * costly pass at threshold 0 should be the last, and waits until they are narrow enough.
 */
static void open_round(nw_time_search *p) {
    p->phase = PREPARING;
    if (p->query.count == 0) {
        return;
    }
    nw_candidate *query = &p->query.items[0];
    const double width = 1 - least_ratio(&query->return_times, &p->walk);
    const double goal = p->return_share * relative_allowance(&p->search);
    const bool waits = p->threshold == 0 && !nw_is_small(p->search.graph);
    const double threshold =
        waits ? next_return_threshold(&query->return_times, goal / width) : 16 * p->threshold;
    if (width > goal && threshold < query->return_times.threshold) {
        nw_return_pass_begin(&p->return_pass, query->node, &query->return_times, threshold);
        p->is_pass_final = false;
        p->phase = waits ? OPENING : PREPARING;
    }
}

static void begin_refining(nw_time_search *p) {
    p->search.slack = nw_pass_rounding(&p->pass);
    nw_candidates_order(&p->candidates, &p->pass, &p->hubs);
    nw_best_reset(&p->shortlist, &p->search.arena.allocator, p->search.question.k);
    p->refining = 0;
    p->phase = REFINING;
}

static void begin_pass(nw_time_search *p) {
    if (p->is_pass_final) {
        begin_refining(p);
        return;
    }
    if (p->query.count > 0) {
        p->pass.query_returns = p->query.items[0].return_times.upper;
        p->pass.query_return_ratio = least_ratio(&p->query.items[0].return_times, &p->walk);
    }
    p->pass.inflow = nw_inflow_by_node(&p->inflow, &p->hubs.max_other_inflow);
    nw_candidates_forget_arrivals(&p->candidates, &p->walk);
    nw_pass_begin(&p->pass, p->threshold);
    p->phase = PASSING;
}

static void pass_once(nw_time_search *p) {
    nw_pass_move(&p->pass);
    if (p->propagation.direction == NW_FORWARD) {
        nw_candidates_record_arrivals(&p->candidates, &p->pass);
    }
    nw_pass_prune(&p->pass);
    if (p->pass.is_done) {
        begin_refining(p);
    }
}

static bool may_be_listed(const nw_time_search *p, nw_bounds closeness) {
    const double bar = nw_best_cutoff(&p->shortlist);
    const double margin = 2 * p->return_share * nw_ranking_allowance(&p->search, bar);
    return closeness.upper * (1 + p->search.slack) + p->search.absolute_slack >= p->search.floor &&
           (closeness.upper > bar + margin || closeness.estimate >= bar);
}

/* The width that a candidate's return times may leave. Only near the k-th must it be small. */
static double return_goal(const nw_time_search *p, double closeness) {
    const nw_search *search = &p->search;
    const nw_entries *list = &search->ranking.kept;
    const double allowance = nw_ranking_allowance(search, closeness);
    if (list->count < search->question.k || nw_asks_pair(&search->question) ||
        search->question.tolerance == 0 || nw_search_is_cheap(search)) {
        return p->return_share * allowance;
    }
    const double weakest = list->items[list->count - 1].bounds.estimate;
    if (nw_time_search_untouched_upper(p) > weakest + allowance) {
        return EARLY_WIDTH * closeness;
    }
    const double gap = fabs(closeness - weakest);
    if (closeness < weakest) {
        return p->return_share * nw_max(allowance, gap);
    }
    const double most = search->question.precision > 0 ? 3 : 8;
    return p->return_share * nw_clamp(gap, allowance, most * allowance);
}

/* Starts a refinement if the candidate's return times cause most of its interval's width. */
static bool begin_refinement(nw_time_search *p, nw_candidate *candidate) {
    const double width = candidate->return_width;
    const double pass_width = nw_bounds_width(candidate->closeness) - width;
    const double goal = nw_max(return_goal(p, candidate->closeness.estimate), pass_width / 4);
    if (width <= goal || candidate->return_times.threshold == 0 ||
        !may_be_listed(p, candidate->closeness)) {
        return false;
    }
    const double threshold = next_return_threshold(&candidate->return_times, goal / width);
    nw_return_pass_begin(&p->return_pass, candidate->node, &candidate->return_times, threshold);
    return true;
}

static nw_status lengthen_walk(nw_time_search *p) {
    NW_TRY(nw_walk_lengthen(&p->walk));
    NW_TRY(nw_return_pass_init(&p->return_pass, &p->propagation));
    NW_TRY(nw_candidates_reset(&p->query, &p->walk));
    return nw_candidates_reset(&p->candidates, &p->walk);
}

static nw_status close_round(nw_time_search *p) {
    nw_search *search = &p->search;
    NW_TRY(p->shortlist.status);
    nw_time_search_offer_all(p);
    NW_TRY(nw_walk_publish(&p->walk));
    const bool is_too_short = nw_walk_is_too_short(&p->walk);
    if (search->answer.finished && !is_too_short) {
        return NW_OK;
    }
    const size_t known = p->candidates.count;
    const bool was_exact = p->threshold == 0;
    p->threshold = nw_next_threshold(&p->pass, &p->candidates, &p->hubs);
    if (p->walk.from) {
        NW_TRY(nw_time_search_admit(p, false));
    }
    /* A candidate admitted after an exact pass would need a second one, for its arrivals. */
    if (p->walk.from && p->threshold == 0 && !was_exact) {
        NW_TRY(nw_time_search_admit(p, true));
    }
    p->is_pass_final = was_exact && p->candidates.count == known && !is_too_short;
    if (p->is_pass_final) {
        p->return_share /= 16;
        search->answer.finished =
            p->return_share < 1e-18; /* nothing but rounding is left to remove */
    }
    p->phase = OPENING;
    return is_too_short ? lengthen_walk(p) : NW_OK;
}

static nw_status refine_once(nw_time_search *p) {
    if (p->refining == p->candidates.count) {
        return close_round(p);
    }
    nw_candidate *candidate = &p->candidates.items[p->refining];
    if (p->refining > 0) {
        nw_candidate_copy_twin(candidate, candidate - 1, &p->walk);
    }
    nw_candidate_assess(candidate, &p->pass, &p->hubs);
    if (!begin_refinement(p, candidate)) {
        const nw_bounds lower = nw_bounds_exactly(candidate->closeness.lower);
        nw_best_offer(&p->shortlist, candidate->node, lower);
        p->refining++;
    }
    return NW_OK;
}

static nw_status step_return_pass(nw_time_search *p) {
    const nw_return_times *return_times = p->return_pass.times;
    NW_TRY(nw_return_pass_step(&p->return_pass));
    if (!nw_return_pass_is_busy(&p->return_pass)) {
        nw_return_cache_put(p->cache, &p->walk, p->return_pass.node, return_times);
    }
    return NW_OK;
}

static nw_status step(nw_search *search) {
    nw_time_search *p = (nw_time_search *)search;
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
    if (nw_return_pass_is_busy(&p->return_pass)) {
        return step_return_pass(p);
    }
    switch (p->phase) {
    case OPENING:
        open_round(p);
        break;
    case PREPARING:
        begin_pass(p);
        break;
    case PASSING:
        pass_once(p);
        break;
    case REFINING:
        return refine_once(p);
    }
    return NW_OK;
}

static void release(nw_search *search) {
    nw_time_search *p = (nw_time_search *)search;
    nw_inflow_free(&p->inflow);
    nw_hubs_free(&p->hubs);
}

const nw_algorithm nw_walk_last_visit = {
    .size = sizeof(nw_time_search), .start = start, .step = step, .release = release};
