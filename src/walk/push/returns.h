/*
 * What a visit to j at step t is worth. Splitting a walk at its last visit to j gives
 *
 *     closeness(q -> j) = sum over t of P^t(q,j) * worth[t],
 *     worth[t] = reward[t] - sum over s of f[s] * reward[t + s],
 *
 * where f[s] is the chance that a walk from j first returns at step s. A small backward spread
 * from j bounds f, and so the worth, from both sides. It does not depend on the query.
 */
#ifndef NW_RETURNS_H
#define NW_RETURNS_H

#include "walk/spread.h"

typedef struct {
    double *lower; /* [0 .. steps] each */
    double *upper;
    double threshold; /* of the spread that gave them; INFINITY before any, 0 when exact */
} nw_worth;

typedef struct {
    double mass;
    nw_slot slot;
    uint16_t step;
    bool was_left;
} nw_visit;

/* One refinement under way. Its arrays serve the next as well. */
typedef struct {
    nw_spread *spread;
    nw_node node;
    nw_worth *worth; /* NULL when idle */
    double threshold;
    uint32_t first_left; /* the first step that left anything behind */
    double *direct;      /* by step: returns that the spread carried all the way */
    double *mirrored;    /* returns found by letting the spread meet itself */
    nw_leftover *left;
    NW_ARRAY(nw_visit) visits; /* the early steps' fronts, for that meeting */
} nw_returns;

/* The bounds that hold for any node: it returns at once, or never. */
void nw_worth_reset(nw_worth *worth, const nw_walk *walk);

/* Free it after a failure too. It uses the spread only between a begin and the end of its steps. */
nw_status nw_returns_init(nw_returns *returns, nw_spread *spread);

/* `threshold` is a chance of hitting the node, below which the spread stops. */
void nw_returns_begin(nw_returns *returns, nw_node node, nw_worth *worth, double threshold);

/* One step of the spread. The last tightens `worth` and leaves it idle. */
nw_status nw_returns_step(nw_returns *returns);

static inline bool nw_returns_is_busy(const nw_returns *returns) {
    return returns->worth != NULL;
}

void nw_returns_free(nw_returns *returns, const nw_allocator *allocator);

#endif
