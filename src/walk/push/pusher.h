/* The state of a push search. push.c runs its rounds, and field.c looks over all that it reached.
 */
#ifndef NW_PUSHER_H
#define NW_PUSHER_H

#include "walk/cache/inflow.h"
#include "walk/cache/worth_cache.h"
#include "walk/push/candidates.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_spread spread;
    nw_sweep sweep;
    nw_returns returns;
    nw_hubs hubs;
    nw_inflow inflow;
    nw_worth_cache *cache;
    nw_candidates candidates;
    nw_candidates query; /* holds the query's worth, when one spread serves both ways */

    enum { OPENING, PREPARING, SWEEPING, REFINING } phase;
    double threshold;
    double aim;        /* the share of the tolerance that one worth may use up */
    size_t refining;   /* the candidate in hand */
    nw_best shortlist; /* refining, the best lower bounds so far; then the nodes to admit */
} nw_pusher;

/* Makes the node one of the list, with the worth that earlier queries proved for it. */
nw_status nw_push_enlist(nw_pusher *p, nw_candidates *list, nw_node node);

/* Begins a ranking and bounds every node for it. Clears the candidates' tallies. O(region). */
void nw_push_offer_all(nw_pusher *p);

/* After publishing: makes candidates of the best other nodes that could make the list. */
nw_status nw_push_admit(nw_pusher *p);

#endif
