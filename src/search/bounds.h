/*
 * Searches work in closeness: 0 or more, larger is nearer, and the scale on which tolerances are
 * measured. A measure's scale turns it into the score that users see.
 */
#ifndef NW_BOUNDS_H
#define NW_BOUNDS_H

#include "graph/graph.h"

typedef struct {
    double lower;
    double estimate;
    double upper;
} nw_bounds;

typedef struct {
    nw_bounds bounds;
    nw_node node;
} nw_entry;

typedef struct {
    enum {
        NW_SCALE_SAME,          /* score = closeness */
        NW_SCALE_BELOW,         /* score = ceiling - closeness */
        NW_SCALE_BELOW_ROUNDED, /* the same, with a ceiling that is off by up to two roundings */
        NW_SCALE_RECIPROCAL     /* score = 1 / closeness */
    } kind;
    double ceiling;
} nw_scale;

static inline bool nw_scale_has_ceiling(nw_scale scale) {
    return scale.kind == NW_SCALE_BELOW || scale.kind == NW_SCALE_BELOW_ROUNDED;
}

static inline nw_bounds nw_bounds_exactly(double value) {
    return (nw_bounds){value, value, value};
}

static inline nw_bounds nw_bounds_sum(nw_bounds a, nw_bounds b) {
    return (nw_bounds){a.lower + b.lower, a.estimate + b.estimate, a.upper + b.upper};
}

static inline double nw_bounds_width(nw_bounds bounds) {
    return bounds.upper - bounds.lower;
}

/* Closeness to score, and score to closeness: each scale is its own inverse. */
double nw_scale_apply(nw_scale scale, double value);

/* Bounds on a closeness as bounds on the score, rounded outward. */
nw_bounds nw_scale_bounds(nw_scale scale, nw_bounds closeness);

/* Moves each end outward by at least a relative `slack`, unless it underflows. */
nw_bounds nw_bounds_widen(nw_bounds bounds, double slack);

/* Moves each end outward by at least `amount`, but a lower bound of 0 or more not below 0. */
nw_bounds nw_bounds_pad(nw_bounds bounds, double amount);

/* `bounds` cut down to what `other`, which holds too, allows. */
nw_bounds nw_bounds_meet(nw_bounds bounds, nw_bounds other);

#endif
