#include "pagerank_katz/solve/global.h"

#include "pagerank_katz/solve/domain.h"
#include "pagerank_katz/solve/warm_start.h"

#include <math.h>

enum { STEPS_TO_HALVE = 100, EVERY_STEP_UNTIL = 64, LEAST_SWEEPS = 20000 };
#define WORK_BUDGET 5e7

nw_status nw_global_init(nw_global *global, nw_local *local) {
    nw_problem *problem = local->problem;
    const nw_graph *graph = problem->system.graph;
    nw_enclosure *enclosure = &global->enclosure;
    *global = (nw_global){.problem = problem, .best_theta = INFINITY, .restart_theta = INFINITY};
    nw_domain domain;
    NW_TRY(nw_domain_find(&local->forward, &domain));
    NW_TRY(nw_system_solver_init(&global->solver, &problem->system, domain));
    enclosure->lower = nw_arena_alloc(&problem->search->arena, graph->node_count, sizeof(double));
    enclosure->upper = nw_arena_alloc(&problem->search->arena, graph->node_count, sizeof(double));
    NW_TRY(problem->search->arena.status);
    problem->search->slack = nw_problem_rounding(problem);
    return nw_warm_start(local, &global->solver, enclosure);
}

static inline nw_bounds proved_at(const nw_global *global, nw_node node) {
    return nw_enclosure_proved(&global->enclosure, global->problem->certificate, &global->solver,
                               node);
}

/* The solver's estimate of D y. */
static inline double estimate_at(const nw_global *global, nw_node node) {
    const nw_krylov *solver = &global->solver;
    return nw_system_diagonal(&global->problem->system, node) * solver->solution[node] +
           solver->residual[node];
}

/* D y at the node, with the rounding of D added to the given side. */
static inline double times_diagonal(const nw_global *global, nw_node node, double y, double side) {
    const nw_system *system = &global->problem->system;
    const double error = nw_system_epsilon(nw_system_diagonal_roundings(system, node));
    return nw_system_diagonal(system, node) * y * (1 + side * error);
}

/* On D y. All 0 outside the domain. */
static inline nw_bounds bounds_at(const nw_global *global, nw_node node) {
    if (global->is_stale) {
        nw_enclosure_narrow(&global->enclosure, node, proved_at(global, node));
    }
    const double lower = times_diagonal(global, node, global->enclosure.lower[node], -1);
    const double upper = times_diagonal(global, node, global->enclosure.upper[node], 1);
    const double estimate =
        global->phase == NW_GLOBAL_SWEEPING ? (lower + upper) / 2 : estimate_at(global, node);
    return (nw_bounds){lower, nw_min(nw_max(lower, estimate), upper), upper};
}

static void bound_total(const nw_global *global) {
    const nw_domain domain = global->solver.domain;
    nw_bounds total = {0};
    for (uint32_t i = 0; i < domain.count; i++) {
        total = nw_bounds_sum(total, bounds_at(global, domain.nodes[i]));
    }
    const double error = nw_problem_rounding(global->problem) + nw_system_epsilon(domain.count);
    nw_problem_bound_total(global->problem, nw_bounds_widen(total, error));
}

/* Passes over the nodes that the last update alone puts below the list, and below another left out.
 */
static nw_status publish_ranking(const nw_global *global) {
    const nw_problem *problem = global->problem;
    const nw_global known = *global; /* copies, which no offer can change */
    const nw_certificate certificate = *problem->certificate;
    nw_ranking_begin(problem->search);
    double least = nw_problem_least_to_matter(problem);
    for (uint32_t i = 0; i < known.solver.domain.count; i++) {
        const nw_node node = known.solver.domain.nodes[i];
        const double degree = nw_system_diagonal(&certificate.system, node);
        const double most =
            nw_enclosure_at_most(&known.enclosure, &certificate, &known.solver, node);
        if (!known.is_stale || nw_problem_may_reach(problem, most, degree, least)) {
            nw_ranking_offer(problem->search, node,
                             nw_problem_score(problem, node, bounds_at(global, node)));
            least = nw_problem_least_to_matter(problem);
        }
    }
    return nw_ranking_publish(problem->search);
}

