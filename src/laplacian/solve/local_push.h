/*
 * Gauss-Southwell relaxation of Lx = b from a few nodes. Relaxing a node raises its voltage until
 * its residual is 0, which passes the residual to its neighbours. It touches only what it reaches.
 */
#ifndef NW_LOCAL_PUSH_H
#define NW_LOCAL_PUSH_H

#include "linear/forest.h"

/* The vectors are by node, and 0 at every node that is not reached. */
typedef struct {
    nw_graph *graph;
    const nw_component *component;
    double *voltages;
    double *residual;    /* without `uniform_sink` */
    double uniform_sink; /* the current that leaves at every node, reached or not */
    nw_node *nodes;      /* those reached */
    uint32_t count;
    uint64_t arcs_read;
    double moved; /* the sum of the magnitudes of the residuals that were passed on */

    uint8_t *states;
    nw_node *queue;
} nw_local_push;

/* Free it after a failure too. The component, of two nodes or more, must outlive it. */
nw_status nw_local_push_init(nw_local_push *push, nw_graph *graph, const nw_component *component);

void nw_local_push_inject(nw_local_push *push, nw_node node, double current);

/*
 * Relaxes the nodes whose residual is more than `threshold` times L(i,i). False if it stopped with
 * some left, after reading about `most_arcs`.
 */
bool nw_local_push_run(nw_local_push *push, double threshold, uint64_t most_arcs);

/* The node's voltage, were it relaxed once more. */
static inline double nw_local_push_voltage(const nw_local_push *push, nw_node node) {
    return push->voltages[node] +
           (push->residual[node] - push->uniform_sink) * push->component->inverse_diagonal[node];
}

typedef struct {
    double residual_dot;    /* xᵀr */
    double residual_square; /* Σ r² / L(i,i), which is usually somewhat less than ‖r‖² */
    double max_voltage;     /* in size */
} nw_local_sums;

/* O(nodes reached). */
nw_local_sums nw_local_push_sums(const nw_local_push *push);

/* How near `residual` is to the true one, in the 1-norm, after at most two unit injections. */
double nw_local_push_rounding(const nw_local_push *push);

/* Back to no voltage and no current. O(nodes reached). */
void nw_local_push_clear(nw_local_push *push);

/* Accepts one that is all zeros. */
void nw_local_push_free(nw_local_push *push);

#endif
