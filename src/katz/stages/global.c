#include "katz/stages/global.h"

#include "katz/stages/handover.h"
#include "katz/stages/reach.h"

#include <math.h>

enum { PATIENCE = 100, EVERY_STEP_UNTIL = 64, LEAST_SWEEPS = 20000 };
#define PATIENT_WORK 5e7

/* A tolerance of 0 stops at the first relative error, and settles for at most the second. */
#define FINEST_ROUNDING 2e-11
#define WIDEST_ROUNDING 1e-6

nw_status nw_global_init(nw_global *global, nw_local *local) {
    nw_problem *problem = local->problem;
    const nw_graph *graph = problem->system.graph;
    nw_enclosure *enclosure = &global->enclosure;
    *global = (nw_global){.problem = problem, .best_level = INFINITY, .restart_level = INFINITY};
    nw_domain domain;
    NW_TRY(nw_reach_all(&local->forward, &domain, &global->nodes));
    NW_TRY(nw_krylov_init(&global->solver, problem->system, domain));
    enclosure->lower = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(double));
    enclosure->upper = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(double));
    if (enclosure->lower == NULL || enclosure->upper == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_hand_over(local, &global->solver, enclosure);
    problem->search->slack = nw_problem_rounding(problem) + 8 * DBL_EPSILON * graph->widest_row +
                             (problem->search->question.tolerance == 0 ? FINEST_ROUNDING : 0);
    return NW_OK;
}

static inline nw_bounds proved_at(const nw_global *global, nw_node node) {
    return nw_enclosure_proved(&global->enclosure, global->problem->certificate, &global->solver,
                               node);
}

/* The solver's estimate of D y. */
static inline double estimate_at(const nw_global *global, nw_node node) {
    const nw_krylov *solver = &global->solver;
    return nw_diagonal(&solver->system, node) * solver->solution[node] + solver->residual[node];
}

/* On D y. All 0 outside the domain. */
static inline nw_bounds bounds_at(const nw_global *global, nw_node node) {
    if (global->is_behind) {
        nw_enclosure_narrow(&global->enclosure, node, proved_at(global, node));
    }
    const double diagonal = nw_diagonal(&global->problem->system, node);
    const double lower = diagonal * global->enclosure.lower[node];
    const double upper = diagonal * global->enclosure.upper[node];
    const double estimate =
        global->phase == NW_GLOBAL_SQUEEZING ? (lower + upper) / 2 : estimate_at(global, node);
    return (nw_bounds){lower, nw_min(nw_max(lower, estimate), upper), upper};
}

static void bound_total(const nw_global *global) {
    const nw_domain domain = global->solver.domain;
    nw_bounds total = {0};
    for (uint32_t i = 0; i < domain.count; i++) {
        total = nw_bounds_sum(total, bounds_at(global, domain.nodes[i]));
    }
    nw_problem_bound_total(global->problem, nw_bounds_widen(total, DBL_EPSILON * domain.count));
}

/* Whether the last look alone shows that the node is below the list, and below another left out. */
static inline bool is_outdone(const nw_global *global, nw_node node) {
    const nw_problem *problem = global->problem;
    const nw_best *ranking = &problem->search->ranking;
    const double most = nw_diagonal(&problem->system, node) * proved_at(global, node).upper;
    return (most + NW_TINY) * problem->scale.upper < nw_min(ranking->rest, nw_best_bar(ranking));
}

static nw_status publish_ranking(const nw_global *global) {
    nw_search *search = global->problem->search;
    nw_ranking_begin(search);
    for (uint32_t i = 0; i < global->solver.domain.count; i++) {
        const nw_node node = global->solver.domain.nodes[i];
        if (!global->is_behind || !is_outdone(global, node)) {
            nw_ranking_offer(search, node,
                             nw_problem_score(global->problem, bounds_at(global, node)));
        }
    }
    return nw_ranking_publish(search);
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
            global->is_behind ? estimate_at(global, node) : bounds_at(global, node).estimate;
        const double score = raw * global->problem->scale.estimate;
        global->problem->search->region.places[node].closeness = (float)nw_clamp(score, 0, FLT_MAX);
    }
}

