#include "laplacian/solve/solver.h"

#include <math.h>

enum {
    REVIEW_INTERVAL = 60,   /* iterations by degree, in which the error must fall a hundredfold */
    SMALL_ARCS = 50000,     /* a factor for so few takes no time that anyone would notice */
    SPARSE_DEGREE = 5,      /* with a lower mean, most nodes are eliminated cheaply and exactly */
    TALL_TREE = 100,        /* by degree, an iteration reaches only one edge further */
    MOST_STALLED = 25,      /* with the factor, only rounding stalls the error for so long */
    MOST_ITERATIONS = 10000 /* without it */
};

nw_status nw_solver_init(nw_solver *solver, nw_graph *graph, const nw_component *component,
                         nw_arena *arena) {
    *solver = (nw_solver){.graph = graph, .iterate = {.graph = graph, .component = component}};
    solver->iterate.voltages = nw_arena_borrow(arena, sizeof(double));
    solver->iterate.residual = nw_arena_borrow(arena, sizeof(double));
    solver->base_residual = nw_arena_borrow(arena, sizeof(double));
    solver->direction = nw_arena_borrow(arena, sizeof(double));
    solver->preconditioned = nw_arena_borrow(arena, sizeof(double));
    return arena->status;
}

nw_preconditioner nw_solver_choice(const nw_component *component, uint32_t solves) {
    const bool is_sparse = component->arcs <= (uint64_t)SPARSE_DEGREE * component->size;
    const bool pays =
        is_sparse || component->arcs / solves <= SMALL_ARCS || component->height >= TALL_TREE;
    return pays ? NW_BY_FACTOR : NW_ADAPTIVE;
}

static void restart(nw_solver *solver, nw_preconditioner preconditioner) {
    solver->preconditioner = preconditioner;
    solver->has_direction = false;
    solver->trial_step = preconditioner == NW_PLAIN ? 1 / solver->iterate.component->max_degree : 1;
}

void nw_solver_begin(nw_solver *solver, nw_rhs rhs, nw_preconditioner preconditioner) {
    const nw_component *component = solver->iterate.component;
    solver->iterate.rhs = rhs;
    solver->iterate.is_exact = false;
    solver->iterate.error = solver->least_error = solver->reviewed_error = INFINITY;
    solver->iterations = solver->stalled = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        solver->iterate.voltages[node] = solver->direction[node] = solver->base_residual[node] = 0;
    }
    nw_iterate_write_rhs(&solver->iterate, solver->iterate.residual);
    restart(solver, preconditioner);
}

void nw_solver_warm_start(nw_solver *solver, const nw_relaxation *local) {
    for (uint32_t i = 0; i < local->count; i++) {
        const nw_node node = local->nodes[i];
        solver->iterate.voltages[node] = local->voltages[node];
        solver->iterate.residual[node] = local->residual[node];
    }
}

/* Where the best point lies along the direction, with the base at 0 and the trial point at 1. */
static double best_share(const nw_solver *solver) {
    const nw_component *component = solver->iterate.component;
    double derivative = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        derivative += solver->direction[node] * solver->iterate.residual[node];
    }
    return solver->residual_dot / (solver->residual_dot - derivative);
}

/* Moves the base's residual by `share`, leaves M⁻¹r in `preconditioned`, and returns rᵀM⁻¹r. */
static double precondition(nw_solver *solver, double share, const nw_factor *factor) {
    const nw_component component = *solver->iterate.component;
    const bool is_scaled = factor == NULL && solver->preconditioner != NW_PLAIN;
    const double *trial = solver->iterate.residual;
    double *base = solver->base_residual;
    double *preconditioned = solver->preconditioned;
    double dot = 0;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const double residual = trial[node] + (share - 1) * (trial[node] - base[node]);
        base[node] = residual;
        preconditioned[node] = is_scaled ? residual * component.inverse_diagonal[node] : residual;
        dot += residual * preconditioned[node];
    }
    if (factor != NULL) {
        nw_factor_solve(factor, preconditioned);
        dot = 0;
        for (uint32_t i = 0; i < component.size; i++) {
            dot += base[component.nodes[i]] * preconditioned[component.nodes[i]];
        }
    }
    return dot;
}

static void advance(nw_solver *solver, const nw_factor *factor) {
    double share = solver->has_direction ? best_share(solver) : 1;
    if (!(share > 0 && isfinite(share))) {
        restart(solver, solver->preconditioner); /* rounding has swamped the curvature */
        share = 1;
    }
    const double dot = precondition(solver, share, factor);
    const double beta = solver->has_direction ? dot / solver->residual_dot : 0;
    solver->alpha = share * solver->trial_step;
    const double correction = solver->alpha - solver->trial_step;
    const double trial_step = solver->trial_step + correction / 2;

    const nw_component component = *solver->iterate.component;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const double previous = solver->direction[node];
        const double next = solver->preconditioned[node] + beta * previous;
        solver->direction[node] = next;
        solver->iterate.voltages[node] += correction * previous + trial_step * next;
    }
    solver->trial_step = trial_step;
    solver->residual_dot = dot;
    solver->has_direction = dot > 0;
    nw_iterate_check(&solver->iterate, solver->preconditioned);
}

static void review(nw_solver *solver) {
    if (!(100 * solver->least_error < solver->reviewed_error)) {
        restart(solver, NW_BY_FACTOR);
        solver->stalled = 0;
    }
    solver->reviewed_error = solver->least_error;
}

nw_status nw_solver_step(nw_solver *solver, uint64_t *work, bool *has_iterated) {
    const nw_component *component = solver->iterate.component;
    nw_factor *factor = NULL;
    *has_iterated = false;
    if (solver->preconditioner == NW_ADAPTIVE && solver->iterations % REVIEW_INTERVAL == 1) {
        review(solver);
    }
    if (solver->preconditioner == NW_BY_FACTOR) {
        factor = nw_factor_of(solver->graph, component);
        if (factor == NULL) {
            return NW_OUT_OF_MEMORY;
        }
        if (!factor->is_complete) {
            return nw_factor_extend(factor, solver->graph, component);
        }
        *work += 2 * (uint64_t)factor->ends.count;
    }
    advance(solver, factor);
    *work += component->arcs;
    *has_iterated = true;
    solver->iterations++;
    solver->stalled++;
    if (solver->iterate.error < 0.75 * solver->least_error) {
        solver->least_error = solver->iterate.error;
        solver->stalled = 0;
    }
    return NW_OK;
}

bool nw_solver_has_ended(const nw_solver *solver) {
    if (solver->iterate.is_exact || solver->preconditioner == NW_ADAPTIVE) {
        return solver->iterate.is_exact;
    }
    if (solver->preconditioner == NW_BY_FACTOR) {
        return solver->stalled >= MOST_STALLED;
    }
    return solver->iterations >= MOST_ITERATIONS ||
           solver->stalled >= MOST_STALLED + 10 * (uint64_t)solver->iterate.component->size;
}
