/*
 * The local stage: rounds of pushes at falling thresholds. A ranking pushes from the query. A pair
 * pushes from both ends, with u the shares of the far side times D:
 *
 *     u' y = u' D^-1 settled + settled_back' D^-1 residual + residual_back' A^-1 residual,
 *
 * so that its error is the product of two small residuals.
 */
#ifndef NW_LOCAL_H
#define NW_LOCAL_H

#include "katz/stages/problem.h"
#include "katz/stages/push.h"

typedef struct {
    nw_problem *problem;
    nw_push forward;
    nw_push backward; /* pairs only */
    uint32_t rounds;
    bool is_spent; /* it has stopped being local, or run into underflow */
} nw_local;

/* Leaves b as the forward residual. Free it after a failure too. */
nw_status nw_local_init(nw_local *local, nw_problem *problem);

nw_status nw_local_step(nw_local *local);

/* Bounds on D y at a touched node, before rounding. `level` is the forward push's. */
static inline nw_bounds nw_local_bounds(const nw_local *local, nw_node node, double level) {
    const nw_cell cell = local->forward.cells[node];
    const double lower = cell.settled + cell.residual;
    const double doubt = level * cell.inflow;
    /* PageRank's residual spreads evenly around the query; Katz's mostly fades. */
    const double likely = local->problem->system.by_strength ? 0.4 * nw_min(doubt, lower) : 0;
    return (nw_bounds){lower, lower + likely, lower + doubt};
}

/* The relative error that rounding can have put in those. */
double nw_local_rounding(const nw_local *local);

/* Accepts one that is all zeros, and may be called again. */
void nw_local_free(nw_local *local);

#endif
