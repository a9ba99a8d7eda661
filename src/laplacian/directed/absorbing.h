/*
 * The walk that stops at a target. With A = diag(d) − W on the other nodes, the hitting times solve
 * A x = d, and the visits per degree of a walk that starts from c solve Aᵀx = c. The method is
 * BiCGSTAB, preconditioned by a Gauss-Seidel sweep each way. The bounds rest only
 * on the residual, which every iteration computes afresh.
 */
#ifndef NW_ABSORBING_H
#define NW_ABSORBING_H

#include "laplacian/directed/chain.h"
#include "linear/krylov.h"
#include "search/bounds.h"

/* The vectors are by node, and 0 at the target and outside the chain. */
typedef struct {
    const nw_chain *chain;
    nw_node target;
    nw_node start;    /* of the walk whose visits are counted; NW_NO_NODE for hitting times */
    nw_krylov solver; /* its `residual` is preconditioned, and `right` holds the true one */

    /* Hitting times: least_ratio · d ≤ A x ≤ most_ratio · d. */
    double least_ratio;
    double most_ratio;
    /* For hitting times the spread of those ratios; for visits the 1-norm of the residual. */
    double error;

    bool must_restart;
    double restart_below; /* once the squared residual is below this, its recurrence has drifted */
    double least_error;
    uint32_t stalled_iterations; /* since the error last fell clearly */
    uint32_t stalled_restarts;
} nw_absorbing;

/* Free its solver, after a failure too. The chain, of two nodes or more, must outlive it. */
nw_status nw_absorbing_init(nw_absorbing *walk, const nw_chain *chain);

/* A walk that starts at the target takes one step before it can stop. */
void nw_absorbing_begin(nw_absorbing *walk, nw_node target, nw_node start);

/* One iteration. Returns the arcs read. */
uint64_t nw_absorbing_step(nw_absorbing *walk);

/* Whether more iterations would be in vain. */
bool nw_absorbing_has_ended(const nw_absorbing *walk);

/* The hitting time from a node other than the target. */
nw_bounds nw_absorbing_time(const nw_absorbing *walk, nw_node node);

#endif
