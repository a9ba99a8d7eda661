#include "pagerank_katz/stages/local.h"

/* Cheap rounds take even steps, which make a good replay. Costly ones aim at what is needed. */
enum { AIMED_WORK = 2000, CHEAP_WORK = 20000, EVEN_ROUNDS = 6 };
#define EVEN_SHRINK 0.25
#define TIE_SHRINK 0.55   /* where the bounds do not say how far is enough */
#define DENSE_SHRINK 0.55 /* the least step that repays a visit to every node */
#define EXACT_SHRINK 0.01

nw_status nw_local_init(nw_local *local, nw_problem *problem) {
    nw_search *search = problem->search;
    const nw_side from = problem->from;
    const nw_side to = problem->to;
    *local = (nw_local){.problem = problem};
    NW_TRY(nw_push_init(&local->forward, search, problem->certificate, NW_FORWARD));
    for (uint32_t i = 0; i < from.count; i++) {
        (problem->system.is_pagerank ? nw_push_add : nw_push_propagate)(
            &local->forward, from.nodes[i], from.shares[i]);
    }
    if (to.count > 0) {
        NW_TRY(nw_push_init(&local->backward, search, problem->certificate, NW_BACKWARD));
    }
    for (uint32_t i = 0; i < to.count; i++) {
        const double amount = to.shares[i] * nw_system_diagonal(&problem->system, to.nodes[i]);
        nw_push_add(&local->backward, to.nodes[i], amount);
    }
    return NW_OK;
}

/* Lemma 5.4. A pair's sums have a term for each node of the backward push, divided by its D. */
double nw_local_rounding(const nw_local *local) {
    const nw_push *backward = &local->backward;
    const uint64_t pushes = local->forward.roundings + backward->roundings;
    const uint64_t sums = backward->end + 2ULL * local->diagonal_roundings;
    return nw_problem_rounding(local->problem) + nw_system_epsilon((double)(pushes + sums));
}

/* Lemma 5.8: residual that can move makes between f and f / restart further visits. */
static void bound_total(const nw_local *local) {
    nw_problem *problem = local->problem;
    const nw_push *push = &local->forward;
    double visits = 0;
    double moving = 0;
    for (uint32_t slot = 1; problem->seeks_total && slot < push->end; slot++) {
        const nw_node node = push->records[slot].node;
        const double residual = push->cells[slot].residual;
        visits += push->records[slot].settled + residual;
        moving += problem->system.graph->out.rows[node].count > 0 ? residual : 0;
    }
    const double factor = problem->system.factor;
    const double more = moving * factor / problem->search->question.restart;
    const nw_bounds total = {visits + moving * factor, visits + more * (2 - factor) / 2,
                             visits + more};
    const double error = nw_local_rounding(local) + nw_system_epsilon(push->end);
    nw_problem_bound_total(problem, nw_bounds_widen(total, error));
}

static nw_status publish_ranking(const nw_local *local, double theta) {
    const nw_problem *problem = local->problem;
    nw_search *search = problem->search;
    nw_ranking_begin(search);
    /* Lemma 5.14: once all are open, no walk leads to an unseen node. */
    if (search->region.open_count < search->region.count) {
        nw_ranking_bound_rest(search, nw_problem_unseen(problem, theta));
    }
    double least = nw_problem_least_to_matter(problem);
    for (uint32_t slot = 1; slot < local->forward.end; slot++) {
        const nw_push_record *record = &local->forward.records[slot];
        const double most =
            record->settled + local->forward.cells[slot].residual + theta * record->nv;
        if (nw_problem_may_reach(problem, most, record->diagonal, least)) {
            const nw_bounds raw = nw_local_bounds(local, slot, theta);
            nw_ranking_offer(search, record->node, nw_problem_score(problem, record->node, raw));
            least = nw_problem_least_to_matter(problem);
        }
    }
    return nw_ranking_publish(search);
}

/* For the picture, which places each node by its closeness. */
static void mark_closeness(const nw_local *local) {
    const nw_push *push = &local->forward;
    for (uint32_t slot = 1; slot < push->end; slot++) {
        const nw_push_record *record = &push->records[slot];
        nw_problem_mark(local->problem, record->node, record->diagonal,
                        record->settled + push->cells[slot].residual);
    }
}

/* Lemma 5.5: known <= score <= known + theta * residual_back' D^-1 N v, but for underflow. */
static nw_status publish_pair(nw_local *local, double theta) {
    const nw_problem *problem = local->problem;
    const nw_push *forward = &local->forward;
    const nw_push *backward = &local->backward;
    double known = 0;
    double error = 0;
    double largest = 0;
    bool have_met = false;
    for (uint32_t i = 0; i < problem->to.count; i++) {
        const nw_node node = problem->to.nodes[i];
        known += problem->to.shares[i] * forward->records[forward->slot_of[node]].settled;
    }
    for (uint32_t slot = 1; slot < backward->end; slot++) {
        const nw_push_record back = backward->records[slot];
        const nw_node node = back.node;
        const double diagonal = back.diagonal;
        const double residual = backward->cells[slot].residual;
        const uint32_t forward_slot = forward->slot_of[node];
        const uint32_t roundings = nw_system_diagonal_roundings(&problem->system, node);
        known += (back.settled + residual) / diagonal * forward->cells[forward_slot].residual;
        error += residual / diagonal * back.nv;
        largest = nw_max(largest, (1 + diagonal) * nw_certificate_at(problem->certificate, node).v);
        if (roundings > local->diagonal_roundings) {
            local->diagonal_roundings = roundings;
        }
        have_met |= forward_slot != 0;
    }
    problem->search->slack = nw_local_rounding(local);
    if (!have_met && (nw_push_is_closed(forward) || nw_push_is_closed(backward))) {
        return nw_problem_publish_pair(problem, nw_bounds_exactly(0));
    }
    const double underflow =
        problem->certificate->underflow * (1 + largest) + NW_TINY * (1 + largest) * theta;
    const nw_bounds raw = {known - underflow, known, known + theta * error + underflow};
    return nw_problem_publish_pair(problem, raw);
}

