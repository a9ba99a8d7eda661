/* An interval around y at every node of a domain, and two ways to narrow them all. */
#ifndef NW_ENCLOSURE_H
#define NW_ENCLOSURE_H

#include "katz/system/certificate.h"

typedef struct {
    double *lower; /* by node */
    double *upper;
    double drift;  /* how far the solver's residual can be from the true one, as a level */
    double strain; /* the drift that a step adds for each unit of reach */
    double reach;  /* the highest |y| / v at the last look */
} nw_enclosure;

/*
 * Narrows to what the solver's residual proves, and returns that residual's level. Call it after
 * every restart and every step, since it keeps the account of their rounding. O(nodes).
 */
double nw_enclosure_narrow(nw_enclosure *enclosure, const nw_certificate *certificate,
                           const nw_krylov *solver, bool has_restarted);

/*
 * One Gauss-Seidel sweep over both ends, rounded outward. Its error is relative at each node, so it
 * settles scores too small for a residual to tell. Returns the largest share by which an interval
 * shrank. Two products.
 */
double nw_enclosure_squeeze(nw_enclosure *enclosure, const nw_krylov *solver);

#endif
