/*
 * The weight of a last visit to j at step t. Splitting a walk at that visit gives (Lemma 3.1)
 *
 *     closeness(q -> j) = sum over t of P^t(q,j) R_t,
 *     R_t = sum over s >= 0 of (reward[t + s] - reward[t + s + 1]) S_s,
 *
 * where S_s is the chance that a walk from j has not returned within s steps. Truncated, R_t is the
 * expected return time, counting at most T - t. A small backward propagation from j bounds S, and
 * so R, from both sides. It does not depend on the query.
 */
#ifndef NW_RETURN_TIMES_H
#define NW_RETURN_TIMES_H

#include "walk/pass/propagation.h"

/* The bounds allow for their own rounding, so they hold in any later search. */
typedef struct {
    double *lower; /* [1 .. steps] each */
    double *upper;
    double threshold; /* of the pass that gave them; INFINITY before any, 0 when exact */
} nw_return_times;

typedef struct {
    double mass;
    nw_slot slot;
    uint16_t step;
    bool was_pruned;
} nw_visit;

/* One refinement under way. Its arrays serve the next as well. */
typedef struct {
    nw_propagation *propagation;
    nw_node node;
    nw_return_times *times; /* NULL when idle */
    double threshold;
    uint32_t first_pruned; /* the first step that left a residual */
    double *direct;        /* by step: first returns that were carried all the way */
    double *mirrored;      /* d_j times those found by joining two halves of a walk */
    nw_walk_residual *residuals;
    NW_ARRAY(nw_visit) visits; /* the frontiers of the early steps, which are those halves */
} nw_return_pass;

/* The bounds that hold for any node: it returns at once, or never. */
void nw_return_times_reset(nw_return_times *times, const nw_walk *walk);

/* It uses the propagation only while it is busy. */
nw_status nw_return_pass_init(nw_return_pass *pass, nw_propagation *propagation);

/* `threshold` is a chance of hitting the node, below which a node is pruned. */
void nw_return_pass_begin(nw_return_pass *pass, nw_node node, nw_return_times *times,
                          double threshold);

/* One step. The last writes `times` and leaves the pass idle. */
nw_status nw_return_pass_step(nw_return_pass *pass);

static inline bool nw_return_pass_is_busy(const nw_return_pass *pass) {
    return pass->times != NULL;
}

#endif
