/*
 * The few nodes that may make the list. A sweep records what reaches each of them step by step,
 * and weighing that by the node's worth bounds its closeness from both sides.
 */
#ifndef NW_CANDIDATES_H
#define NW_CANDIDATES_H

#include "walk/cache/hubs.h"
#include "walk/push/returns.h"
#include "walk/sweep.h"

typedef struct {
    nw_node node;
    double *arrivals; /* by step: a lower bound on P^t(q,node). Owns the worth's arrays too */
    double cover;     /* that arrived (spread.h), as a level and weighed by the rewards */
    double uncovered; /* the share of the sweep's error that the cover leaves standing */
    nw_worth worth;
    nw_bounds closeness;
    double own_doubt; /* the part of its width that a better worth would remove */
} nw_candidate;

typedef NW_ARRAY(nw_candidate) nw_candidates;

nw_status nw_candidates_add(nw_candidates *candidates, const nw_walk *walk, nw_node node);

/* Before a sweep, and after each of its forward moves. */
void nw_candidates_forget_arrivals(nw_candidates *candidates, const nw_walk *walk);
void nw_candidates_watch(nw_candidates *candidates, const nw_spread *spread);

/* Sets `closeness` and `own_doubt` from a finished sweep. O(steps). */
void nw_candidate_assess(nw_candidate *candidate, const nw_sweep *sweep, const nw_hubs *hubs);

/* Takes the other's worth if that is sharper and the two have the same arcs, as a hub's leaves do.
 */
void nw_candidate_copy_twin(nw_candidate *candidate, const nw_candidate *other,
                            const nw_walk *walk);

/* Assesses all, and orders them by upper bound, highest first. */
void nw_candidates_order(nw_candidates *candidates, const nw_sweep *sweep, const nw_hubs *hubs);

void nw_candidates_free(nw_candidates *candidates, const nw_allocator *allocator);

#endif
