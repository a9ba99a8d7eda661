#include "pagerank_katz/system/setup.h"

#include "base/numbers.h"
#include "pagerank_katz/pagerank_katz.h"

#include <math.h>

/* Directed graphs get a few sweeps, then the solver, then sweeps again if that fails. */
enum { FIRST_SWEEPS = 30, DIRECTED_STEPS = 400, LEAST_PASSES = 4000 };
#define WORK_BUDGET 2e7
#define LEAST_SHORTFALL 1e-12
#define MOST_SHORTFALL 1e-3
#define LEAST_RESTART 1e-5 /* above all rounding in A v for v = 1, as Lemma 5.2 needs */

static double named_alpha(double alpha, double max_strength) {
    if (alpha == NW_ALPHA_DEFAULT) {
        return 1 / (1 + max_strength);
    }
    if (alpha == NW_ALPHA_EASY) {
        return 0.1 / (1 + max_strength);
    }
    return alpha == NW_ALPHA_HARD ? 0 : alpha;
}

nw_status nw_setup_init(nw_setup *setup, nw_search *search) {
    nw_graph *graph = search->graph;
    const nw_question *question = &search->question;
    const bool is_pagerank = (search->variant & NW_PAGERANK) != 0;
    const double factor =
        is_pagerank ? 1 - question->restart : named_alpha(question->alpha, graph->max_strength);
    const bool both_ways = graph->directed && (search->variant & NW_AFFINITY) != 0;
    *setup = (nw_setup){.search = search,
                        .system = {graph, factor, is_pagerank, both_ways},
                        .radius = {.graph = graph, .arena = &search->arena}};
    if (is_pagerank) {
        return question->restart >= LEAST_RESTART && factor > 0 ? NW_OK : NW_BAD_QUESTION;
    }
    setup->phase = factor == 0 ? NW_SETUP_FINDING_RADIUS : NW_SETUP_LOOKING;
    return factor >= 0 && isfinite(factor) ? NW_OK : NW_BAD_QUESTION;
}

/*
 * The default and the hard alpha lie below the limit by definition, but heavy weights can put them
 * within rounding of it. They are then lowered, as little as a certificate needs.
 */
static bool lower_named_alpha(nw_setup *setup) {
    const bool is_named = !setup->system.is_pagerank && setup->search->question.alpha <= 0;
    const bool is_near_limit = setup->system.factor * setup->radius.value > 1 - MOST_SHORTFALL;
    if (!is_named || !is_near_limit || setup->shortfall >= MOST_SHORTFALL) {
        return false;
    }
    setup->shortfall = nw_clamp(100 * setup->shortfall, LEAST_SHORTFALL, MOST_SHORTFALL);
    setup->system.factor *= 1 - setup->shortfall;
    nw_krylov_free(&setup->solver);
    setup->phase = NW_SETUP_LOOKING;
    setup->passes = 0;
    setup->has_solved = false;
    return true;
}

/* Refuses alpha, unless the radius is still to be found or alpha may be lowered. */
static nw_status refuse(nw_setup *setup) {
    if (!setup->radius.is_known && !setup->system.is_pagerank) {
        setup->phase = NW_SETUP_FINDING_RADIUS;
        return NW_OK;
    }
    if (lower_named_alpha(setup)) {
        return NW_OK;
    }
    setup->search->answer.limit = setup->radius.value > 0 ? 1 / setup->radius.value : INFINITY;
    return NW_DIVERGES;
}

/* g / f - 1: half way to the limit at most, and small where a chain of arcs compounds it. */
static double overshoot(const nw_setup *setup) {
    const nw_system *system = &setup->system;
    const double radius =
        setup->radius.is_known ? setup->radius.value : system->graph->max_strength;
    const double rate = system->factor * (system->is_pagerank ? 1 : radius);
    const double most = system->graph->directed && !system->is_pagerank ? 1e-6 : 0.1;

    return rate > 0 ? nw_min((1 / rate - 1) / 2, most) : most;
}

static void enter_solving(nw_setup *setup) {
    setup->phase = NW_SETUP_SOLVING;
    setup->passes = 0;
}

