#include "pagerank_katz/system/krylov.h"

#include <math.h>

nw_status nw_krylov_init(nw_krylov *solver, nw_system system, nw_domain domain) {
    const nw_graph *graph = system.graph;
    *solver = (nw_krylov){.system = system, .domain = domain};
    double **vectors[] = {&solver->right,       &solver->solution, &solver->residual,
                          &solver->direction,   &solver->image,    &solver->scaled_residual,
                          &solver->scaled_image};
    for (int i = 0; i < (nw_system_is_symmetric(&system) ? 5 : 7); i++) {
        *vectors[i] = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(double));
        if (*vectors[i] == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    return NW_OK;
}

/* BiCGSTAB's fixed second vector. An irregular one is unlikely to be orthogonal to anything. */
static double shadow(nw_node node) {
    return 1 + (double)(node * 2654435761U) / UINT32_MAX;
}

/* Sets image = A x, and returns x' A x. */
static double multiply(const nw_krylov *solver, const double *x, double *image) {
    const nw_system system = solver->system;
    const nw_domain domain = solver->domain;
    double energy = 0;
    for (uint32_t i = 0; i < domain.count; i++) {
        const nw_node node = nw_domain_at(domain, i);
        image[node] =
            nw_system_diagonal(&system, node) * x[node] - nw_system_n_times(&system, node, x);
        energy += x[node] * image[node];
    }
    return energy;
}

/* Moves the solution by length * x, and returns the next rho. */
static double move(nw_krylov *solver, double length, const double *x, const double *image) {
    const nw_system system = solver->system;
    const bool directed = !nw_system_is_symmetric(&system);
    double rho = 0;
    double along = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double residual = solver->residual[node] - length * image[node];
        solver->solution[node] += length * x[node];
        solver->residual[node] = residual;
        rho += residual * (directed ? shadow(node) : nw_system_divide(&system, node, residual));
        along += solver->coarse != NULL ? residual * solver->coarse[node].v : 0;
    }
    solver->coarse_residual = along;
    solver->step = x;
    solver->step_length = length;
    return rho + solver->coarse_weight * along * along;
}

/* direction = (residual - beta * omega * image) / D + beta * direction. */
static void update_direction(nw_krylov *solver) {
    const double beta = solver->beta;
    const double omega = solver->omega;
    const nw_system system = solver->system;
    const double coarse_part = solver->coarse_weight * solver->coarse_residual;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double correction = omega != 0 ? beta * omega * solver->image[node] : 0;
        solver->direction[node] =
            nw_system_divide(&system, node, solver->residual[node] - correction) +
            beta * solver->direction[node] +
            (solver->coarse != NULL ? coarse_part * solver->coarse[node].v : 0);
    }
}

void nw_krylov_restart(nw_krylov *solver) {
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double y = solver->solution[node];
        solver->solution[node] = y > 0 && isfinite(y) ? y : 0;
        solver->residual[node] = solver->right[node];
        solver->direction[node] = 0;
    }
    multiply(solver, solver->solution, solver->image);
    solver->rho = move(solver, 1, solver->direction, solver->image);
    solver->is_half_way = false;
    solver->beta = 0;
    solver->omega = 0;
}

static bool step_symmetric(nw_krylov *solver) {
    update_direction(solver);
    const double alpha = solver->rho / multiply(solver, solver->direction, solver->image);
    if (!(alpha > 0 && isfinite(alpha))) {
        return false;
    }
    const double rho = move(solver, alpha, solver->direction, solver->image);
    solver->beta = rho / solver->rho;
    solver->rho = rho;
    return true;
}

static bool step_along_direction(nw_krylov *solver) {
    update_direction(solver);
    multiply(solver, solver->direction, solver->image);
    double overlap = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        overlap += shadow(node) * solver->image[node];
    }
    solver->alpha = solver->rho / overlap;
    if (solver->alpha == 0 || !isfinite(solver->alpha)) {
        return false;
    }
    move(solver, solver->alpha, solver->direction, solver->image);
    return true;
}

static bool step_along_residual(nw_krylov *solver) {
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        solver->scaled_residual[node] =
            solver->residual[node] / nw_system_diagonal(&solver->system, node);
    }
    const double *image = solver->scaled_image;
    const uint32_t length = solver->system.graph->node_count;
    multiply(solver, solver->scaled_residual, solver->scaled_image);
    const double omega = nw_dot(image, solver->residual, length) / nw_dot(image, image, length);
    if (omega == 0 || !isfinite(omega)) {
        return false;
    }
    const double rho = move(solver, omega, solver->scaled_residual, image);
    solver->beta = rho / solver->rho * solver->alpha / omega;
    solver->omega = omega;
    solver->rho = rho;
    return true;
}

bool nw_krylov_step(nw_krylov *solver) {
    if (nw_system_is_symmetric(&solver->system)) {
        return step_symmetric(solver);
    }
    solver->is_half_way = !solver->is_half_way;
    return solver->is_half_way ? step_along_direction(solver) : step_along_residual(solver);
}

void nw_krylov_free(nw_krylov *solver) {
    double *vectors[] = {solver->right,       solver->solution, solver->residual,
                         solver->direction,   solver->image,    solver->scaled_residual,
                         solver->scaled_image};
    for (int i = 0; i < 7 && vectors[i] != NULL; i++) {
        nw_free(solver->system.graph->allocator, vectors[i]);
    }
    *solver = (nw_krylov){0};
}
