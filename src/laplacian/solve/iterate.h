/*
 * Any voltages x, however they were found, prove something about L⁺b. With r = b − Lx,
 *
 *     aᵀL⁺b = aᵀx + yᵀr + sᵀL⁺r      for any y, and s = a − Ly      (Lemma 6.5),
 *
 * and the last term is at most ‖s‖ ‖r‖, where ‖r‖² = rᵀL⁺r is at most the energy of the flow that
 * carries r along a spanning tree. The residual is computed afresh, and every rounding is counted.
 */
#ifndef NW_ITERATE_H
#define NW_ITERATE_H

#include "linear/forest.h"
#include "search/bounds.h"

/* A right-hand side: a unit of current enters at `source`, and leaves at `sink` or everywhere. */
typedef struct {
    nw_node source;
    enum {
        NW_SINK_NODE,       /* b = e_source − e_sink */
        NW_SINK_UNIFORM,    /* b = e_source − 1 / n */
        NW_SINK_STATIONARY, /* b = e_source − d / vol */
        NW_GIVEN_CURRENTS   /* b is the iterate's `given` */
    } kind;
    nw_node sink;
} nw_rhs;

/* The vectors are by node, and hold anything outside the component. */
typedef struct {
    const nw_graph *graph;
    const nw_component *component;
    nw_rhs rhs;       /* b */
    double *voltages; /* x */
    double *residual; /* r, as computed */

    const double *given;
    double given_rounding; /* `given` is this near to the balanced b, in the 1-norm */

    /* Kept by nw_iterate_check. */
    double max_voltage;       /* max |x| */
    double residual_rounding; /* the computed r is this near to the true one, in the 1-norm */
    double error;             /* ‖r‖ is at most this */
    bool is_exact;            /* rounding accounts for most of `error` */
} nw_iterate;

void nw_iterate_write_rhs(const nw_iterate *iterate, double *currents);

/* Computes the residual and the bound on it. `flows` is room for a value per node. O(arcs). */
void nw_iterate_check(nw_iterate *iterate, double *flows);

/* The mean of the voltages, weighted by the current that leaves at each node. O(nodes). */
double nw_iterate_sink_voltage(const nw_iterate *iterate, nw_rhs rhs);

/* What rounding can put in the ends of an interval around a voltage less the sink's. */
double nw_iterate_drop_rounding(const nw_iterate *iterate, nw_rhs rhs);

/* Bounds aᵀL⁺b, for the right-hand sides of two checked iterates, or of one twice. O(nodes). */
nw_bounds nw_iterate_product(const nw_iterate *a, const nw_iterate *b);

#endif
