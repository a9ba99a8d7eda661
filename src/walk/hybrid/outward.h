/* Closeness from the query, by sampling. Each walk gives one reward to every node, mostly 0. */
#ifndef NW_OUTWARD_H
#define NW_OUTWARD_H

#include "walk/hybrid/sampler.h"

typedef struct {
    nw_sample sample;
    uint64_t last_walk; /* from 1; only a walk's first visit counts */
} nw_hits;

typedef struct {
    nw_sampler *sampler;
    nw_hits *hits; /* by node */
    nw_node *visited;
    uint32_t visited_count;
    uint64_t walks;
    uint64_t goal; /* a power of two; the bounds hold when `walks` has reached it */
} nw_outward;

/* Free it after a failure too. */
nw_status nw_outward_init(nw_outward *outward, nw_sampler *sampler);

/* Samples a batch of walks toward the goal. */
nw_status nw_outward_step(nw_outward *outward);

static inline nw_bounds nw_outward_bounds(const nw_outward *outward, nw_node node) {
    return nw_sampler_bounds(outward->sampler, outward->hits[node].sample, (double)outward->walks);
}

/* Whether no arc leaves the visited nodes, so that all others have closeness 0. */
bool nw_outward_is_enclosed(const nw_outward *outward);

/* Accepts one that is all zeros. */
void nw_outward_free(nw_outward *outward);

#endif
