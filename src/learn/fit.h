/*
 * Finds the weights. With s = w . z, for z the logs of the signals in standard units, a target's
 * smooth rank and its loss are
 *
 *     r = sum over its rivals of sigmoid(s_rival - s_target),
 *     loss = sigmoid((r - 9.5) / 3) + c * log(1 + r).
 *
 * The first term is a smooth "misses the top 10". The second pulls on targets that are far from it.
 * Adam (Kingma and Ba) minimises their sum, starting from, and drawn to, one walk's signal alone.
 */
#ifndef NW_FIT_H
#define NW_FIT_H

#include "learn/examples.h"

/* closeness = exp(sum of weight * (log - centre) / spread). The weights' sizes add up to 1. */
typedef struct {
    double weights[NW_SIGNALS];
    double centres[NW_SIGNALS];
    double spreads[NW_SIGNALS];
} nw_blend;

typedef struct {
    double weights[NW_SIGNALS];
    double momentum[NW_SIGNALS];
    double variance[NW_SIGNALS];
    uint32_t steps;
    uint32_t last_step;
    nw_random random;
} nw_fit;

/* Sets the blend's units, and rewrites the examples in them. */
void nw_fit_begin(nw_fit *fit, nw_examples *examples, nw_blend *blend);

/* One small batch. The last step, or a first that has no examples, sets the blend's weights. */
void nw_fit_step(nw_fit *fit, const nw_examples *examples, nw_blend *blend);

double nw_blend_closeness(const nw_blend *blend, const nw_reading *reading);

#endif
