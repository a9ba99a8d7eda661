#include "katz/stages/enclosure.h"

#include "base/numbers.h"

#include <math.h>

/* The residual lies between -below * gap and above * gap. */
typedef struct {
    double below;
    double above;
} levels;

/*
 * A restart rounds each equation once. A step's change of y is within the sum of the reaches before
 * and after, times v, and |A| v <= 2 D v; that bounds the rounding of its product and its updates.
 */
static void count_restart(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver) {
    const nw_system system = solver->system;
    double drift = 0;
    double strain = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double diagonal = nw_diagonal(&system, node);
        const double rounding = 2 * nw_row_rounding(&system, node) / nw_gap_at(certificate, node);
        const double size =
            solver->right[node] + diagonal * solver->solution[node] + fabs(solver->residual[node]);
        drift = nw_max(drift, rounding * size);
        strain = nw_max(strain, 2 * rounding * diagonal * nw_support_at(certificate, node).height);
    }
    enclosure->drift = drift;
    enclosure->strain = strain;
}

static levels take_levels(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver, bool has_restarted) {
    levels found = {0, 0};
    double reach = 0;
    double sum = 0; /* a maximum would pass over NaN */
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const double y = fabs(solver->solution[node]);
        const double level = solver->residual[node] / nw_gap_at(certificate, node);
        const double share = y / nw_support_at(certificate, node).height;
        found.above = nw_max(found.above, level);
        found.below = nw_max(found.below, -level);
        reach = nw_max(reach, share);
        sum += level + y;
    }
    if (has_restarted) {
        count_restart(enclosure, certificate, solver);
    } else {
        enclosure->drift += enclosure->strain * (reach + enclosure->reach);
    }
    enclosure->drift += isfinite(sum) ? 4 * DBL_EPSILON * (found.above + found.below) : INFINITY;
    enclosure->reach = reach;
    return found;
}

double nw_enclosure_narrow(nw_enclosure *enclosure, const nw_certificate *certificate,
                           const nw_krylov *solver, bool has_restarted) {
    const nw_system system = solver->system;
    const levels found = take_levels(enclosure, certificate, solver, has_restarted);
    const double drift = enclosure->drift + NW_TINY;
    if (!isfinite(drift)) {
        return INFINITY;
    }
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const nw_support support = nw_support_at(certificate, node);
        const double share = nw_scaled(&system, node, 1);
        const double y = solver->solution[node];
        const double centre = y + solver->residual[node] * share;
        const double blur = drift * support.height + 4 * DBL_EPSILON * (fabs(y) + fabs(centre));
        const double spread = support.inflow * share * (1 + 4 * DBL_EPSILON);
        enclosure->lower[node] =
            nw_max(enclosure->lower[node], centre - blur - found.below * spread);
        enclosure->upper[node] =
            nw_min(enclosure->upper[node], centre + blur + found.above * spread);
    }
    return nw_max(found.above, found.below);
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
