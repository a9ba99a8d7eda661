/*
 * Improves y in A y = b by one sparse product a step: conjugate gradients when A is symmetric, else
 * BiCGSTAB, both preconditioned by D. It proves nothing; its callers judge y by the residual.
 */
#ifndef NW_KRYLOV_H
#define NW_KRYLOV_H

#include "pagerank_katz/system/certificate.h"

/* Nodes that no arc leaves, so that the solution is 0 at all others. */
typedef struct {
    const nw_node *nodes; /* NULL for the whole graph */
    uint32_t count;
    uint64_t arcs; /* what one product over them reads */
} nw_domain;

static inline nw_node nw_domain_at(nw_domain domain, uint32_t index) {
    return domain.nodes != NULL ? domain.nodes[index] : index;
}

typedef struct {
    nw_system system;
    nw_domain domain;
    double *right;    /* b. All vectors are by node, and zero after init */
    double *solution; /* y */
    double *residual; /* b - A y, but for the rounding of the steps since the restart */
    double *direction;
    double *image; /* A times the direction */
    double rho;    /* the residual's product with itself or with the shadow residual */
    double beta;   /* how much of this direction goes into the next */

    /* The last step added step_length * step to y. */
    const double *step;
    double step_length;

    /* Optional, for conjugate gradients: adds coarse_weight * v v' to the preconditioner. */
    const nw_certificate_entry *coarse;
    double coarse_weight;
    double coarse_residual; /* v' residual */

    /* BiCGSTAB alone. Every second step goes along the scaled residual, by omega. */
    double *scaled_residual;
    double *scaled_image;
    double alpha;
    double omega;
    bool is_half_way;
} nw_krylov;

/* Free it after a failure too. Fill in `right` and any first `solution`, then restart. */
nw_status nw_krylov_init(nw_krylov *solver, nw_system system, nw_domain domain);

/* Raises the solution's negative entries to 0, and computes the residual afresh. One product. */
void nw_krylov_restart(nw_krylov *solver);

/* False, with the solution as it was, when the recurrence has broken down. */
bool nw_krylov_step(nw_krylov *solver);

/* Accepts one that is all zeros, and leaves it so. */
void nw_krylov_free(nw_krylov *solver);

#endif
