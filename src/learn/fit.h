/*
 * Finds the weights. With s = w . z, for z the logs of the features in standard units, a target's
 * smooth rank and its loss are
 *
 *     r = sum over its negatives of sigmoid(s_negative - s_target),
 *     loss = sigmoid((r - 9.5) / 3) + c * log(1 + r).
 *
 * The first term is a smooth "misses the top 10". The second gives far targets a gradient too.
 * Adam (Kingma and Ba, "Adam: A Method for Stochastic Optimization") minimises their sum, plus a
 * penalty on the distance from a prior that uses one walk feature alone.
 */
#ifndef NW_FIT_H
#define NW_FIT_H

#include "learn/examples.h"

/* closeness = exp(sum of weight * (log - mean) / deviation), where sum of |weight| = 1. */
typedef struct {
    double weights[NW_FEATURE_COUNT];
    double means[NW_FEATURE_COUNT];
    double deviations[NW_FEATURE_COUNT];
} nw_blend;

typedef struct {
    double weights[NW_FEATURE_COUNT];
    double momentum[NW_FEATURE_COUNT];
    double variance[NW_FEATURE_COUNT];
    uint32_t steps;
    uint32_t last_step;
    nw_random random;
} nw_fit;

/* Sets the blend's units, and rewrites the examples in them. */
void nw_fit_begin(nw_fit *fit, nw_examples *examples, nw_blend *blend);

/* One small batch. The last step, or a first that has no examples, sets the blend's weights. */
void nw_fit_step(nw_fit *fit, const nw_examples *examples, nw_blend *blend);

double nw_blend_closeness(const nw_blend *blend, const nw_feature_vector *vector);

#endif
