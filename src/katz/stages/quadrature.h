/*
 * The pairwise Katz method of Esfandiar and others, "Fast Katz and Commuters": with E = I - alpha
 * W,
 *
 *     4 u' E^-1 v = (u + v)' E^-1 (u + v) - (u - v)' E^-1 (u - v),
 *
 * and a Lanczos run bounds each term. The certificate bounds the spectrum. The difference has an
 * absolute error, so a score near the rounding of the terms is left for the push to settle.
 */
#ifndef NW_QUADRATURE_H
#define NW_QUADRATURE_H

#include "katz/stages/problem.h"
#include "linear/lanczos.h"

typedef struct {
    nw_problem *problem;
    nw_lanczos sum;
    nw_lanczos difference;
    double overlap;  /* u' v: the walks of no steps, which Katz leaves out */
    uint32_t opened; /* of the region's nodes */
    bool is_spent;
} nw_quadrature;

/* For a pair on an undirected graph. Free it after a failure too. */
nw_status nw_quadrature_init(nw_quadrature *quadrature, nw_problem *problem);

/* One step of each run, and one round. */
nw_status nw_quadrature_step(nw_quadrature *quadrature);

/* Accepts one that is all zeros, and leaves it so. */
void nw_quadrature_free(nw_quadrature *quadrature);

#endif
