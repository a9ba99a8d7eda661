/* The score of two nodes, from one solve or two, with a round for each iteration. */
#ifndef NW_LAPLACIAN_PAIR_H
#define NW_LAPLACIAN_PAIR_H

#include "laplacian/circuit.h"
#include "linear/radau.h"

typedef struct {
    nw_circuit circuit;
    nw_node from; /* the two nodes, in the order that `hitting` walks */
    nw_node to;
    nw_relaxation local;
    unsigned solver_count; /* 0 until the solves have begun */
    unsigned turn;         /* the solver that iterates next */

    /* The paper's method. */
    nw_radau radau;
    double start_norm_squared;
    double residual_dot;    /* as of the previous iteration */
    double beta_over_alpha; /* what that iteration adds to the next diagonal entry */
    bool has_ended;
} nw_circuit_pair;

nw_status nw_circuit_pair_start(nw_circuit_pair *pair);
nw_status nw_circuit_pair_step(nw_circuit_pair *pair);

/* The target is at 0, and so is every node that no current reaches. */
double nw_circuit_pair_potential(const nw_circuit_pair *pair, nw_node node);

#endif
