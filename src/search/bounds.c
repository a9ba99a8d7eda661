#include "search/bounds.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>

double nw_scale_apply(nw_scale scale, double value) {
    switch (scale.kind) {
    case NW_SCALE_BELOW:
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
    if (scale.kind == NW_SCALE_RECIPROCAL) {
        return nw_bounds_widen(score, DBL_EPSILON);
    }
    const double rounding = 8 * DBL_EPSILON * scale.ceiling;
    return (nw_bounds){nw_max(score.lower - rounding, 0), nw_max(score.estimate, 0),
                       nw_min(score.upper + rounding, scale.ceiling)};
}

nw_bounds nw_bounds_widen(nw_bounds bounds, double slack) {
    bounds.lower *= bounds.lower > 0 ? 1 - slack : 1 + slack;
    bounds.upper *= bounds.upper > 0 ? 1 + slack : 1 - slack;
    return bounds;
}

nw_bounds nw_bounds_meet(nw_bounds bounds, nw_bounds other) {
    const double lower = nw_max(bounds.lower, other.lower);
    const double upper = nw_min(bounds.upper, other.upper);
    if (lower > upper) {
        return bounds; /* only confidence intervals can miss each other; trust the newer */
    }
    return (nw_bounds){lower, nw_clamp(bounds.estimate, lower, upper), upper};
}
