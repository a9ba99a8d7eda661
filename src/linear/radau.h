/*
 * Gauss-Radau bounds on u' E^-1 u for a unit vector u, from the coefficients of the Lanczos
 * process: lines 7 to 11 of Algorithm 1 in Esfandiar and others, "Fast Katz and Commuters".
 *
 * The rule with a node below the spectrum is the upper bound, and the one with a node above it the
 * lower. Both nodes must be proved. The rules hold in exact arithmetic; Lemma 5.1 gives the vectors
 * at which a caller can verify them under rounding.
 */
#ifndef NW_RADAU_H
#define NW_RADAU_H

typedef struct {
    double below; /* 0 < below <= every eigenvalue of E that u has a share in <= above */
    double above;
    double gauss;    /* the plain Gauss rule: b_j in the paper */
    double residual; /* the squared residual of the matching conjugate gradient step: c_(j+1)^2 */
    double carry;    /* gamma_j^2 / d_j */
    /* The next pivot of the tridiagonal matrix, were it to have that node as an eigenvalue. */
    double pivot_below;
    double pivot_above;
} nw_radau;

nw_radau nw_radau_start(double below, double above);

/* Takes in one step: omega on the diagonal, and gamma beside it. */
void nw_radau_add(nw_radau *radau, double omega, double gamma);

static inline double nw_radau_lower(const nw_radau *radau) {
    return radau->gauss + radau->residual / radau->pivot_above;
}

static inline double nw_radau_upper(const nw_radau *radau) {
    return radau->gauss + radau->residual / radau->pivot_below;
}

#endif
