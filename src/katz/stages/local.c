#include "katz/stages/local.h"

/* Cheap rounds take even steps, which make a good replay. Costly ones try not to overshoot. */
enum { CHEAP_WORK = 20000, EVEN_ROUNDS = 6 };
#define EVEN_SHRINK 0.25
#define COSTLY_SHRINK 0.45
#define EXACT_SHRINK 0.01

nw_status nw_local_init(nw_local *local, nw_problem *problem) {
    nw_search *search = problem->search;
    const nw_side from = problem->from;
    const nw_side to = problem->to;
    *local = (nw_local){.problem = problem};
    NW_TRY(nw_push_init(&local->forward, search, problem->certificate, NW_FORWARD));
    for (uint32_t i = 0; i < from.count; i++) {
        (problem->system.by_strength ? nw_push_add : nw_push_spill)(&local->forward, from.nodes[i],
                                                                    from.shares[i]);
    }
    if (to.count > 0) {
        NW_TRY(nw_push_init(&local->backward, search, problem->certificate, NW_BACKWARD));
    }
    for (uint32_t i = 0; i < to.count; i++) {
        const double amount = to.shares[i] * nw_diagonal(&problem->system, to.nodes[i]);
        nw_push_add(&local->backward, to.nodes[i], amount);
    }
    return NW_OK;
}

double nw_local_rounding(const nw_local *local) {
    const double work = (double)(local->forward.work + local->backward.work);
    const nw_graph *graph = local->problem->system.graph;
    /* A weighted strength is a rounded sum, and a backward push does not count its arcs. */
    const bool has_sums = local->problem->system.by_strength && graph->out.weights != NULL;
    return nw_problem_rounding(local->problem) +
           DBL_EPSILON * (2 * work + (has_sums ? graph->widest_row : 0));
}

/* Each unit of residual makes between 1 and 1 / restart visits. */
static void bound_total(const nw_local *local) {
    nw_problem *problem = local->problem;
    const nw_push *push = &local->forward;
    double visits = 0;
    double moving = 0;
    for (uint32_t i = 0; problem->seeks_total && i < push->touched_count; i++) {
        const nw_node node = push->touched[i];
        const double residual = push->cells[node].residual;
        visits += push->cells[node].settled + residual;
        moving += problem->system.graph->out.rows[node].count > 0 ? residual : 0;
    }
    const double factor = problem->system.factor;
    const double more = moving * factor / (1 - factor);
    const nw_bounds total = {visits + moving * factor, visits + more * (2 - factor) / 2,
                             visits + more};
    nw_problem_bound_total(problem, nw_bounds_widen(total, nw_local_rounding(local)));
}

static nw_status publish_ranking(const nw_local *local, double level) {
    const nw_problem *problem = local->problem;
    nw_search *search = problem->search;
    nw_ranking_begin(search);
    if (search->region.open_count < search->region.count) {
        const nw_bounds unseen = {0, 0, level * problem->certificate->most_inflow};
        nw_ranking_bound_rest(search, nw_problem_score(problem, unseen).upper);
    }
    for (uint32_t i = 0; i < local->forward.touched_count; i++) {
        const nw_node node = local->forward.touched[i];
        const nw_bounds raw = nw_local_bounds(local, node, level);
        nw_ranking_offer(search, node, nw_problem_score(problem, raw));
    }
    return nw_ranking_publish(search);
}

/* For the picture, which places each node by its closeness. */
static void mark_closeness(const nw_local *local) {
    const nw_problem *problem = local->problem;
    for (uint32_t i = 0; i < local->forward.touched_count; i++) {
        const nw_node node = local->forward.touched[i];
        const double score = nw_local_bounds(local, node, 0).lower / problem->total.estimate;
        problem->search->region.places[node].closeness = (float)nw_min(score, FLT_MAX);
    }
}

