/* The state of a search by last visits. rounds.c runs it, and offers.c bounds every node. */
#ifndef NW_TIME_SEARCH_H
#define NW_TIME_SEARCH_H

#include "walk/cache/inflow.h"
#include "walk/last_visit/candidate_times.h"
#include "walk/last_visit/return_cache.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_propagation propagation;
    nw_pass pass;
    nw_return_pass return_pass;
    nw_hubs hubs;
    nw_inflow_cache inflow;
    nw_return_cache *cache;
    nw_candidates candidates;
    nw_candidates query; /* holds the query's return times, when one pass serves both ways */

    enum { OPENING, PREPARING, PASSING, REFINING } phase;
    double threshold;
    bool is_pass_final;  /* it pruned nothing, and has recorded all that the next round needs */
    double return_share; /* the share of the tolerance that one node's return times may use up */
    size_t refining;     /* the candidate in hand */
    nw_best shortlist;   /* refining, the best lower bounds so far; then the nodes to admit */
} nw_time_search;

/* Adds the node to the list, with the return times that earlier queries proved for it. */
nw_status nw_time_search_add(nw_time_search *p, nw_candidates *list, nw_node node);

/* After a pass: bounds the closeness of every node that it did not touch, but for the hubs. */
double nw_time_search_untouched_upper(const nw_time_search *p);

/* Begins a ranking and bounds every node for it. O(region). */
void nw_time_search_offer_all(nw_time_search *p);

/* After publishing: makes candidates of the other nodes with the best sums, or upper bounds. */
nw_status nw_time_search_admit(nw_time_search *p, bool by_upper_bound);

#endif