/* A pair lowers the side that has cost less, unless only the forward one can help. */
static nw_push *side_to_lower(nw_local *local) {
    const nw_problem *problem = local->problem;
    if (problem->to.count == 0 || local->forward.work <= local->backward.work) {
        return &local->forward;
    }
    const nw_bounds score = problem->search->answer.results.items[0].bounds;
    const double total_width = nw_bounds_width(problem->total) / problem->total.upper;
    return 2 * total_width * score.upper > nw_bounds_width(score) ? &local->forward
                                                                  : &local->backward;
}

/* The factor by which theta must fall at least, as far as the last round shows. */
static double needed_shrink(const nw_local *local, double theta) {
    const nw_search *search = local->problem->search;
    const nw_entries *list = &search->answer.results;
    double needed = nw_ranking_cutoff(search) / nw_problem_unseen(local->problem, theta);
    const bool wants_scores = search->question.precision > 0 || search->question.tolerance == 0;
    for (size_t i = 0; wants_scores && i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        const double share = nw_max(search->question.precision, NW_NINE_DIGITS);
        needed = nw_min(needed, share * bounds.lower / nw_bounds_width(bounds));
    }
    return needed;
}

static double shrink_of(const nw_local *local, double theta) {
    const nw_search *search = local->problem->search;
    if (local->rounds > EVEN_ROUNDS && search->question.tolerance == 0) {
        return EXACT_SHRINK;
    }
    if (search->work <= AIMED_WORK || local->problem->to.count > 0) {
        return EVEN_SHRINK;
    }
    const double needed = needed_shrink(local, theta);
    const double shrink = needed >= 1 ? TIE_SHRINK : nw_clamp(0.98 * needed, EVEN_SHRINK, 0.9);
    return local->dense.push != NULL ? nw_min(shrink, DENSE_SHRINK) : shrink;
}

/*
 * The work after which the solver is the better bet. Where Katz needs a certificate of its own, the
 * residual soon gathers along the leading eigenvector, which no local push can reduce. A PageRank
 * pair that is not settled early is a distant one, and its pushes would cover the graph many times.
 */
static uint64_t work_budget(const nw_problem *problem) {
    const bool is_symmetric = nw_system_is_symmetric(&problem->system);
    const uint64_t arcs = nw_system_arc_count(&problem->system);
    if (is_symmetric && problem->certificate->entries != NULL) {
        return CHEAP_WORK + arcs / 16;
    }
    const bool is_pagerank_pair = problem->system.is_pagerank && problem->to.count > 0;
    return CHEAP_WORK + (is_symmetric && is_pagerank_pair ? arcs / 2 : 2 * arcs);
}

/* Turning dense costs a few visits to every node, which the rest of the budget must repay. */
static bool should_turn_dense(const nw_local *local) {
    const nw_push *push = &local->forward;
    const uint32_t nodes = local->problem->system.graph->node_count;
    return local->dense.push == NULL && local->problem->to.count == 0 && push->end > nodes / 6 &&
           push->work > nodes / 2 && push->work + nodes < work_budget(local->problem);
}

static nw_status end_round(nw_local *local) {
    nw_search *search = local->problem->search;
    const double theta = nw_push_theta(&local->forward);
    const double proved = theta + local->problem->certificate->underflow;
    search->slack = nw_local_rounding(local);
    bound_total(local);
    NW_TRY(local->problem->to.count > 0 ? publish_pair(local, proved)
                                        : publish_ranking(local, proved));
    if (search->answer.finished && !search->answer.converged) {
        /* The push's rounding allowance grows with its work, and the solver's does not. */
        search->answer.finished = false;
        local->is_exhausted = true;
    }
    if (search->answer.finished) {
        mark_closeness(local);
    }
    if (search->answer.finished || local->is_exhausted) {
        return NW_OK;
    }
    nw_push *push = side_to_lower(local);
    local->rounds++;
    NW_TRY(should_turn_dense(local) ? nw_dense_push_init(&local->dense, push) : NW_OK);
    const double highest = push == &local->forward ? theta : nw_push_theta(push);
    const double threshold = highest * shrink_of(local, proved);
    if (threshold > NW_TINY && threshold < push->threshold) {
        nw_push_lower(push, threshold);
    }
    local->is_exhausted = !push->is_due;
    return NW_OK;
}

nw_status nw_local_step(nw_local *local) {
    nw_push *push = local->backward.is_due ? &local->backward : &local->forward;
    const bool is_dense = local->dense.push != NULL;
    is_dense ? nw_dense_push_sweep(&local->dense) : nw_push_run(push, CHEAP_WORK);
    local->is_exhausted = local->forward.work + local->backward.work > work_budget(local->problem);
    if (push->is_due && !local->is_exhausted) {
        return NW_OK;
    }
    if (is_dense) {
        nw_dense_push_update(&local->dense);
    }
    return end_round(local);
}