static nw_status look(nw_setup *setup) {
    const nw_graph *graph = setup->system.graph;
    const double factor = setup->system.factor;
    setup->search->answer.alpha = setup->system.is_pagerank ? 0 : factor;
    NW_TRY(nw_certificate_find(&setup->certificate, setup->system, &setup->is_ready));
    if (setup->is_ready) {
        return NW_OK;
    }
    /* Lemma 5.9 with x = 1: the largest strength bounds the radius. */
    const double radius = setup->radius.is_known ? setup->radius.value : graph->max_strength;
    const bool is_safe = setup->system.is_pagerank || factor * radius < NW_NEAREST_TO_LIMIT;
    if (!is_safe || setup->has_solved) {
        return refuse(setup);
    }
    setup->raised = setup->system;
    setup->raised.factor *= 1 + overshoot(setup);
    const nw_domain everything = {NULL, graph->node_count, graph->arc_count};
    NW_TRY(nw_system_solver_init(&setup->solver, &setup->raised, everything));
    for (nw_node node = 0; node < graph->node_count; node++) {
        setup->solver.right[node] = 1;
    }
    setup->phase = graph->directed ? NW_SETUP_SWEEPING : NW_SETUP_SOLVING;
    return NW_OK;
}

static nw_status find_radius(nw_setup *setup) {
    NW_TRY(nw_radius_step(&setup->radius, &setup->search->work));
    if (setup->radius.is_known) {
        setup->phase = NW_SETUP_LOOKING;
        if (setup->system.factor == 0) {
            setup->system.factor = 1 / (1 + setup->radius.value);
        }
    }
    return NW_OK;
}

/* Whether an error of this size leaves most of the A v that the node is meant to have. */
static bool is_negligible(const nw_setup *setup, nw_node node, double error, double margin) {
    const double dv = nw_system_diagonal(&setup->raised, node) * setup->solver.solution[node];
    return fabs(error) <= 0.25 * (1 + margin * dv);
}

static bool is_over_budget(const nw_setup *setup) {
    const nw_domain all = setup->solver.domain;
    /* PageRank always has a certificate, and the sweeps always find it. */
    return !setup->system.is_pagerank && setup->passes >= LEAST_PASSES &&
           setup->passes * ((double)all.arcs + all.count) >= WORK_BUDGET;
}

static nw_status try_solution(nw_setup *setup) {
    NW_TRY(nw_certificate_try(&setup->certificate, setup->solver.solution, &setup->is_ready));
    if (setup->is_ready) {
        nw_krylov_free(&setup->solver);
    }
    return NW_OK;
}

/* Gauss-Seidel. */
static nw_status sweep(nw_setup *setup) {
    nw_krylov *solver = &setup->solver;
    const double margin = overshoot(setup);
    bool is_near = true;
    bool overflows = false;
    for (nw_node node = 0; node < solver->domain.count; node++) {
        const double diagonal = nw_system_diagonal(&setup->raised, node);
        const double dv = 1 + nw_system_n_times(&setup->raised, node, solver->solution);
        is_near =
            is_near && is_negligible(setup, node, dv - diagonal * solver->solution[node], margin);
        overflows |= !(dv < 1 / NW_TINY);
        solver->solution[node] = dv / diagonal;
    }
    setup->passes++;
    if (overflows || is_over_budget(setup)) {
        setup->has_solved = true;
        return refuse(setup);
    }
    if (setup->passes == FIRST_SWEEPS && !setup->has_solved) {
        enter_solving(setup);
    }
    return is_near ? try_solution(setup) : NW_OK;
}

static nw_status solve(nw_setup *setup) {
    nw_krylov *solver = &setup->solver;
    const bool directed = setup->system.graph->directed;
    if (directed ? setup->passes == DIRECTED_STEPS : is_over_budget(setup)) {
        for (nw_node node = 0; node < solver->domain.count; node++) {
            solver->solution[node] = 0;
        }
        setup->has_solved = true;
        setup->phase = NW_SETUP_SWEEPING;
        return directed ? NW_OK : refuse(setup);
    }
    if (setup->passes++ == 0 || !nw_krylov_step(solver)) {
        nw_krylov_restart(solver);
    }
    const double margin = overshoot(setup);
    for (nw_node node = 0; node < solver->domain.count; node++) {
        if (!is_negligible(setup, node, solver->residual[node], margin)) {
            return NW_OK;
        }
    }
    NW_TRY(try_solution(setup));
    if (!setup->is_ready) {
        nw_krylov_restart(solver);
    }
    return NW_OK;
}

nw_status nw_setup_step(nw_setup *setup) {
    if (setup->phase == NW_SETUP_LOOKING) {
        return look(setup);
    }
    if (setup->phase == NW_SETUP_FINDING_RADIUS) {
        return find_radius(setup);
    }
    setup->search->work += setup->solver.domain.arcs;
    return setup->phase == NW_SETUP_SWEEPING ? sweep(setup) : solve(setup);
}
