/* An interval around y at every node of a domain, and two ways to narrow them all. */
#ifndef NW_ENCLOSURE_H
#define NW_ENCLOSURE_H

#include "base/numbers.h"
#include "pagerank_katz/system/certificate.h"
#include "search/bounds.h"

#include <assert.h>
#include <math.h>

typedef struct {
    double *lower; /* by node */
    double *upper;

    /* The solver's residual r lies between -below * A v and above * A v. */
    double below;
    double above;

    /* Lemma 5.6, with z the solver's iterate: |y - z - A^-1 r| <= error * v. */
    double error;
    double kappa;     /* max 2 rho D v / A v: the error that a step of size v adds */
    double size;      /* |z| <= size * v */
    double underflow; /* psi */
} nw_enclosure;

/*
 * Takes in the solver's residual, and returns theta = max |r| / A v. Call it after every restart
 * and every step, since it adds up their rounding. O(nodes).
 */
double nw_enclosure_update(nw_enclosure *enclosure, const nw_certificate *certificate,
                           const nw_krylov *solver, bool has_restarted);

/*
 * What the last update proves about y at one node. The solver must not have moved since.
 * Lemmas 5.2 and 5.6: y lies in z + (r + [-below, above] N v) / D, give or take error * v.
 */
static inline nw_bounds nw_enclosure_proved(const nw_enclosure *enclosure,
                                            const nw_certificate *certificate,
                                            const nw_krylov *solver, nw_node node) {
    const nw_certificate_entry entry = nw_certificate_at(certificate, node);
    const double rho = nw_system_row_error(&certificate->system, node);
    const double inverse = nw_system_divide(&certificate->system, node, 1);
    const double z = solver->solution[node];
    const double correction = solver->residual[node] * inverse;
    const double centre = z + correction;
    const double rounding = enclosure->error * entry.v + rho * (fabs(z) + fabs(correction));
    const double outward = inverse * (1 + rho);
    return (nw_bounds){centre - (rounding + enclosure->below * entry.nv * outward), centre,
                       centre + (rounding + enclosure->above * entry.nv * outward)};
}

/* Lemma 5.16: at least D times the upper end of that, for less work. */
static inline double nw_enclosure_at_most(const nw_enclosure *enclosure,
                                          const nw_certificate *certificate,
                                          const nw_krylov *solver, nw_node node) {
    const nw_certificate_entry entry = nw_certificate_at(certificate, node);
    const double y = fabs(solver->solution[node]) + enclosure->error * entry.v;
    const double rest = fabs(solver->residual[node]) + enclosure->above * entry.nv;
    return (nw_system_diagonal(&certificate->system, node) * y + rest) * (1 + 1e-5);
}

static inline void nw_enclosure_narrow(const nw_enclosure *enclosure, nw_node node,
                                       nw_bounds proved) {
    /* In this order of arguments, a bound that is not a number changes nothing. */
    enclosure->lower[node] = nw_max(enclosure->lower[node], proved.lower);
    enclosure->upper[node] = nw_min(enclosure->upper[node], proved.upper);
    assert(enclosure->lower[node] <= enclosure->upper[node]);
}

/*
 * One Gauss-Seidel sweep over both ends, rounded outward. Its error is relative at each node, so it
 * settles scores too small for a residual to tell. Returns the largest share by which an interval
 * shrank. Two products.
 */
double nw_enclosure_sweep(nw_enclosure *enclosure, const nw_certificate *certificate,
                          const nw_krylov *solver);

#endif
