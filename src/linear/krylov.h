/*
 * Improves y in A y = b by one product a step: conjugate gradients when A is symmetric, else
 * BiCGSTAB (van der Vorst). It proves nothing; its callers judge y by the residual.
 */
#ifndef NW_KRYLOV_H
#define NW_KRYLOV_H

#include "graph/graph.h"

/* The nodes of a system. Every vector is 0 at all others. */
typedef struct {
    const nw_node *nodes; /* NULL for the whole graph */
    uint32_t count;
    uint64_t arcs; /* what one product over them reads */
} nw_domain;

static inline nw_node nw_domain_at(nw_domain domain, uint32_t index) {
    return domain.nodes != NULL ? domain.nodes[index] : index;
}

typedef struct {
    /* Sets image = A x over the domain. For a symmetric A, returns x' A x. */
    double (*multiply)(const void *context, nw_domain domain, const double *x, double *image);
    const void *context;
    bool is_symmetric;
} nw_operator;

typedef struct {
    nw_graph *graph;
    nw_operator matrix;
    nw_domain domain; /* may grow, and must outlive the solver */
    double *right;    /* b. All vectors are by node, and zero after init */
    double *solution; /* y */
    double *residual; /* b - A y, but for the rounding of the steps since the restart */
    double *direction;
    double *image; /* A times the direction */
    double rho;    /* the residual's product with itself or with the shadow */
    double beta;   /* how much of this direction goes into the next */

    /* The last step added step_length * step to y. */
    const double *step;
    double step_length;

    /*
     * The preconditioner divides by `diagonal`, and for conjugate gradients adds coarse_weight * v
     * v' for v = `coarse`. Each is NULL, or scratch that the caller has borrowed and the solver
     * returns.
     */
    double *diagonal;
    double *coarse;
    double coarse_weight;
    double coarse_residual; /* v' residual */

    /* BiCGSTAB alone. Every second step goes along the scaled residual, by omega. */
    double
        *shadow; /* the caller's choice: an irregular vector is unlikely to be orthogonal to any */
    double *scaled_residual;
    double *scaled_image;
    double alpha;
    double omega;
    bool is_half_way;
} nw_krylov;

/* Free it after a failure too. Fill in `right` and any first `solution`, then restart. */
nw_status nw_krylov_init(nw_krylov *solver, nw_graph *graph, nw_operator matrix, nw_domain domain);

/* Begins the recurrence anew, from a residual that the caller has computed. */
void nw_krylov_begin(nw_krylov *solver);

/* Raises the solution's negative entries to 0, and begins from its residual. One product. */
void nw_krylov_restart(nw_krylov *solver);

/* False, with the solution as it was, when the recurrence has broken down. */
bool nw_krylov_step(nw_krylov *solver);

double nw_domain_dot(nw_domain domain, const double *x, const double *y);

void nw_domain_clear(nw_domain domain, double *vector);

/* Accepts one that is all zeros, and leaves it so. */
void nw_krylov_free(nw_krylov *solver);

#endif
