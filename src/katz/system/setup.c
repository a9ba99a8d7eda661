#include "katz/system/setup.h"

#include "base/numbers.h"
#include "katz/katz.h"

#include <math.h>

/* Directed graphs get a few sweeps, then the solver, then sweeps again if that fails. */
enum { FIRST_SWEEPS = 30, DIRECTED_STEPS = 400, LEAST_PATIENCE = 4000 };
#define PATIENT_WORK 2e7
#define NEAREST_TO_LIMIT (1 - 1e-13)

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
    const bool is_pagerank = (search->variant & NW_KATZ_PAGERANK) != 0;
    const double factor =
        is_pagerank ? 1 - question->restart : named_alpha(question->alpha, graph->max_strength);
    *setup = (nw_setup){
        .search = search, .system = {graph, factor, is_pagerank}, .radius = {.graph = graph}};
    if (is_pagerank) {
        return question->restart >= 1e-5 && factor > 0 ? NW_OK : NW_BAD_QUESTION;
    }
    setup->phase = factor == 0 ? NW_SETUP_MEASURING : NW_SETUP_LOOKING;
    return factor >= 0 && isfinite(factor) ? NW_OK : NW_BAD_QUESTION;
}

static nw_status refuse(nw_setup *setup) {
    if (!setup->radius.is_known && !setup->system.by_strength) {
        setup->phase = NW_SETUP_MEASURING;
        return NW_OK;
    }
    setup->search->answer.limit = setup->radius.value > 0 ? 1 / setup->radius.value : INFINITY;
    return NW_DIVERGES;
}

/* g / f - 1: half way to the limit at most. A long chain of arcs compounds it, so it stays small.
 */
static double overshoot(const nw_setup *setup) {
    const nw_system *system = &setup->system;
    const double radius =
        setup->radius.is_known ? setup->radius.value : system->graph->max_strength;
    const double rate = system->factor * (system->by_strength ? 1 : radius);
    const double most = system->graph->directed && !system->by_strength ? 1e-6 : 0.1;

    return rate > 0 ? nw_min((1 / rate - 1) / 2, most) : most;
}

static void enter_solving(nw_setup *setup) {
    setup->phase = NW_SETUP_SOLVING;
    setup->passes = 0;
}

static nw_status look(nw_setup *setup) {
    const nw_graph *graph = setup->system.graph;
    const double factor = setup->system.factor;
    setup->search->answer.alpha = setup->system.by_strength ? 0 : factor;
    NW_TRY(nw_certificate_find(&setup->certificate, setup->system, &setup->is_ready));
    if (setup->is_ready) {
        return NW_OK;
    }
    /* The largest strength bounds the radius. */
    const double radius = setup->radius.is_known ? setup->radius.value : graph->max_strength;
    const bool is_safe = setup->system.by_strength || factor * radius < NEAREST_TO_LIMIT;
    if (!is_safe || setup->has_solved) {
        return refuse(setup);
    }
    nw_system raised = setup->system;
    raised.factor *= 1 + overshoot(setup);
    const nw_domain everything = {NULL, graph->node_count, graph->arc_count};
    NW_TRY(nw_krylov_init(&setup->solver, raised, everything));
    for (nw_node node = 0; node < graph->node_count; node++) {
        setup->solver.right[node] = 1;
    }
    setup->phase = graph->directed ? NW_SETUP_SWEEPING : NW_SETUP_SOLVING;
    return NW_OK;
}

static nw_status measure(nw_setup *setup) {
    NW_TRY(nw_radius_step(&setup->radius, &setup->search->work));
    if (setup->radius.is_known) {
        setup->phase = NW_SETUP_LOOKING;
        if (setup->system.factor == 0) {
            setup->system.factor = 1 / (1 + setup->radius.value);
        }
    }
    return NW_OK;
}

/* Whether an error of this size leaves most of the gap that the node is meant to have. */
static bool is_slight(const nw_krylov *solver, nw_node node, double error, double spare) {
    const double held = nw_diagonal(&solver->system, node) * solver->solution[node];
    return fabs(error) <= 0.25 * (1 + spare * held);
}

static bool is_out_of_patience(const nw_setup *setup) {
    const nw_domain all = setup->solver.domain;
    /* PageRank always has a certificate, and the sweeps always find it. */
    return !setup->system.by_strength && setup->passes >= LEAST_PATIENCE &&
           setup->passes * ((double)all.arcs + all.count) >= PATIENT_WORK;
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
    const double spare = overshoot(setup);
    bool is_near = true;
    bool overflows = false;
    for (nw_node node = 0; node < solver->domain.count; node++) {
        const double diagonal = nw_diagonal(&solver->system, node);
        const double held = 1 + nw_inflow(&solver->system, node, solver->solution);
        is_near =
            is_near && is_slight(solver, node, held - diagonal * solver->solution[node], spare);
        overflows |= !(held < 1 / NW_TINY);
        solver->solution[node] = held / diagonal;
    }
    setup->passes++;
    if (overflows || is_out_of_patience(setup)) {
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
    const bool directed = solver->system.graph->directed;
    if (directed ? setup->passes == DIRECTED_STEPS : is_out_of_patience(setup)) {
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
    const double spare = overshoot(setup);
    for (nw_node node = 0; node < solver->domain.count; node++) {
        if (!is_slight(solver, node, solver->residual[node], spare)) {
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
    if (setup->phase == NW_SETUP_MEASURING) {
        return measure(setup);
    }
    setup->search->work += setup->solver.domain.arcs;
    return setup->phase == NW_SETUP_SWEEPING ? sweep(setup) : solve(setup);
}

void nw_setup_free(nw_setup *setup) {
    nw_krylov_free(&setup->solver);
    nw_radius_free(&setup->radius);
    nw_certificate_free(&setup->certificate);
}
