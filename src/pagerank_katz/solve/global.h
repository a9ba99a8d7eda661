/*
 * The global stage, over all that the query can reach. It takes over the push's bounds and narrows
 * them with the solver until rounding stops that, and then by Gauss-Seidel sweeps.
 */
#ifndef NW_GLOBAL_H
#define NW_GLOBAL_H

#include "pagerank_katz/solve/enclosure.h"
#include "pagerank_katz/stages/local.h"

typedef struct {
    nw_problem *problem;
    nw_krylov solver;
    nw_enclosure enclosure;

    enum { NW_GLOBAL_RESTARTING, NW_GLOBAL_SOLVING, NW_GLOBAL_SWEEPING } phase;
    uint64_t steps;
    uint64_t next_round; /* in steps */
    uint64_t deadline;   /* the step by which theta must have halved */
    double best_theta;
    double restart_theta;
    bool is_stale;   /* the enclosure has yet to be narrowed to its last update */
    bool has_solved; /* the solver got as far as rounding lets it */
} nw_global;

/* Leaves the local stage unfit to go on. */
nw_status nw_global_init(nw_global *global, nw_local *local);

nw_status nw_global_step(nw_global *global);

#endif
