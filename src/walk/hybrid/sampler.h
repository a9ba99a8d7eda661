/* Random walks, and confidence intervals on what they earn. */
#ifndef NW_SAMPLER_H
#define NW_SAMPLER_H

#include "base/random.h"
#include "walk/walk.h"

typedef struct {
    const nw_walk *walk;
    nw_random random;
    double walks;    /* sampled so far, from anywhere */
    double log_term; /* ln(4 / delta) for the share delta of the risk that one interval takes */

    /* Running sums of weights, for the rows that walks have left by. */
    NW_ARRAY(double) sums;
    uint32_t *sums_at; /* by node: where its row starts there + 1, or 0 */
    NW_ARRAY(nw_node) summed;
    double *share_sums;
    nw_status status; /* hops do not fail one by one: check this after a batch */
} nw_sampler;

/* The rewards that one node has collected. */
typedef struct {
    double sum;
    double sum_of_squares;
} nw_sample;

/* Free it after a failure too. */
nw_status nw_sampler_init(nw_sampler *sampler, const nw_walk *walk);

/* Where a walk at `node` goes next. NW_NO_NODE when it can hit nothing new any more. */
nw_node nw_sampler_hop(nw_sampler *sampler, nw_node node);

static inline void nw_sample_add(nw_sample *sample, double reward) {
    sample->sum += reward;
    sample->sum_of_squares += reward * reward;
}

/*
 * The interval of Maurer and Pontil, "Empirical Bernstein Bounds and Sample Variance Penalization",
 * on the mean reward. All of them hold at once with the question's confidence, provided that
 * `walks` is a power of two.
 */
nw_bounds nw_sampler_bounds(const nw_sampler *sampler, nw_sample sample, double walks);

/* Accepts one that is all zeros. */
void nw_sampler_free(nw_sampler *sampler);

#endif