static nw_status publish_pair(const nw_local *local, double level) {
    const nw_problem *problem = local->problem;
    const nw_push *forward = &local->forward;
    const nw_push *backward = &local->backward;
    double lower = 0;
    double doubt = 0;
    bool have_met = false;
    for (uint32_t i = 0; i < problem->to.count; i++) {
        const nw_node node = problem->to.nodes[i];
        lower += problem->to.shares[i] * forward->cells[node].settled;
    }
    for (uint32_t i = 0; i < backward->touched_count; i++) {
        const nw_node node = backward->touched[i];
        const nw_cell back = backward->cells[node];
        const double diagonal = nw_diagonal(&problem->system, node);
        lower += (back.settled + back.residual) / diagonal * forward->cells[node].residual;
        doubt += back.residual / diagonal * back.inflow;
        have_met |= forward->cells[node].trigger != 0;
    }
    mark_closeness(local);
    if (!have_met && (nw_push_is_closed(forward) || nw_push_is_closed(backward))) {
        return nw_problem_publish_pair(problem, nw_bounds_exactly(0));
    }
    const nw_bounds raw = {lower, lower, nw_max(lower + level * doubt, NW_TINY)};
    return nw_problem_publish_pair(problem, raw);
}

/* A pair lowers the side that has cost less, unless only the forward one can help. */
static nw_push *side_to_lower(nw_local *local) {
    const nw_problem *problem = local->problem;
    if (problem->to.count == 0 || local->forward.work <= local->backward.work) {
        return &local->forward;
    }
    const nw_bounds score = problem->search->answer.results.items[0].bounds;
    const double total_doubt = nw_bounds_width(problem->total) / problem->total.upper;
    return 2 * total_doubt * score.upper > nw_bounds_width(score) ? &local->forward
                                                                  : &local->backward;
}

static double shrink_of(const nw_local *local) {
    const nw_search *search = local->problem->search;
    if (local->rounds > EVEN_ROUNDS && search->question.tolerance == 0) {
        return EXACT_SHRINK;
    }
    return search->work > CHEAP_WORK && local->problem->to.count == 0 ? COSTLY_SHRINK : EVEN_SHRINK;
}

/*
 * The work after which the solver is the better bet. Where Katz needs a certificate of its own, the
 * residual soon gathers along the slowest eigenvector, which no local push can drain. A PageRank
 * pair that is not settled early is a distant one, and its pushes would cover the graph many times.
 */
static uint64_t patience_of(const nw_problem *problem) {
    const nw_graph *graph = problem->system.graph;
    const uint64_t arcs = graph->arc_count;
    if (!graph->directed && problem->certificate->supports != NULL) {
        return CHEAP_WORK + arcs / 16;
    }
    const bool is_pagerank_pair = problem->system.by_strength && problem->to.count > 0;
    return CHEAP_WORK + (!graph->directed && is_pagerank_pair ? arcs / 2 : 2 * arcs);
}

static nw_status end_round(nw_local *local) {
    nw_search *search = local->problem->search;
    const double level = nw_push_level(&local->forward);
    const double proved = nw_max(level, NW_TINY);
    search->slack = nw_local_rounding(local);
    bound_total(local);
    NW_TRY(local->problem->to.count > 0 ? publish_pair(local, proved)
                                        : publish_ranking(local, proved));
    if (search->answer.finished || local->is_spent) {
        return NW_OK;
    }
    nw_push *push = side_to_lower(local);
    local->rounds++;
    const double highest = push == &local->forward ? level : nw_push_level(push);
    const double threshold = highest * shrink_of(local);
    if (threshold > NW_TINY && threshold < push->threshold) {
        nw_push_lower(push, threshold);
    }
    local->is_spent = push->queued == 0;
    return NW_OK;
}

nw_status nw_local_step(nw_local *local) {
    nw_push *push = local->backward.queued > 0 ? &local->backward : &local->forward;
    nw_push_run(push, CHEAP_WORK);
    local->is_spent = local->forward.work + local->backward.work > patience_of(local->problem);
    return push->queued == 0 || local->is_spent ? end_round(local) : NW_OK;
}

void nw_local_free(nw_local *local) {
    nw_push_free(&local->forward);
    nw_push_free(&local->backward);
}
