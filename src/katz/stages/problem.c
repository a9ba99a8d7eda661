#include "katz/stages/problem.h"

#include <assert.h>

/* Lemma 5.8: a walk that can move makes 1 / restart visits, or fewer if it meets a dead end. */
static double visits_without_dead_ends(const nw_problem *problem) {
    const nw_side from = problem->from;
    double visits = 0;
    for (uint32_t i = 0; i < from.count; i++) {
        const bool can_move = problem->system.graph->out.rows[from.nodes[i]].count > 0;
        visits += from.shares[i] / (can_move ? problem->search->question.restart : 1);
    }
    return visits;
}

static void set_total(nw_problem *problem, nw_bounds total) {
    assert(0 < total.lower && total.lower <= total.upper);
    problem->total = total;
    problem->scale = (nw_bounds){1 / total.upper, 1 / total.estimate, 1 / total.lower};
}

void nw_problem_init(nw_problem *problem, nw_search *search, const nw_certificate *certificate) {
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
    problem->seeks_total = problem->system.is_pagerank && certificate->has_dead_end;
    const double most = problem->system.is_pagerank ? visits_without_dead_ends(problem) : 1;
    set_total(problem, (nw_bounds){problem->seeks_total ? 1 : most, most, most});
}

void nw_problem_bound_total(nw_problem *problem, nw_bounds total) {
    if (problem->seeks_total) {
        set_total(problem, nw_bounds_meet(total, problem->total));
    }
}

nw_status nw_problem_publish_pair(const nw_problem *problem, nw_bounds raw) {
    nw_search *search = problem->search;
    const nw_bounds score = raw.upper == 0 ? nw_bounds_exactly(0) : nw_problem_score(problem, raw);
    assert(score.lower <= score.upper);
    nw_ranking_begin(search);
    nw_ranking_offer(search, search->question.target, score);
    return nw_ranking_publish(search);
}
