/*
 * The few nodes that may make the list. A pass records what reaches each of them step by step,
 * and weighing that by the node's return times bounds its closeness from both sides.
 */
#ifndef NW_CANDIDATE_TIMES_H
#define NW_CANDIDATE_TIMES_H

#include "walk/cache/hubs.h"
#include "walk/last_visit/return_times.h"
#include "walk/pass/pass.h"

typedef struct {
    nw_node node;
    double *arrivals;   /* by step: a lower bound on P^t(q,node). Owns the return times too */
    double correction;  /* that arrived (propagation.h), per degree and weighed by the rewards */
    double uncorrected; /* the share of the pass's error bound that remains after it */
    nw_return_times return_times;
    nw_bounds closeness;
    double return_width; /* the part of its width that better return times would remove */
} nw_candidate;

typedef NW_ARRAY(nw_candidate) nw_candidates;

nw_status nw_candidates_add(nw_candidates *candidates, const nw_walk *walk, nw_node node);

/* After the walk was lengthened: starts each candidate afresh. */
nw_status nw_candidates_reset(nw_candidates *candidates, const nw_walk *walk);

/* Before a pass, and after each of its forward moves. */
void nw_candidates_forget_arrivals(nw_candidates *candidates, const nw_walk *walk);
void nw_candidates_record_arrivals(nw_candidates *candidates, const nw_pass *pass);

/* Sets `closeness` and `return_width` from a finished pass. O(steps). */
void nw_candidate_assess(nw_candidate *candidate, const nw_pass *pass, const nw_hubs *hubs);

/* Takes the other's return times if they are sharper and the two have the same arcs. */
void nw_candidate_copy_twin(nw_candidate *candidate, const nw_candidate *other,
                            const nw_walk *walk);

/* Assesses all, and orders them by upper bound, highest first. */
void nw_candidates_order(nw_candidates *candidates, const nw_pass *pass, const nw_hubs *hubs);

#endif
