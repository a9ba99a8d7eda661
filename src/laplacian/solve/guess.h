/*
 * Any voltages x, however they were found, prove something about L⁺b. With r = b − Lx,
 *
 *     aᵀL⁺b = aᵀx + yᵀr + sᵀL⁺r      for any y, and s = a − Ly,
 *
 * and the last term is at most ‖s‖ ‖r‖, where ‖r‖² = rᵀL⁺r is at most the energy of the flow that
 * carries r along a spanning tree. The residual is computed afresh, and every rounding is counted.
 */
#ifndef NW_GUESS_H
#define NW_GUESS_H

#include "linear/forest.h"
#include "search/bounds.h"

/* A unit of current that enters at a node, and leaves at another or everywhere. */
typedef struct {
    nw_node source;
    enum { NW_DRAIN_SINK, NW_DRAIN_EVENLY, NW_DRAIN_BY_STRENGTH } drain;
    nw_node sink;
} nw_load;

/* The vectors are by node, and hold anything outside the component. */
typedef struct {
    const nw_graph *graph;
    const nw_component *component;
    nw_load load;     /* b */
    double *voltages; /* x */
    double *residual; /* r, as computed */

    /* Kept by nw_guess_check. */
    double highest;  /* max |x| */
    double rounding; /* the computed r is this near to the true one, summed over the nodes */
    double error;    /* ‖r‖ is at most this */
    bool is_exact;   /* rounding accounts for most of `error` */
} nw_guess;

/* Writes b. */
void nw_guess_load(const nw_guess *guess, double *currents);

/* Computes the residual and the bound on it. `flows` is room for a value per node. O(arcs). */
void nw_guess_check(nw_guess *guess, double *flows);

/* The mean of the voltages, weighted as the load drains. O(nodes). */
double nw_guess_drain_voltage(const nw_guess *guess, nw_load load);

/* Bounds aᵀL⁺b, for the loads of two checked guesses, which may be the same one. O(nodes). */
nw_bounds nw_guess_product(const nw_guess *a, const nw_guess *b);

#endif
