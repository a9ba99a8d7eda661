/*
 * What the query's column of L⁺ says about every node j. It holds L⁺(q,j), and of L⁺(j,j) a lower
 * bound is enough to rule a node out. Those come from Dirichlet's principle, which makes a bound of
 * any voltages: here the column itself, plus a bump on j and its neighbours.
 */
#ifndef NW_COLUMN_H
#define NW_COLUMN_H

#include "laplacian/circuit.h"

typedef struct {
    const nw_circuit *circuit; /* whose first solver holds the column */
    double *bumps;             /* by node: what its bump adds to the bound on L⁺(j,j) */
    double widest;             /* no L⁺(j,j) is more */
    double least_own;          /* no resistance to the query is less */

    /* Kept by nw_column_read. */
    nw_bounds own; /* L⁺(q,q) */
    double mean;   /* of the voltages */
    double error;  /* of any entry */
} nw_column;

/* O(arcs). Free it after a failure too. */
nw_status nw_column_init(nw_column *column, const nw_circuit *circuit);

/* How far off an entry can be, after the latest iteration. */
double nw_column_error(const nw_column *column);

/* Takes in the solver's latest iteration. O(nodes). */
void nw_column_read(nw_column *column);

/* L⁺(node, node), for a node that has had no solve. The estimate is a hopeful one. */
nw_bounds nw_column_diagonal(const nw_column *column, nw_node node);

nw_bounds nw_column_closeness(const nw_column *column, nw_node node, nw_bounds diagonal);

/* The `error` at which the column can move a closeness of this size by at most `share` of it. */
double nw_column_error_for(const nw_column *column, double closeness, double share);

/* Accepts one that is all zeros. */
void nw_column_free(nw_column *column);

#endif
