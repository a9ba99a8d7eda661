#include "pagerank_katz/stages/problem.h"

#include "pagerank_katz/pagerank_katz.h"

#include <assert.h>

/* Lemma 5.8: a walk that can move makes 1 / restart visits, or fewer if it meets a dead end. */
static double visits_without_dead_ends(const nw_problem *problem) {
    const nw_side from = problem->from;
    double visits = 0;
    for (uint32_t i = 0; i < from.count; i++) {
        const bool can_move = nw_system_row(&problem->system, NW_FORWARD, from.nodes[i]).count > 0;
        visits += from.shares[i] / (can_move ? problem->search->question.restart : 1);
    }
    return visits;
}

static void set_total(nw_problem *problem, nw_bounds total) {
    assert(0 < total.lower && total.lower <= total.upper);
    problem->total = total;
    problem->scale = (nw_bounds){1 / total.upper, 1 / total.estimate, 1 / total.lower};
}

/*
 * Lemma 5.10: scales each share by (d / reference)^power, with the reference that keeps every
 * factor at most 1. Returns the reference.
 */
static double scale_side(nw_problem *problem, nw_side *side, double power, double *shares) {
    const nw_system *system = &problem->system;
    double reference = power > 0 ? 0 : INFINITY;
    double roundings = 0;
    for (uint32_t i = 0; i < side->count; i++) {
        const double degree = nw_system_diagonal(system, side->nodes[i]);
        reference = power > 0 ? nw_max(reference, degree) : nw_min(reference, degree);
        roundings = nw_max(roundings, nw_system_diagonal_roundings(system, side->nodes[i]));
    }
    for (uint32_t i = 0; i < side->count; i++) {
        const double ratio = nw_system_diagonal(system, side->nodes[i]) / reference;
        shares[i] = side->shares[i] * pow(ratio, power);
    }
    side->shares = shares;
    problem->roundings += roundings + 8;
    return reference;
}

static nw_status init_affinity(nw_problem *problem) {
    const nw_question *question = &problem->search->question;
    const uint32_t count = problem->from.count;
    nw_arena *arena = &problem->search->arena;
    double *shares = nw_arena_alloc(arena, question->source_count + 1ULL, sizeof(double));
    NW_TRY(arena->status);
    problem->novelty = question->novelty;
    problem->query_degree = scale_side(problem, &problem->from, question->novelty, shares);
    problem->target_degree = scale_side(problem, &problem->to, -question->novelty, shares + count);
    for (uint32_t i = 0; i < count; i++) {
        /* A node without edges makes one visit, where all others make 1 / restart. */
        if (nw_system_row(&problem->system, NW_FORWARD, problem->from.nodes[i]).count == 0) {
            shares[i] /= question->restart;
        }
    }
    set_total(problem, nw_bounds_exactly(1 / question->restart));
    return question->novelty >= 0 && question->novelty <= 1 ? NW_OK : NW_BAD_QUESTION;
}

nw_status nw_problem_init(nw_problem *problem, nw_search *search,
                          const nw_certificate *certificate) {
    const nw_question *question = &search->question;
    *problem = (nw_problem){.search = search,
                            .certificate = certificate,
                            .system = certificate->system,
                            .unit_share = 1};
    const nw_side sources = {question->sources, question->shares, question->source_count};
    const nw_side target = {&question->target, &problem->unit_share, nw_asks_pair(question)};
    const bool reversed = nw_asks_pair(question) && question->reversed;
    problem->from = reversed ? target : sources;
    problem->to = reversed ? sources : target;
    problem->roundings = 32.0 + 4.0 * question->source_count;
    if (search->variant & NW_AFFINITY) {
        return init_affinity(problem);
    }
    problem->seeks_total = problem->system.is_pagerank && certificate->has_dead_end;
    const double most = problem->system.is_pagerank ? visits_without_dead_ends(problem) : 1;
    set_total(problem, (nw_bounds){problem->seeks_total ? 1 : most, most, most});
    return NW_OK;
}

/* Lemma 5.10: N v is f d, and d / d^novelty rises with d. */
double nw_problem_unseen(const nw_problem *problem, double theta) {
    const double most_nv = problem->certificate->most_nv;
    const nw_bounds raw = {0, 0, theta * most_nv};
    const double degree = most_nv / problem->system.factor;
    const double underflow = nw_problem_scaled(problem, (nw_bounds){0}, NW_LEAST_WEIGHT, 0).upper;
    return nw_problem_scaled(problem, raw, degree, 0).upper + underflow;
}

void nw_problem_bound_total(nw_problem *problem, nw_bounds total) {
    if (problem->seeks_total) {
        set_total(problem, nw_bounds_meet(total, problem->total));
    }
}

nw_status nw_problem_publish_pair(const nw_problem *problem, nw_bounds raw) {
    const nw_bounds score = raw.upper == 0
                                ? nw_bounds_exactly(0)
                                : nw_problem_scaled(problem, raw, problem->target_degree, 0);
    assert(score.lower <= score.upper);
    return nw_ranking_publish_pair(problem->search, score);
}
