#include "search/bounds.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>

double nw_scale_apply(nw_scale scale, double value) {
    switch (scale.kind) {
    case NW_SCALE_BELOW:
    case NW_SCALE_BELOW_ROUNDED:
        return scale.ceiling - value;
    case NW_SCALE_RECIPROCAL:
        return value > 0 ? 1 / value : INFINITY;
    default:
        return value;
    }
}

nw_bounds nw_scale_bounds(nw_scale scale, nw_bounds closeness) {
    if (scale.kind == NW_SCALE_SAME) {
        return closeness;
    }
    const nw_bounds score = {nw_scale_apply(scale, closeness.upper),
                             nw_scale_apply(scale, closeness.estimate),
                             nw_scale_apply(scale, closeness.lower)};
    /* Lemma 2.2: a quotient is off by u, and a difference by less than 6u of the ceiling. */
    if (scale.kind == NW_SCALE_RECIPROCAL) {
        nw_bounds widened = nw_bounds_widen(score, NW_UNIT_ROUNDOFF);
        widened.lower = closeness.upper > 0 ? nw_min(widened.lower, DBL_MAX / 2) : widened.lower;
        return widened;
    }
    const double rounding = 6 * NW_UNIT_ROUNDOFF * scale.ceiling;
    const double highest = scale.ceiling + (scale.kind == NW_SCALE_BELOW_ROUNDED ? rounding : 0);
    return (nw_bounds){nw_max(score.lower - rounding, 0), nw_max(score.estimate, 0),
                       nw_clamp(score.upper + rounding, 0, highest)};
}

nw_bounds nw_bounds_widen(nw_bounds bounds, double slack) {
    /* Lemma 2.1: the added part pays for the roundings of these lines. */
    const double share = slack > 0 ? slack + 6 * NW_UNIT_ROUNDOFF * (1 + slack) : 0;
    bounds.lower *= bounds.lower > 0 ? nw_max(1 - share, 0) : 1 + share;
    bounds.upper *= bounds.upper > 0 ? 1 + share : nw_max(1 - share, 0);
    return bounds;
}

nw_bounds nw_bounds_pad(nw_bounds bounds, double amount) {
    if (amount == 0) {
        return bounds;
    }
    const double lower = bounds.lower - amount;
    const nw_bounds padded = {bounds.lower >= 0 ? nw_max(lower, 0) : lower, bounds.estimate,
                              bounds.upper + amount};
    return nw_bounds_widen(padded, NW_UNIT_ROUNDOFF);
}

nw_bounds nw_bounds_meet(nw_bounds bounds, nw_bounds other) {
    const double lower = nw_max(bounds.lower, other.lower);
    const double upper = nw_min(bounds.upper, other.upper);
    if (lower > upper) {
        return bounds; /* only confidence intervals can miss each other; trust the newer */
    }
    return (nw_bounds){lower, nw_clamp(bounds.estimate, lower, upper), upper};
}
