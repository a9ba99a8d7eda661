#include "pagerank_katz/system/quadratic_form.h"

#include "base/numbers.h"

#include <assert.h>
#include <math.h>

enum { SPARE_STEPS = 100 };

/* Over the domain, for one rule, with r = g - A z. */
typedef struct {
    double energy; /* z' (g + r) */
    double zz;
    double rr;
} rule_sums;

nw_status nw_quadratic_form_init(nw_quadratic_form *form, const nw_system *system, nw_domain domain,
                                 double below, double above, nw_arena *arena) {
    assert(!system->is_pagerank && !system->graph->directed && below > 0);
    *form = (nw_quadratic_form){
        .factor = system->factor, .radau = nw_radau_start(below, above), .bounds.upper = INFINITY};
    NW_TRY(nw_system_solver_init(&form->solver, system, domain));
    form->z = nw_arena_alloc(arena, system->graph->node_count, sizeof *form->z);
    return arena->status;
}

/* Lemma 5.1 (b): z moves toward the iterate by node / pivot. */
static void move_vectors(nw_quadratic_form *form) {
    const nw_krylov *solver = &form->solver;
    const double alpha = solver->step_length;
    nw_radau_add(&form->radau, 1 / alpha + form->carry, sqrt(solver->beta) / alpha);
    form->carry = solver->beta / alpha;
    const double lower_share = form->radau.above / form->radau.pivot_above;
    const double upper_share = form->radau.below / form->radau.pivot_below;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        nw_radau_vectors *z = &form->z[node];
        z->lower += lower_share * (solver->solution[node] - z->lower);
        z->upper += upper_share * (solver->solution[node] - z->upper);
    }
}

static inline void add_node(rule_sums *sums, double g, double z, double nz) {
    const double r = g - z + nz;
    sums->energy += z * (g + r);
    sums->zz += z * z;
    sums->rr += r * r;
}

/* Lemma 5.1 (c): rho (3 S^2 + 5 S (|r| + rho S) / node), with S = |g| + 2 |z|. */
static double rounding_of(rule_sums sums, double gg, double node, double rho) {
    const double size = sqrt(gg) + 2 * sqrt(sums.zz);
    return rho * size * (3 * size + 5 * (sqrt(sums.rr) + rho * size) / node);
}

/* Lemma 5.1 (a): z' (g + r) + |r|^2 / node is a bound for any z. Returns the rounding in both. */
static double verify(nw_quadratic_form *form) {
    const nw_krylov *solver = &form->solver;
    const nw_arcs arcs = solver->graph->in;
    const double factor = form->factor;
    const nw_radau_vectors *z = form->z;
    rule_sums lower = {0};
    rule_sums upper = {0};
    double gg = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = nw_domain_at(solver->domain, i);
        const nw_row row = arcs.rows[node];
        nw_radau_vectors wz = {0};
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            wz.lower += nw_arc_weight(&arcs, arc) * z[arcs.ends[arc]].lower;
            wz.upper += nw_arc_weight(&arcs, arc) * z[arcs.ends[arc]].upper;
        }
        const double g = solver->right[node];
        add_node(&lower, g, z[node].lower, factor * wz.lower);
        add_node(&upper, g, z[node].upper, factor * wz.upper);
        gg += g * g;
    }
    const nw_radau *radau = &form->radau;
    const double rho = nw_system_epsilon(solver->domain.count + 8.0);
    const double lower_rounding = rounding_of(lower, gg, radau->above, rho);
    const double upper_rounding = rounding_of(upper, gg, radau->below, rho);
    nw_bounds *bounds = &form->bounds;
    bounds->lower = nw_max(bounds->lower, lower.energy + lower.rr / radau->above - lower_rounding);
    bounds->upper = nw_min(bounds->upper, upper.energy + upper.rr / radau->below + upper_rounding);
    bounds->estimate = gg * radau->gauss;
    return lower_rounding + upper_rounding;
}

uint64_t nw_quadratic_form_step(nw_quadratic_form *form, nw_domain domain) {
    if (form->has_ended) {
        return 0;
    }
    form->solver.domain = domain;
    if (form->steps++ == 0) {
        nw_krylov_restart(&form->solver);
    }
    const bool has_moved = nw_krylov_step(&form->solver);
    if (has_moved) {
        move_vectors(form);
    }
    const double rounding = verify(form);
    form->has_ended = !has_moved || !(nw_bounds_width(form->bounds) > 2 * rounding) ||
                      form->steps > SPARE_STEPS + 2ULL * domain.count;
    return 2 * domain.arcs;
}
