/* Small dense symmetric eigenproblems. Matrices are square and stored by rows. */
#ifndef NW_DENSE_EIGEN_H
#define NW_DENSE_EIGEN_H

#include <stddef.h>

/* y += factor · x */
void nw_add_multiple(double *y, double factor, const double *x, size_t length);

/*
 * Solves H v = λ G v, for the Gram matrix G of vectors that may be dependent. It reads only the
 * lower triangles, and destroys both. Returns the rank r: the first r `values` ascend, and the
 * first r rows of `vectors` are theirs, with vᵀG v = 1. `values` needs room for three rows.
 * O(size³).
 */
size_t nw_dense_eigen(double *h, double *g, size_t size, double *values, double *vectors);

#endif
