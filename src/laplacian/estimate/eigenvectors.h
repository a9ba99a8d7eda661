/*
 * The lowest eigenpairs of L x = λ D x, by Knyazev's LOBPCG with the approximate Cholesky factor.
 * Each iteration finds the best vectors in the span of the current ones X, their preconditioned
 * residuals W and their last changes P. A block of vectors finds repeated eigenvalues too.
 */
#ifndef NW_EIGENVECTORS_H
#define NW_EIGENVECTORS_H

#include "laplacian/circuit.h"
#include "laplacian/estimate/embedding.h"

typedef struct {
    nw_embedding head;
    uint32_t wanted; /* eigenpairs, the constant one included */
    uint32_t block;  /* the columns of X: a few more, which speeds the last of them */
    uint32_t width;  /* of [X W P]; a small component has the identity in its place */
    enum {
        NW_EIGEN_NEW,
        NW_EIGEN_RESIDUALS,
        NW_EIGEN_GRAM,
        NW_EIGEN_ROTATION,
        NW_EIGEN_DONE
    } phase;
    uint32_t next; /* the column or row that the phase goes on with */
    uint32_t iterations;
    double worst_residual; /* of a wanted pair, as a share of its eigenvalue */
    double progress;
    bool has_converged;

    double *basis;     /* `width` for each node of the component in turn; X has xᵀD x = 1 */
    double *values;    /* ascending */
    double *stiffness; /* basisᵀ L basis */
    double *gram;      /* basisᵀ D basis */
    double *rotation;
    double *row;
    double room[];
} nw_eigenvectors;

/* For the circuit's component, of two nodes or more. NULL when memory runs out. */
nw_eigenvectors *nw_eigenvectors_acquire(nw_circuit *circuit, uint32_t dimensions);

/* Does a short part of the work. Any search may go on where another stopped or failed. */
nw_status nw_eigenvectors_extend(nw_eigenvectors *eigen, nw_circuit *circuit);

#endif
