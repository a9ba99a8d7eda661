/*
 * The query's own spreads at one threshold: they bound the closeness of every node at once.
 *
 * Forward, a node's `from` tally sums P^t(q,j) reward[t], which counts repeat visits and so needs
 * the node's worth (push/returns.h) to become a closeness. Backward, the query absorbs, and the
 * `to` tally is the closeness itself. Given the worth of a visit to the query, a reversible walk
 * gets both from the forward spread, as P^t(j,q) = P^t(q,j) d_q / d_j.
 */
#ifndef NW_SWEEP_H
#define NW_SWEEP_H

#include "walk/spread.h"

typedef struct {
    nw_spread *spread;
    nw_tally *tallies; /* by slot */
    double threshold;  /* a level, as a share of the query's own at the start */
    bool is_done;

    const double *query_worth; /* upper bounds by step, or NULL to spread backward too */
    double query_worth_ratio;  /* the least lower / upper among them */

    const double *inflow; /* by node, for a directed graph (cache/inflow.h); may be NULL */

    /* The most that the leftovers could have added. */
    double from_per_exposure; /* for each unit of the node's exposure */
    double from_any;          /* to any node's `from`, on any graph */
    double from_growth;       /* a merged query hands leftovers out again: this factor more */
    double to_any;
    double highest_left; /* on the scale of `threshold` */
} nw_sweep;

/* Free it after a failure too. It uses the spread only between a begin and `is_done`. */
nw_status nw_sweep_init(nw_sweep *sweep, nw_spread *spread);

/* Forgets the last sweep. O(region). */
void nw_sweep_begin(nw_sweep *sweep, double threshold);

/* A step in two halves. Between them, spread->cargo holds what arrived. */
void nw_sweep_move(nw_sweep *sweep);
void nw_sweep_sift(nw_sweep *sweep);

/* The most mass that can gather at a node from a level of 1 everywhere, where that is known. */
static inline double nw_sweep_exposure(const nw_sweep *sweep, const nw_graph *graph, nw_node node) {
    return sweep->inflow != NULL ? sweep->inflow[node] : graph->out.rows[node].strength;
}

/* Bounds closeness(q -> j), given a bound on the part that the sweep saw. */
static inline double nw_sweep_from_upper(const nw_sweep *sweep, double exposure, double seen) {
    const double by_mass = seen + sweep->from_any;
    const double by_level = (seen + exposure * sweep->from_per_exposure) * sweep->from_growth;
    return sweep->from_growth > 0 && by_level < by_mass ? by_level : by_mass;
}

/* Zero for a node that the sweep did not touch. */
static inline nw_tally nw_sweep_tally(const nw_sweep *sweep, nw_node node) {
    const nw_slot slot = nw_slots_find(&sweep->spread->slots, node);
    return slot != NW_NO_SLOT ? sweep->tallies[slot] : (nw_tally){0};
}

/* Bounds closeness(j -> q), given j's tally. */
static inline nw_bounds nw_sweep_to(const nw_sweep *sweep, double tally) {
    const double lower = tally * sweep->query_worth_ratio;
    return (nw_bounds){lower, (lower + tally) / 2, tally + sweep->to_any};
}

/* Accepts one that is all zeros. */
void nw_sweep_free(nw_sweep *sweep);

#endif
