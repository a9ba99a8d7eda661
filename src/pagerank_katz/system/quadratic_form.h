/*
 * Gauss-Radau bounds on g' A^-1 g, for Katz on an undirected graph. Conjugate gradients supply the
 * Lanczos coefficients. Each rule is then verified at the vector that attains it (Lemma 5.1), so
 * the bounds hold however much orthogonality rounding has cost.
 */
#ifndef NW_QUADRATIC_FORM_H
#define NW_QUADRATIC_FORM_H

#include "graph/arena.h"
#include "linear/radau.h"
#include "pagerank_katz/system/certificate.h"
#include "search/bounds.h"

/* One node's entries of the vectors z of the two rules, side by side for one pass over the arcs. */
typedef struct {
    double lower;
    double upper;
} nw_radau_vectors;

typedef struct {
    nw_krylov solver; /* write g in its `right` before the first step */
    double factor;
    nw_radau radau;
    nw_radau_vectors *z;
    double carry; /* beta / alpha of the last step */
    uint32_t steps;
    nw_bounds bounds; /* the estimate is the Gauss rule */
    bool has_ended;   /* only rounding is left between the bounds */
} nw_quadratic_form;

/* The domain holds g. `below` and `above` enclose the spectrum. Free its solver. */
nw_status nw_quadratic_form_init(nw_quadratic_form *form, const nw_system *system, nw_domain domain,
                                 double below, double above, nw_arena *arena);

/*
 * One step, over a domain that holds all nodes within `steps + 1` hops of g. Returns the arcs read:
 * two passes, or none once it has ended.
 */
uint64_t nw_quadratic_form_step(nw_quadratic_form *form, nw_domain domain);

#endif
