/*
 * The largest eigenvalue of W, found in resumable steps and kept with the graph.
 *
 * Undirected, it is the largest Ritz value of a Lanczos run, which rises to it from below.
 * Directed, it is the least upper bound that power iteration proves on each strong component, by
 * Collatz and Wielandt: min (W x)_i / x_i <= lambda <= max (W x)_i / x_i for any positive x.
 * Where that is slow on a small component, bisection takes over.
 * Either stops at rounding level, or after bounded work where the eigenvalues crowd together.
 * No bound on a score rests on it: it only chooses the hard alpha and words the limit.
 */
#ifndef NW_RADIUS_H
#define NW_RADIUS_H

#include "graph/arena.h"

typedef struct {
    double omega;
    double gamma;
} nw_tridiagonal_row;

/* Starts as all zeros but for the graph, and the arena that its memory comes from. */
typedef struct {
    nw_graph *graph;
    nw_arena *arena;
    double value;
    bool is_known;

    double *vector; /* directed, zero outside the component in hand */
    double *image;
    double *previous; /* Lanczos only */
    NW_ARRAY(nw_tridiagonal_row) tridiagonal;

    nw_node *order; /* as in components.h */
    uint32_t *sizes;
    uint32_t first; /* where the component in hand starts in `order` */
    uint32_t iterations;
    double lower; /* bounds on its eigenvalue */
    double upper;
} nw_radius;

/* At most about one pass over the graph, which it adds to `work`. */
nw_status nw_radius_step(nw_radius *radius, uint64_t *work);

#endif
