/*
 * The local stage: rounds of pushes at falling thresholds. A ranking pushes from the query. A pair
 * pushes from both ends, with g the shares of the far side times D (Lemma 5.5):
 *
 *     g' y = g' D^-1 settled + settled_back' D^-1 residual + residual_back' A^-1 residual,
 *
 * so that its error is the product of two small residuals.
 */
#ifndef NW_LOCAL_H
#define NW_LOCAL_H

#include "pagerank_katz/push/dense_push.h"
#include "pagerank_katz/stages/problem.h"

typedef struct {
    nw_problem *problem;
    nw_push forward;
    nw_push backward;    /* pairs only */
    nw_dense_push dense; /* runs a ranking's push once it is wide */
    uint32_t rounds;
    uint32_t diagonal_roundings; /* the most in the D of a node of the backward push */
    bool is_exhausted;           /* it has stopped being local, or run into underflow */
} nw_local;

/* Leaves b as the forward residual. */
nw_status nw_local_init(nw_local *local, nw_problem *problem);

nw_status nw_local_step(nw_local *local);

/*
 * Bounds on x = D y at a slot of the forward push, but for the relative rounding error and NW_TINY.
 * Lemmas 5.3 and 5.4: -phi N v <= x - (settled + residual) <= theta N v, where the caller has added
 * phi to the forward push's theta.
 */
static inline nw_bounds nw_local_bounds(const nw_local *local, uint32_t slot, double theta) {
    const nw_push_record *record = &local->forward.records[slot];
    const double known = record->settled + local->forward.cells[slot].residual;
    const double error = theta * record->nv;
    const double underflow = local->problem->certificate->underflow * record->nv;
    /* PageRank's residual ends up evenly around the query; Katz's mostly decays. */
    const double likely = local->problem->system.is_pagerank ? 0.4 * nw_min(error, known) : 0;
    return (nw_bounds){known - underflow, known + likely, known + error};
}

/* The relative error that rounding can have put in those. */
double nw_local_rounding(const nw_local *local);

#endif
