/* The state of a hybrid or sampling search. hybrid.c runs its rounds; plan.c plans each. */
#ifndef NW_HYBRID_SEARCH_H
#define NW_HYBRID_SEARCH_H

#include "walk/hybrid/inward.h"
#include "walk/hybrid/neighborhood.h"
#include "walk/hybrid/outward.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_sampler sampler;
    nw_outward outward;
    nw_neighborhood neighborhood;
    nw_inward inward;
    bool samples_inward;

    double unvisited; /* bounds the closeness from the query of a node that no walk has hit */
    double outside;   /* bounds the closeness to it of a node outside the neighbourhood */
    nw_best batch;    /* the nodes to expand next */
} nw_hybrid;

static inline nw_bounds nw_way_out(const nw_hybrid *h, nw_node node) {
    if (!h->walk.from) {
        return nw_bounds_exactly(0);
    }
    return h->outward.hits[node].last_walk > 0 ? nw_outward_bounds(&h->outward, node)
                                               : (nw_bounds){0, 0, h->unvisited};
}

static inline nw_bounds nw_way_back(const nw_hybrid *h, nw_node node) {
    if (!h->walk.to || h->search.region.places[node].reached == 0) {
        return (nw_bounds){0, 0, h->outside};
    }
    return h->samples_inward ? nw_inward_bounds(&h->inward, node)
                             : nw_neighborhood_bounds(&h->neighborhood, node);
}

static inline nw_bounds nw_both_ways(const nw_hybrid *h, nw_node node) {
    return nw_bounds_sum(nw_way_out(h, node), nw_way_back(h, node));
}

/* Plans new bounds on the way back, for nodes that can pass `bar`. False if it cannot. */
bool nw_hybrid_bound_way_back(nw_hybrid *h, double bar);

/* After publishing: plans the next round, or finishes the answer if nothing can tighten it. */
nw_status nw_hybrid_plan(nw_hybrid *h);

#endif