/* What is left is rounding, measured where the other searches predict it. */
static nw_status finish(const nw_global *global) {
    nw_search *search = global->problem->search;
    const nw_entries *list = &search->answer.results;
    double doubt = 0;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds score = list->items[i].bounds;
        const double highest = nw_max(score.upper, search->answer.unlisted);
        doubt = nw_max(doubt, score.lower > 0 ? highest / score.lower - 1 : 1);
    }
    if (search->question.tolerance == 0 && doubt < WIDEST_ROUNDING) {
        search->slack = nw_max(search->slack, doubt / 2);
        NW_TRY(publish(global));
    }
    search->answer.finished = true;
    return NW_OK;
}

/* From the second restart on, steps are small beside y, and so is their rounding. */
static nw_status drop_anchor(nw_global *global) {
    const nw_graph *graph = global->problem->system.graph;
    nw_enclosure *enclosure = &global->enclosure;
    if (global->phase != NW_GLOBAL_RESTARTING || global->steps == 0 || enclosure->anchor != NULL) {
        return NW_OK;
    }
    global->restart_level = INFINITY;
    enclosure->anchor = nw_alloc(graph->allocator, graph->node_count, sizeof(double));
    return enclosure->anchor != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void solve(nw_global *global) {
    nw_krylov *solver = &global->solver;
    const bool restarts = global->phase == NW_GLOBAL_RESTARTING;
    global->problem->search->work += solver->domain.arcs;
    global->is_behind = false;
    if (restarts) {
        nw_krylov_restart(solver);
    } else if (!nw_krylov_step(solver)) {
        global->phase = NW_GLOBAL_RESTARTING;
        return;
    }
    const double level =
        nw_enclosure_look(&global->enclosure, global->problem->certificate, solver, restarts);
    const bool is_blurred = level <= global->enclosure.drift;
    if (level < global->best_level / 2) {
        /* Conjugate gradients end within one step a node; BiCGSTAB promises nothing. */
        const bool directed = solver->system.graph->directed;
        global->best_level = level;
        global->deadline = global->steps + PATIENCE + (directed ? 0 : solver->domain.count);
    }
    global->phase = is_blurred ? NW_GLOBAL_RESTARTING : NW_GLOBAL_SOLVING;
    global->has_solved = restarts && is_blurred;
    if (global->has_solved || global->steps > global->deadline ||
        (restarts && !(level < global->restart_level / 2))) {
        global->phase = NW_GLOBAL_SQUEEZING;
    }
    global->restart_level = restarts ? level : global->restart_level;

    /* While conjugate gradients gain, only the intervals that are read need narrowing. */
    global->is_behind = global->phase == NW_GLOBAL_SOLVING && !solver->system.graph->directed;
    for (uint32_t i = 0; !global->is_behind && i < solver->domain.count; i++) {
        const nw_node node = solver->domain.nodes[i];
        nw_enclosure_narrow(&global->enclosure, node, proved_at(global, node));
    }
}

/* False once more sweeps are of no use. */
static bool squeeze(nw_global *global) {
    nw_search *search = global->problem->search;
    const double progress = nw_enclosure_squeeze(&global->enclosure, &global->solver);
    search->work += 2 * global->solver.domain.arcs;
    return progress > (global->has_solved ? 0.01 : 1e-6) &&
           (global->steps < LEAST_SWEEPS || (double)search->work < PATIENT_WORK);
}

nw_status nw_global_step(nw_global *global) {
    bool goes_on = true;
    if (global->phase == NW_GLOBAL_SQUEEZING) {
        goes_on = squeeze(global);
    } else {
        NW_TRY(drop_anchor(global));
        solve(global);
    }
    if (++global->steps < global->next_round && goes_on) {
        return NW_OK;
    }
    const uint64_t late = global->steps > EVERY_STEP_UNTIL ? global->steps - EVERY_STEP_UNTIL : 0;
    global->next_round = global->steps + 1 + late / 8;
    NW_TRY(publish(global));
    const nw_answer *answer = &global->problem->search->answer;
    if (!goes_on && !answer->finished) {
        NW_TRY(finish(global));
    }
    if (answer->finished) {
        mark_closeness(global);
    }
    return NW_OK;
}

void nw_global_free(nw_global *global) {
    if (global->problem != NULL) {
        const nw_allocator *allocator = global->problem->system.graph->allocator;
        nw_krylov_free(&global->solver);
        nw_free(allocator, global->nodes);
        nw_free(allocator, global->enclosure.lower);
        nw_free(allocator, global->enclosure.upper);
        nw_free(allocator, global->enclosure.anchor);
    }
}
