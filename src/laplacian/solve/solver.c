#include "laplacian/solve/solver.h"

#include "graph/scratch.h"
#include "laplacian/solve/relax.h"

#include <math.h>

enum {
    PATIENCE = 60,          /* iterations by degree, in which the error must fall a hundredfold */
    SMALL_ARCS = 50000,     /* a factor for so few takes no time that anyone would notice */
    TALL = 100,             /* by degree, news travels one edge an iteration */
    MOST_IDLE = 25,         /* with the factor, the error only rests when rounding holds it up */
    MOST_ITERATIONS = 10000 /* without it */
};

nw_status nw_solver_init(nw_solver *solver, nw_graph *graph, const nw_component *component) {
    *solver = (nw_solver){.graph = graph, .guess = {.graph = graph, .component = component}};
    double **vectors[] = {&solver->guess.voltages, &solver->guess.residual, &solver->base_residual,
                          &solver->direction, &solver->spare};
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        *vectors[i] = nw_scratch_list(graph, sizeof(double));
        if (*vectors[i] == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    return NW_OK;
}

nw_preconditioner nw_solver_choice(const nw_component *component, uint32_t solves) {
    const bool pays = component->arcs / solves <= SMALL_ARCS || component->height >= TALL;
    return pays ? NW_BY_FACTOR : NW_ADAPTIVE;
}

static void restart(nw_solver *solver, nw_preconditioner preconditioner) {
    solver->preconditioner = preconditioner;
    solver->has_direction = false;
    solver->stride = preconditioner == NW_PLAIN ? 1 / solver->graph->max_strength : 1;
}

void nw_solver_begin(nw_solver *solver, nw_load load, nw_preconditioner preconditioner) {
    const nw_component *component = solver->guess.component;
    solver->guess.load = load;
    solver->guess.is_exact = false;
    solver->guess.error = solver->least_error = solver->reviewed_error = INFINITY;
    solver->iterations = solver->idle = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        solver->guess.voltages[node] = solver->direction[node] = solver->base_residual[node] = 0;
    }
    nw_guess_load(&solver->guess, solver->guess.residual);
    restart(solver, preconditioner);
}

/* Where the best point lies along the direction, with the base at 0 and the trial point at 1. */
static double best_share(const nw_solver *solver) {
    const nw_component *component = solver->guess.component;
    double slope = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        slope += solver->direction[node] * solver->guess.residual[node];
    }
    return solver->residual_dot / (solver->residual_dot - slope);
}

/* Moves the base's residual by `share`, leaves M⁻¹r in `spare`, and returns rᵀM⁻¹r. */
static double precondition(nw_solver *solver, double share, const nw_factor *factor) {
    const nw_component component = *solver->guess.component;
    const bool scales = factor == NULL && solver->preconditioner != NW_PLAIN;
    const double *trial = solver->guess.residual;
    double *base = solver->base_residual;
    double *steered = solver->spare;
    double dot = 0;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const double residual = trial[node] + (share - 1) * (trial[node] - base[node]);
        base[node] = residual;
        steered[node] = scales ? residual * component.scales[node] : residual;
        dot += residual * steered[node];
    }
    if (factor != NULL) {
        nw_factor_solve(factor, steered);
        dot = 0;
        for (uint32_t i = 0; i < component.size; i++) {
            dot += base[component.nodes[i]] * steered[component.nodes[i]];
        }
    }
    return dot;
}

static void iterate(nw_solver *solver, const nw_factor *factor) {
    double share = solver->has_direction ? best_share(solver) : 1;
    if (!(share > 0 && isfinite(share))) {
        restart(solver, solver->preconditioner); /* rounding has swamped the curvature */
        share = 1;
    }
    const double dot = precondition(solver, share, factor);
    const double memory = solver->has_direction ? dot / solver->residual_dot : 0;
    solver->best_stride = share * solver->stride;
    const double correction = solver->best_stride - solver->stride;
    const double stride = solver->stride + correction / 2;

    const nw_component component = *solver->guess.component;
    for (uint32_t i = 0; i < component.size; i++) {
        const nw_node node = component.nodes[i];
        const double previous = solver->direction[node];
        const double next = solver->spare[node] + memory * previous;
        solver->direction[node] = next;
        solver->guess.voltages[node] += correction * previous + stride * next;
    }
    solver->stride = stride;
    solver->residual_dot = dot;
    solver->has_direction = dot > 0;
    nw_guess_check(&solver->guess, solver->spare);
}

static void review(nw_solver *solver) {
    if (!(100 * solver->least_error < solver->reviewed_error)) {
        restart(solver, NW_BY_FACTOR);
        solver->idle = 0;
    }
    solver->reviewed_error = solver->least_error;
}

nw_status nw_solver_step(nw_solver *solver, uint64_t *work, bool *has_iterated) {
    const nw_component *component = solver->guess.component;
    nw_factor *factor = NULL;
    *has_iterated = false;
    if (solver->preconditioner == NW_ADAPTIVE && solver->iterations % PATIENCE == 1) {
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
    if (solver->iterations == 0 && solver->preconditioner == NW_ADAPTIVE &&
        solver->guess.load.drain == NW_DRAIN_SINK) {
        *work += nw_relax_terminals(&solver->guess, (nw_node *)solver->spare);
    }
    iterate(solver, factor);
    *work += component->arcs;
    *has_iterated = true;
    solver->iterations++;
    solver->idle++;
    if (solver->guess.error < 0.75 * solver->least_error) {
        solver->least_error = solver->guess.error;
        solver->idle = 0;
    }
    return NW_OK;
}

bool nw_solver_is_spent(const nw_solver *solver) {
    if (solver->guess.is_exact || solver->preconditioner == NW_ADAPTIVE) {
        return solver->guess.is_exact;
    }
    if (solver->preconditioner == NW_BY_FACTOR) {
        return solver->idle >= MOST_IDLE;
    }
    return solver->iterations >= MOST_ITERATIONS ||
           solver->idle >= MOST_IDLE + 10 * (uint64_t)solver->guess.component->size;
}

void nw_solver_free(nw_solver *solver) {
    nw_scratch_give(solver->graph, solver->guess.voltages);
    nw_scratch_give(solver->graph, solver->guess.residual);
    nw_scratch_give(solver->graph, solver->base_residual);
    nw_scratch_give(solver->graph, solver->direction);
    nw_scratch_give(solver->graph, solver->spare);
}
