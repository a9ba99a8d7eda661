/*
 * Closeness to the query, by sampling walks from each node of the search's region. A walk from
 * outside must pass the boundary first, so the best boundary node bounds all that are outside.
 */
#ifndef NW_INWARD_H
#define NW_INWARD_H

#include "walk/hybrid/sampler.h"

typedef struct {
    nw_sample sample;
    uint64_t walks;
    uint64_t goal; /* a power of two, or 0 */
} nw_trials;

typedef struct {
    nw_sampler *sampler;
    nw_trials *trials; /* by node; zero outside the region */
    uint32_t cursor;   /* the region's nodes before this one have reached their goals */
    double promised;   /* walks that the goals still call for */
} nw_inward;

/* Free it after a failure too. */
nw_status nw_inward_init(nw_inward *inward, nw_sampler *sampler);

/* Doubles the node's goal. False if that would overrun the question's budget of walks. */
bool nw_inward_ask_more(nw_inward *inward, nw_node node);

/* Samples a batch of walks toward the goals. The bounds hold once `promised` is 0. */
nw_status nw_inward_step(nw_inward *inward);

static inline nw_bounds nw_inward_bounds(const nw_inward *inward, nw_node node) {
    const nw_trials *trials = &inward->trials[node];
    return nw_sampler_bounds(inward->sampler, trials->sample, (double)trials->walks);
}

/* Accepts one that is all zeros. */
void nw_inward_free(nw_inward *inward);

#endif
