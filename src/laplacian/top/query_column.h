/*
 * What the query's column of L⁺ says about every node j. It holds L⁺(q,j), and of L⁺(j,j) a lower
 * bound is enough to rule a node out. Those come from Dirichlet's principle, which makes a bound of
 * any voltages: here the column itself, plus a local test vector around j.
 */
#ifndef NW_QUERY_COLUMN_H
#define NW_QUERY_COLUMN_H

#include "laplacian/circuit.h"

typedef struct {
    const nw_circuit *circuit; /* whose first solver holds the column */
    double *local_bounds;      /* by node: what its test vector adds to the bound on L⁺(j,j) */
    double max_diagonal;       /* no L⁺(j,j) is more */
    double least_own;          /* no resistance to the query is less */

    /* Kept by nw_query_column_read. */
    nw_bounds own; /* L⁺(q,q) */
    double mean;   /* of the voltages */
    double error;  /* of any entry */
} nw_query_column;

/* O(arcs). */
nw_status nw_query_column_init(nw_query_column *column, nw_circuit *circuit);

/* How far off an entry can be, after the latest iteration. */
double nw_query_column_error(const nw_query_column *column);

/* Takes in the solver's latest iteration. O(nodes). */
void nw_query_column_read(nw_query_column *column);

/* L⁺(node, node), for a node that has had no solve. The estimate is optimistic. */
nw_bounds nw_query_column_diagonal(const nw_query_column *column, nw_node node);

nw_bounds nw_query_column_closeness(const nw_query_column *column, nw_node node,
                                    nw_bounds diagonal);

/* The `error` at which the column can move a closeness of this size by at most `share` of it. */
double nw_query_column_error_for(const nw_query_column *column, double closeness, double share);

#endif
