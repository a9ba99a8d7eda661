/*
 * Gauss-Southwell relaxation of Lx = b from a few nodes. Relaxing a node raises its voltage until
 * its residual is 0, which passes the residual to its neighbours. It touches only what it reaches.
 */
#ifndef NW_RELAXATION_H
#define NW_RELAXATION_H

#include "graph/arena.h"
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
} nw_relaxation;

/* Clear it before the arena ends. The component, of two nodes or more, must outlive it. */
nw_status nw_relaxation_init(nw_relaxation *local, nw_graph *graph, const nw_component *component,
                             nw_arena *arena);

void nw_relaxation_inject(nw_relaxation *local, nw_node node, double current);

/*
 * Relaxes the nodes whose residual is more than `threshold` times L(i,i). False if it stopped with
 * some left, after reading about `most_arcs`.
 */
bool nw_relaxation_run(nw_relaxation *local, double threshold, uint64_t most_arcs);

/* The node's voltage, were it relaxed once more. */
static inline double nw_relaxation_voltage(const nw_relaxation *local, nw_node node) {
    return local->voltages[node] +
           (local->residual[node] - local->uniform_sink) * local->component->inverse_diagonal[node];
}

typedef struct {
    double residual_dot;    /* xᵀr */
    double residual_square; /* Σ r² / L(i,i), which is usually somewhat less than ‖r‖² */
    double max_voltage;     /* in size */
} nw_relaxation_sums;

/* O(nodes reached). */
nw_relaxation_sums nw_relaxation_sum_up(const nw_relaxation *local);

/* How near `residual` is to the true one, in the 1-norm, after at most two unit injections. */
double nw_relaxation_rounding(const nw_relaxation *local);

/* Back to no voltage and no current. O(nodes reached). */
void nw_relaxation_clear(nw_relaxation *local);

#endif
