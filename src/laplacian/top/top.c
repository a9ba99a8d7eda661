#include "laplacian/top/top.h"

#include "search/ranking.h"

#include <math.h>

enum {
    USUAL_SOLVES = 10,
    BALL_COST = 1000 /* a ball takes as long as a solve on this many arcs */
};

nw_status nw_circuit_top_start(nw_circuit_top *top) {
    nw_circuit *circuit = &top->circuit;
    if (circuit->measure == NW_HITTING || circuit->search.variant > NW_CIRCUIT_MEASURE) {
        return NW_BAD_QUESTION;
    }
    NW_TRY(nw_circuit_connect(circuit, 2));
    if (circuit->component.size == 1) {
        return NW_OK;
    }
    nw_solver_begin(&circuit->solvers[0], (nw_rhs){circuit->query, NW_SINK_UNIFORM, NW_NO_NODE},
                    nw_solver_choice(&circuit->component, USUAL_SOLVES));
    NW_TRY(nw_query_column_init(&top->column, circuit));
    return nw_refinement_init(&top->refinement, circuit, &top->column);
}

/*
 * How much of its budget of solves the search has used. Solves cost more on a larger graph, and
 * those for listed nodes are never in vain. Cached ones count too, so that earlier queries change
 * nothing.
 */
static double budget_used(const nw_circuit_top *top) {
    const double allowed = 100 + 5e7 / top->circuit.component.arcs;
    const double spent =
        (double)top->solves + (double)top->balls * BALL_COST / top->circuit.component.arcs;
    return spent / (allowed + 6 * (double)top->circuit.search.answer.results.count);
}

/*
 * While optimistic, a node without a solve is listed wherever it might belong, so the list that
 * stays is the true one. Later it is listed only for what is proved, and the tolerance may end the
 * search.
 */
static void offer(nw_circuit_top *top, nw_node node, bool is_optimistic) {
    nw_search *search = &top->circuit.search;
    const nw_circuit_candidate *candidate = nw_refinement_find(&top->refinement, node);
    const bool is_solved = candidate != NULL && candidate->stage != NW_UNSOLVED;
    const bool is_settled = is_solved && candidate->stage == NW_SETTLED;
    nw_bounds closeness = nw_query_column_closeness(
        &top->column, node,
        is_solved ? candidate->diagonal : nw_query_column_diagonal(&top->column, node));
    if (is_settled) {
        closeness = nw_bounds_meet(candidate->closeness, closeness);
    } else if (!is_solved && !is_optimistic) {
        closeness.estimate = closeness.lower;
    }
    nw_ranking_offer(search, node, closeness);
    if (closeness.upper > nw_best_cutoff(&top->undecided) && !is_settled &&
        !nw_circuit_is_narrow(&top->circuit, closeness) && nw_ranking_allows(search, node)) {
        nw_best_offer(&top->undecided, node, nw_bounds_exactly(closeness.upper));
    }
}

static bool column_is_due(const nw_circuit_top *top) {
    return !(nw_query_column_error(&top->column) <= top->wanted_error) &&
           !nw_solver_has_ended(&top->circuit.solvers[0]);
}

static void choose_column_error(nw_circuit_top *top) {
    const nw_search *search = &top->circuit.search;
    const nw_entries *list = &search->ranking.kept;
    /* The same error weighs most on the nearest resistance, and on the faintest similarity. */
    double closeness = 0;
    if (list->count > 0 && search->scale.kind == NW_SCALE_RECIPROCAL) {
        closeness = list->items[0].bounds.estimate;
    } else {
        closeness = list->count == search->question.k ? list->items[list->count - 1].bounds.estimate
                                                      : search->floor;
    }
    const double share = nw_min(nw_ranking_goal(search), 0.1) / 16;
    top->wanted_error =
        closeness > 0 ? nw_query_column_error_for(&top->column, closeness, share) : 0;
}

/* Keeps the undecided nodes that are listed or could be. */
static void choose_undecided(nw_circuit_top *top) {
    const nw_search *search = &top->circuit.search;
    const double least = nw_ranking_cutoff(search) / (1 + nw_ranking_tolerance(search));
    nw_entries *undecided = &top->undecided.kept;
    nw_best_sort(&top->undecided);
    while (undecided->count > 0 && undecided->items[undecided->count - 1].bounds.upper < least) {
        undecided->count--;
    }
    top->next = 0;
}

static bool list_is_narrow(const nw_search *search) {
    for (size_t i = 0; i < search->ranking.kept.count; i++) {
        const nw_bounds bounds = search->ranking.kept.items[i].bounds;
        if (nw_bounds_width(bounds) > nw_ranking_allowance(search, bounds.estimate)) {
            return false;
        }
    }
    return true;
}

static nw_status close_round(nw_circuit_top *top) {
    nw_search *search = &top->circuit.search;
    const nw_component *component = &top->circuit.component;
    const double used = budget_used(top);
    nw_ranking_begin(search);
    top->batch = 3 + top->solves / 4;
    nw_best_reset(&top->undecided, &search->arena.allocator, top->batch + 32 + top->balls / 2);
    for (uint32_t i = 0; i < component->size; i++) {
        if (component->nodes[i] != top->circuit.query) {
            offer(top, component->nodes[i], used < 0.5);
        }
    }
    NW_TRY(top->undecided.status);
    NW_TRY(nw_ranking_publish(search));
    choose_column_error(top);
    choose_undecided(top);
    const bool is_stuck = top->undecided.kept.count == 0 && !column_is_due(top);
    search->answer.finished =
        (search->answer.converged && list_is_narrow(search)) || is_stuck || used >= 1;
    return NW_OK;
}

static nw_status advance_column(nw_circuit_top *top) {
    nw_solver *solver = &top->circuit.solvers[0];
    bool has_iterated = false;
    NW_TRY(nw_solver_step(solver, &top->circuit.search.work, &has_iterated));
    const uint32_t count = solver->iterations;
    const bool is_shown = (count & (count - 1)) == 0 || count % 8 == 0;
    if (!has_iterated || (column_is_due(top) && !is_shown)) {
        return NW_OK;
    }
    nw_query_column_read(&top->column);
    return close_round(top);
}

static nw_status advance_candidate(nw_circuit_top *top) {
    const nw_node node = top->undecided.kept.items[top->next].node;
    const bool needs_ball = nw_refinement_needs_ball(&top->refinement, node);
    bool has_advanced = true;
    if (needs_ball || top->next < top->batch) {
        NW_TRY(nw_refinement_step(&top->refinement, node, &has_advanced));
        *(needs_ball ? &top->balls : &top->solves) += has_advanced;
    }
    top->next += has_advanced;
    return NW_OK;
}

nw_status nw_circuit_top_step(nw_circuit_top *top) {
    if (top->circuit.component.size == 1) {
        return nw_publish_plainly(&top->circuit.search, 0);
    }
    if (column_is_due(top)) {
        return advance_column(top);
    }
    return top->next < top->undecided.kept.count ? advance_candidate(top) : close_round(top);
}
