#include "katz/stages/enclosure.h"

#include <string.h>

/* Raises `*most` to a quotient. Comparing first spares nearly every division. */
static inline void raise_to(double *most, double numerator, double denominator) {
    if (numerator > *most * denominator) {
        *most = numerator / denominator;
    }
}

/*
 * A restart rounds each equation once. A step's change of y is within the sum of the reaches before
 * and after, times v, and |A| v <= 2 D v; that bounds the rounding of its product and its updates,
 * but for the anchor's part of y, whose rounding is less than a quarter of a restart's.
 */
static void count_restart(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver) {
    const nw_system system = solver->system;
    double drift = 0;
    double strain = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double diagonal = nw_diagonal(&system, node);
        const double rounding = 2 * nw_row_rounding(&system, node);
        const double gap = nw_gap_at(certificate, node);
        const double size =
            solver->right[node] + diagonal * solver->solution[node] + fabs(solver->residual[node]);
        raise_to(&drift, rounding * size, gap);
        raise_to(&strain, 2 * rounding * diagonal * nw_support_at(certificate, node).height, gap);
    }
    enclosure->base = enclosure->anchor != NULL ? drift / 4 : 0;
    enclosure->drift = drift;
    enclosure->strain = strain;
}

double nw_enclosure_look(nw_enclosure *enclosure, const nw_certificate *certificate,
                         const nw_krylov *solver, bool has_restarted) {
    double *anchor = enclosure->anchor;
    if (has_restarted && anchor != NULL) {
        memcpy(anchor, solver->solution, solver->system.graph->node_count * sizeof *anchor);
    }
    double above = 0;
    double below = 0;
    double reach = 0;
    double sum = 0; /* a maximum would pass over NaN */
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double y = fabs(solver->solution[node] - (anchor != NULL ? anchor[node] : 0));
        const double residual = solver->residual[node];
        const double gap = nw_gap_at(certificate, node);
        raise_to(&above, residual, gap);
        raise_to(&below, -residual, gap);
        raise_to(&reach, y, nw_support_at(certificate, node).height);
        sum += residual + y;
    }
    if (has_restarted) {
        count_restart(enclosure, certificate, solver);
    } else {
        enclosure->drift += enclosure->base + enclosure->strain * (reach + enclosure->reach);
    }
    enclosure->drift += isfinite(sum) ? 4 * DBL_EPSILON * (above + below) : INFINITY;
    enclosure->reach = reach;
    enclosure->above = above;
    enclosure->below = below;
    return isfinite(enclosure->drift) ? nw_max(above, below) : INFINITY;
}

double nw_enclosure_squeeze(nw_enclosure *enclosure, const nw_krylov *solver) {
    const nw_system system = solver->system;
    double *lower = enclosure->lower;
    double *upper = enclosure->upper;
    double progress = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double diagonal = nw_diagonal(&system, node);
        const double rounding = nw_row_rounding(&system, node);
        const double least = (solver->right[node] + nw_inflow(&system, node, lower)) / diagonal;
        const double most = (solver->right[node] + nw_inflow(&system, node, upper)) / diagonal;
        const double width = upper[node] - lower[node];
        lower[node] = nw_max(lower[node], least * (1 - rounding) - DBL_MIN);
        upper[node] = nw_min(upper[node], most * (1 + rounding) + DBL_MIN);
        if (width > NW_TINY) {
            progress = nw_max(progress, 1 - (upper[node] - lower[node]) / width);
        }
    }
    return progress;
}
