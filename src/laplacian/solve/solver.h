/*
 * Conjugate gradients on Lx = b, arranged so that every iteration ends with a checked iterate. The
 * one product that an iteration affords goes to the true residual at a trial point along the search
 * direction; the curvature, and so the best step, follows from the change in the residual.
 */
#ifndef NW_SOLVER_H
#define NW_SOLVER_H

#include "laplacian/solve/factor.h"
#include "laplacian/solve/iterate.h"
#include "laplacian/solve/relaxation.h"

typedef enum {
    NW_PLAIN,     /* no preconditioner */
    NW_BY_DEGREE, /* Jacobi's */
    NW_ADAPTIVE,  /* by degree, and by the factor if that proves slow */
    NW_BY_FACTOR
} nw_preconditioner;

typedef struct {
    nw_iterate iterate;
    nw_graph *graph;
    nw_preconditioner preconditioner;
    double *base_residual; /* at the best point along the previous direction */
    double *direction;
    double *preconditioned; /* M⁻¹r; between iterations, room for other work */

    uint32_t iterations;
    bool has_direction;
    double trial_step;   /* from the base to the trial point, in directions */
    double alpha;        /* the same to the previous direction's best point: CG's α */
    double residual_dot; /* rᵀM⁻¹r at the base */
    double least_error;
    double reviewed_error; /* the same, when NW_ADAPTIVE last judged its progress */
    uint32_t stalled;      /* iterations since the error last fell clearly */
} nw_solver;

/* The component, of two nodes or more, must outlive it. */
nw_status nw_solver_init(nw_solver *solver, nw_graph *graph, const nw_component *component,
                         nw_arena *arena);

/* What suits a component that is to be solved about this many times. */
nw_preconditioner nw_solver_choice(const nw_component *component, uint32_t solves);

void nw_solver_begin(nw_solver *solver, nw_rhs rhs, nw_preconditioner preconditioner);

/* Right after `begin`: goes on from a relaxation of the same right-hand side. */
void nw_solver_warm_start(nw_solver *solver, const nw_relaxation *local);

/* An iteration, or else a part of the factor that it waits for. Adds the arcs read to `work`. */
nw_status nw_solver_step(nw_solver *solver, uint64_t *work, bool *has_iterated);

/* Whether more iterations would be in vain. */
bool nw_solver_has_ended(const nw_solver *solver);

#endif