static nw_status publish_pair(const nw_global *global) {
    const nw_side to = global->problem->to;
    nw_bounds mean = {0};
    for (uint32_t i = 0; i < to.count; i++) {
        const nw_bounds raw = bounds_at(global, to.nodes[i]);
        const double share = to.shares[i];
        const double upper = raw.upper > 0 ? nw_max(share * raw.upper, NW_TINY) : 0;
        mean = nw_bounds_sum(mean, (nw_bounds){share * raw.lower, share * raw.estimate, upper});
    }
    return nw_problem_publish_pair(global->problem, mean);
}

static nw_status publish(const nw_global *global) {
    if (global->problem->seeks_total) {
        bound_total(global);
    }
    return global->problem->to.count > 0 ? publish_pair(global) : publish_ranking(global);
}

/* For the picture, which places each node by its closeness. */
static void mark_closeness(const nw_global *global) {
    for (uint32_t i = 0; i < global->solver.domain.count; i++) {
        const nw_node node = global->solver.domain.nodes[i];
        const double raw =
            global->is_stale ? estimate_at(global, node) : bounds_at(global, node).estimate;
        nw_problem_mark(global->problem, node, nw_system_diagonal(&global->problem->system, node),
                        raw);
    }
}

static void solve(nw_global *global) {
    nw_krylov *solver = &global->solver;
    const bool restarts = global->phase == NW_GLOBAL_RESTARTING;
    global->problem->search->work += solver->domain.arcs;
    global->is_stale = false;
    if (restarts) {
        nw_krylov_restart(solver);
    } else if (!nw_krylov_step(solver)) {
        global->phase = NW_GLOBAL_RESTARTING;
        return;
    }
    const double theta =
        nw_enclosure_update(&global->enclosure, global->problem->certificate, solver, restarts);
    const bool is_at_rounding = theta <= global->enclosure.error;
    if (theta < global->best_theta / 2) {
        /* Conjugate gradients end within one step a node; BiCGSTAB promises nothing. */
        const bool directed = !solver->matrix.is_symmetric;
        global->best_theta = theta;
        global->deadline = global->steps + STEPS_TO_HALVE + (directed ? 0 : solver->domain.count);
    }
    global->phase = is_at_rounding ? NW_GLOBAL_RESTARTING : NW_GLOBAL_SOLVING;
    global->has_solved = restarts && is_at_rounding;
    if (global->has_solved || global->steps > global->deadline ||
        (restarts && !(theta < global->restart_theta / 2))) {
        global->phase = NW_GLOBAL_SWEEPING;
    }
    global->restart_theta = restarts ? theta : global->restart_theta;

    /* While conjugate gradients gain, only the intervals that are read need narrowing. */
    global->is_stale = global->phase == NW_GLOBAL_SOLVING && solver->matrix.is_symmetric;
    for (uint32_t i = 0; !global->is_stale && i < solver->domain.count; i++) {
        const nw_node node = solver->domain.nodes[i];
        nw_enclosure_narrow(&global->enclosure, node, proved_at(global, node));
    }
}

/* False once more sweeps are of no use. */
static bool sweep(nw_global *global) {
    nw_search *search = global->problem->search;
    const double progress =
        nw_enclosure_sweep(&global->enclosure, global->problem->certificate, &global->solver);
    search->work += 2 * global->solver.domain.arcs;
    const bool has_steps = global->steps < LEAST_SWEEPS;
    const bool has_work = (double)search->work < WORK_BUDGET;
    /* After a full solve, slow sweeps can gain only the last digits, so they must be cheap. */
    const bool must_be_cheap = global->has_solved && progress <= 0.01;
    return progress > 1e-6 && (must_be_cheap ? has_steps && has_work : has_steps || has_work);
}

nw_status nw_global_step(nw_global *global) {
    bool goes_on = true;
    if (global->phase == NW_GLOBAL_SWEEPING) {
        goes_on = sweep(global);
    } else {
        solve(global);
    }
    if (++global->steps < global->next_round && goes_on) {
        return NW_OK;
    }
    const uint64_t late = global->steps > EVERY_STEP_UNTIL ? global->steps - EVERY_STEP_UNTIL : 0;
    global->next_round = global->steps + 1 + late / 8;
    NW_TRY(publish(global));
    nw_answer *answer = &global->problem->search->answer;
    answer->finished |= !goes_on;
    if (answer->finished) {
        mark_closeness(global);
    }
    return NW_OK;
}
