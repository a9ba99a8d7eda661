#include "pagerank_katz/solve/enclosure.h"

/* Raises `*most` to a quotient. Comparing first spares nearly every division. */
static inline void raise_to(double *most, double numerator, double denominator) {
    if (numerator > *most * denominator) {
        *most = numerator / denominator;
    }
}

/* Lemma 5.6 (a): error = max rho (2 D z + |r|) / A v + psi. It also finds the constants of (b). */
static void count_restart(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver) {
    const nw_system system = certificate->system;
    double error = 0;
    double kappa = 0;
    double size = 0;
    double least = INFINITY;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double diagonal = nw_system_diagonal(&system, node);
        const double rho = nw_system_row_error(&system, node);
        const double v = nw_certificate_at(certificate, node).v;
        const double av = nw_certificate_av(certificate, node);
        const double z = solver->solution[node];
        assert(z >= 0 && av > 0);
        raise_to(&error, rho * (2 * diagonal * z + fabs(solver->residual[node])), av);
        raise_to(&kappa, 2 * rho * diagonal * v, av);
        raise_to(&size, z, v);
        least = nw_min(least, nw_min(av, v));
    }
    enclosure->underflow = nw_max(2 * nw_system_row_underflow(&system) / least, NW_TINY);
    enclosure->error = error + enclosure->underflow;
    enclosure->kappa = kappa;
    enclosure->size = size;
}

/*
 * Lemma 5.6 (b): a step a p with |a p| <= sigma v adds
 * kappa sigma + u (theta + sigma + size) + (1 + |a|) psi to the error.
 */
static void count_step(nw_enclosure *enclosure, double length, double sigma, double theta) {
    enclosure->size += sigma;
    enclosure->error += enclosure->kappa * sigma +
                        nw_system_epsilon(1) * (theta + sigma + enclosure->size) +
                        (1 + length) * enclosure->underflow;
}

double nw_enclosure_update(nw_enclosure *enclosure, const nw_certificate *certificate,
                           const nw_krylov *solver, bool has_restarted) {
    double above = 0;
    double below = 0;
    double step = 0;
    double sum = 0; /* a maximum would pass over NaN */
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double residual = solver->residual[node];
        const double av = nw_certificate_av(certificate, node);
        raise_to(&above, residual, av);
        raise_to(&below, -residual, av);
        raise_to(&step, fabs(solver->step[node]), nw_certificate_at(certificate, node).v);
        sum += residual + solver->solution[node];
    }
    const double theta = nw_max(above, below);
    if (has_restarted) {
        count_restart(enclosure, certificate, solver);
    } else {
        const double length = fabs(solver->step_length);
        count_step(enclosure, length, length * step, theta);
    }
    enclosure->error = isfinite(sum) ? enclosure->error : INFINITY;
    enclosure->above = above;
    enclosure->below = below;
    return isfinite(enclosure->error) ? theta : INFINITY;
}

/* Lemma 5.7: (b + N lower) / D <= y <= (b + N upper) / D. */
double nw_enclosure_sweep(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver) {
    const nw_system system = certificate->system;
    const double omega = nw_system_row_underflow(&system);
    double *lower = enclosure->lower;
    double *upper = enclosure->upper;
    double progress = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double rho = nw_system_row_error(&system, node);
        const double least = solver->right[node] + nw_system_n_times(&system, node, lower);
        const double most = solver->right[node] + nw_system_n_times(&system, node, upper);
        const double width = upper[node] - lower[node];
        const nw_bounds swept = {
            .lower = nw_system_divide(&system, node, least * (1 - rho) - omega) - DBL_MIN,
            .upper = nw_system_divide(&system, node, most * (1 + rho) + omega) + DBL_MIN};
        nw_enclosure_narrow(enclosure, node, swept);
        if (width > NW_TINY) {
            progress = nw_max(progress, 1 - (upper[node] - lower[node]) / width);
        }
    }
    return progress;
}
