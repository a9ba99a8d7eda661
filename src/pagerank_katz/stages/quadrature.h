/*
 * The pairwise Katz method of Esfandiar and others, "Fast Katz and Commuters". For the shares s
 * and t of the two sides,
 *
 *     4 s' A^-1 t = (s + t)' A^-1 (s + t) - (s - t)' A^-1 (s - t),
 *
 * and Gauss-Radau rules bound each term. The certificate bounds the spectrum. The difference has an
 * absolute error, so a score near the rounding of the terms is left for the push to settle.
 */
#ifndef NW_QUADRATURE_H
#define NW_QUADRATURE_H

#include "pagerank_katz/stages/problem.h"
#include "pagerank_katz/system/quadratic_form.h"

typedef struct {
    nw_problem *problem;
    nw_quadratic_form sum;
    nw_quadratic_form difference;
    double overlap;  /* s' t: the walks of no steps, which Katz leaves out */
    uint32_t opened; /* of the region's nodes */
    uint64_t arcs;   /* of the first `counted` of them */
    uint32_t counted;
    bool is_exhausted;
} nw_quadrature;

/* For a pair on an undirected graph. Free it after a failure too. */
nw_status nw_quadrature_init(nw_quadrature *quadrature, nw_problem *problem);

/* One step on each term, and one round. */
nw_status nw_quadrature_step(nw_quadrature *quadrature);

/* Accepts one that is all zeros, and may be called again. */
void nw_quadrature_free(nw_quadrature *quadrature);

#endif
