/*
 * An approximate Cholesky factor of a component's Laplacian (Kyng and Sachdeva; the sampling is
 * that of Gao, Kyng and Spielman). It is exact on trees and chains, and near-linear in size on any
 * graph. It is only a preconditioner: no bound depends on its quality.
 */
#ifndef NW_FACTOR_H
#define NW_FACTOR_H

#include "base/array.h"
#include "linear/forest.h"

typedef struct {
    nw_node node;
    uint32_t count;    /* its neighbours when it was eliminated */
    double resistance; /* 1 / the weight of its edges to them */
} nw_pivot;

typedef struct {
    NW_ARRAY(nw_pivot) pivots;
    NW_ARRAY(nw_node) ends;    /* the neighbours of each pivot in turn */
    NW_ARRAY(double) shares;   /* and their shares of its weight */
    struct nw_schur *building; /* the graph that is still to be eliminated */
    bool is_complete;
} nw_factor;

/* The component's factor in the graph's memo, which may be empty yet. NULL when memory runs out. */
nw_factor *nw_factor_of(nw_graph *graph, const nw_component *component);

/* Does a short part of the elimination. Any search may go on where another stopped or failed. */
nw_status nw_factor_extend(nw_factor *factor, nw_graph *graph, const nw_component *component);

/* Turns currents into the voltages that they cause in the factored graph, in place. */
void nw_factor_solve(const nw_factor *factor, double *values);

#endif
