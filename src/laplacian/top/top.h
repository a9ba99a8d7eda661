/*
 * A proved ranking without the whole diagonal of L⁺. One solve gives the query's column, and with
 * it an upper bound on every node's closeness. Nodes then get solves of their own, in the order of
 * those bounds, until none that is left can make the list.
 */
#ifndef NW_CIRCUIT_TOP_H
#define NW_CIRCUIT_TOP_H

#include "laplacian/top/refinement.h"

typedef struct {
    nw_circuit circuit;
    nw_query_column column;
    nw_refinement refinement;
    double wanted_error; /* of the column, for the list as it stands */
    nw_best undecided;   /* the nodes to work on in this round, by upper bound */
    size_t next;
    size_t solves;
    size_t balls;
    size_t batch; /* only this many, at the head of `undecided`, may have a solve */
} nw_circuit_top;

nw_status nw_circuit_top_start(nw_circuit_top *top);
nw_status nw_circuit_top_step(nw_circuit_top *top);

#endif
