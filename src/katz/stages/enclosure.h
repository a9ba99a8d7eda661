/* An interval around y at every node of a domain, and two ways to narrow them all. */
#ifndef NW_ENCLOSURE_H
#define NW_ENCLOSURE_H

#include "base/numbers.h"
#include "katz/system/certificate.h"
#include "search/bounds.h"

#include <math.h>

typedef struct {
    double *lower; /* by node */
    double *upper;
    double drift;   /* how far the solver's residual can be from the true one, as a level */
    double strain;  /* the drift that a step adds for each unit of reach */
    double *anchor; /* y at the last restart; NULL, which stands for zeros, until one is dropped */
    double base;    /* the drift that a step adds for the anchor's size */
    double reach;   /* the highest |y - anchor| / v at the last look */
    double below;   /* the residual then lay between -below * gap and above * gap */
    double above;
} nw_enclosure;

/*
 * Takes in the solver's residual, and returns its level. Call it after every restart and every
 * step, since it keeps the account of their rounding. O(nodes).
 */
double nw_enclosure_look(nw_enclosure *enclosure, const nw_certificate *certificate,
                         const nw_krylov *solver, bool has_restarted);

/* What the last look proves about y at one node. The solver must not have moved since. */
static inline nw_bounds nw_enclosure_proved(const nw_enclosure *enclosure,
                                            const nw_certificate *certificate,
                                            const nw_krylov *solver, nw_node node) {
    const nw_support support = nw_support_at(certificate, node);
    const double share = nw_scaled(&solver->system, node, 1);
    const double y = solver->solution[node];
    const double centre = y + solver->residual[node] * share;
    const double blur =
        (enclosure->drift + NW_TINY) * support.height + 4 * DBL_EPSILON * (fabs(y) + fabs(centre));
    const double spread = support.inflow * share * (1 + 4 * DBL_EPSILON);
    return (nw_bounds){centre - blur - enclosure->below * spread, centre,
                       centre + blur + enclosure->above * spread};
}

static inline void nw_enclosure_narrow(const nw_enclosure *enclosure, nw_node node,
                                       nw_bounds proved) {
    /* In this order of arguments, a bound that is not a number changes nothing. */
    enclosure->lower[node] = nw_max(enclosure->lower[node], proved.lower);
    enclosure->upper[node] = nw_min(enclosure->upper[node], proved.upper);
}

/*
 * One Gauss-Seidel sweep over both ends, rounded outward. Its error is relative at each node, so it
 * settles scores too small for a residual to tell. Returns the largest share by which an interval
 * shrank. Two products.
 */
double nw_enclosure_squeeze(nw_enclosure *enclosure, const nw_krylov *solver);

#endif
