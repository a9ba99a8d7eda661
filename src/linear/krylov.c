#include "linear/krylov.h"

#include "graph/scratch.h"

#include <math.h>

double nw_domain_dot(nw_domain domain, const double *x, const double *y) {
    double sum = 0;
    for (uint32_t i = 0; i < domain.count; i++) {
        sum += x[nw_domain_at(domain, i)] * y[nw_domain_at(domain, i)];
    }
    return sum;
}

void nw_domain_clear(nw_domain domain, double *vector) {
    for (uint32_t i = 0; i < domain.count; i++) {
        vector[nw_domain_at(domain, i)] = 0;
    }
}

nw_status nw_krylov_init(nw_krylov *solver, nw_graph *graph, nw_operator matrix, nw_domain domain) {
    *solver = (nw_krylov){.graph = graph, .matrix = matrix, .domain = domain};
    double **vectors[] = {&solver->right,           &solver->solution,    &solver->residual,
                          &solver->direction,       &solver->image,       &solver->shadow,
                          &solver->scaled_residual, &solver->scaled_image};
    for (int i = 0; i < (matrix.is_symmetric ? 5 : 8); i++) {
        *vectors[i] = nw_scratch_zeroed(graph, sizeof(double));
        if (*vectors[i] == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    return NW_OK;
}

static double multiply(const nw_krylov *solver, const double *x, double *image) {
    return solver->matrix.multiply(solver->matrix.context, solver->domain, x, image);
}

static double scaled(const nw_krylov *solver, nw_node node, double value) {
    return solver->diagonal != NULL ? value / solver->diagonal[node] : value;
}

/* Moves the solution by length * x, and returns the next rho. */
static double move(nw_krylov *solver, double length, const double *x, const double *image) {
    const nw_krylov s = *solver; /* a copy, which no store can alias */
    double rho = 0;
    double along = 0;
    for (uint32_t i = 0; i < s.domain.count; i++) {
        const nw_node node = nw_domain_at(s.domain, i);
        const double residual = s.residual[node] - length * image[node];
        s.solution[node] += length * x[node];
        s.residual[node] = residual;
        rho += residual * (s.shadow != NULL ? s.shadow[node] : scaled(&s, node, residual));
        along += s.coarse != NULL ? residual * s.coarse[node] : 0;
    }
    solver->coarse_residual = along;
    solver->step = x;
    solver->step_length = length;
    return rho + s.coarse_weight * along * along;
}

/* direction = (residual - beta * omega * image) / diagonal + beta * direction. */
static void update_direction(const nw_krylov *solver) {
    const nw_krylov s = *solver;
    const double coarse_part = s.coarse_weight * s.coarse_residual;
    for (uint32_t i = 0; i < s.domain.count; i++) {
        const nw_node node = nw_domain_at(s.domain, i);
        const double correction = s.omega != 0 ? s.beta * s.omega * s.image[node] : 0;
        s.direction[node] = scaled(&s, node, s.residual[node] - correction) +
                            s.beta * s.direction[node] +
                            (s.coarse != NULL ? coarse_part * s.coarse[node] : 0);
    }
}

void nw_krylov_begin(nw_krylov *solver) {
    nw_domain_clear(solver->domain, solver->direction);
    solver->rho = move(solver, 0, solver->direction, solver->direction);
    solver->is_half_way = false;
    solver->beta = 0;
    solver->omega = 0;
}

void nw_krylov_restart(nw_krylov *solver) {
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        double *y = &solver->solution[nw_domain_at(solver->domain, i)];
        *y = *y > 0 && isfinite(*y) ? *y : 0;
    }
    multiply(solver, solver->solution, solver->image);
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        solver->residual[node] = solver->right[node] - solver->image[node];
    }
    nw_krylov_begin(solver);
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
    solver->alpha = solver->rho / nw_domain_dot(solver->domain, solver->shadow, solver->image);
    if (solver->alpha == 0 || !isfinite(solver->alpha)) {
        return false;
    }
    move(solver, solver->alpha, solver->direction, solver->image);
    return true;
}

static bool step_along_residual(nw_krylov *solver) {
    const nw_domain domain = solver->domain;
    for (uint32_t i = 0; i < domain.count; i++) {
        const nw_node node = nw_domain_at(domain, i);
        solver->scaled_residual[node] = scaled(solver, node, solver->residual[node]);
    }
    double *image = solver->scaled_image;
    multiply(solver, solver->scaled_residual, image);
    const double omega =
        nw_domain_dot(domain, image, solver->residual) / nw_domain_dot(domain, image, image);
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
    if (solver->matrix.is_symmetric) {
        return step_symmetric(solver);
    }
    solver->is_half_way = !solver->is_half_way;
    return solver->is_half_way ? step_along_direction(solver) : step_along_residual(solver);
}

void nw_krylov_free(nw_krylov *solver) {
    double *vectors[] = {solver->right,       solver->solution, solver->residual,
                         solver->direction,   solver->image,    solver->diagonal,
                         solver->coarse,      solver->shadow,   solver->scaled_residual,
                         solver->scaled_image};
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        if (vectors[i] != NULL) {
            nw_domain_clear(solver->domain, vectors[i]);
            nw_scratch_give(solver->graph, vectors[i]);
        }
    }
    *solver = (nw_krylov){0};
}
