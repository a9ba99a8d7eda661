/*
 * Let y_s be the levels that arrive at step s and r_s the part left behind. Whatever the graph,
 *
 *     direct[t]  <=  f[t]  <=  direct[t] + sum over s < t of max r_s.
 *
 * A reversible walk looks the same run backward, so the spread also tells how its own leftovers
 * would have come home. With <a,b> = sum of a(v) b(v) d_v / d_j,
 *
 *     f[t] = direct[t] + sum over s + s' = t of <r_s, y_s'> + unknown,
 *     0 <= unknown <= sum over s + s' < t of |r_s| |r_s'|        (Cauchy-Schwarz),
 *
 * which is second order in the leftovers, and exact once the two halves meet.
 */
#include "walk/push/returns.h"

#include "base/numbers.h"

#include <math.h>
#include <string.h>

/* Meeting costs time and memory quadratic in the steps, so later returns do without. */
enum { MIRRORED_STEPS = 32 };

void nw_worth_reset(nw_worth *worth, const nw_walk *walk) {
    for (uint32_t t = 0; t <= walk->steps; t++) {
        worth->lower[t] = walk->reward[t] - walk->reward[t + 1];
        worth->upper[t] = walk->reward[t];
    }
    worth->threshold = walk->steps > 1 ? INFINITY : 0;
}

nw_status nw_returns_init(nw_returns *returns, nw_spread *spread) {
    const nw_allocator *allocator = spread->walk->search->graph->allocator;
    const size_t length = spread->walk->steps + 1;
    *returns = (nw_returns){.spread = spread};
    returns->direct = nw_alloc(allocator, length, sizeof(double));
    returns->mirrored = nw_alloc(allocator, length, sizeof(double));
    returns->left = nw_alloc(allocator, length, sizeof(nw_leftover));
    return returns->direct && returns->mirrored && returns->left ? NW_OK : NW_OUT_OF_MEMORY;
}

/* A return at the last step comes too late to cost the first visit anything. */
static uint32_t last_return(const nw_walk *walk) {
    return walk->steps - 1;
}

static uint32_t last_mirrored(const nw_walk *walk) {
    const uint32_t last = last_return(walk);
    return !walk->reversible ? 0 : last < MIRRORED_STEPS ? last : MIRRORED_STEPS;
}

void nw_returns_begin(nw_returns *returns, nw_node node, nw_worth *worth, double threshold) {
    const size_t length = returns->spread->walk->steps + 1;
    returns->node = node;
    returns->worth = worth;
    returns->threshold = threshold;
    returns->first_left = UINT32_MAX;
    returns->visits.count = 0;
    memset(returns->direct, 0, length * sizeof(double));
    memset(returns->mirrored, 0, length * sizeof(double));
    memset(returns->left, 0, length * sizeof(nw_leftover));
    nw_spread_toward(returns->spread, node);
}

/* Adds <r_s, y_now> + <r_now, y_s> for each earlier step s that can still pair with this one. */
static void meet_earlier_steps(nw_returns *returns, double threshold) {
    const nw_spread *spread = returns->spread;
    const uint32_t last = last_mirrored(spread->walk);
    for (size_t i = 0; i < returns->visits.count; i++) {
        const nw_visit visit = returns->visits.items[i];
        if (visit.step + spread->step > last) {
            break;
        }
        const double level = nw_spread_level(spread, visit.slot);
        const int times = visit.was_left + (level < threshold);
        returns->mirrored[visit.step + spread->step] += times * visit.mass * level;
    }
}

static nw_status record_visits(nw_returns *returns, double threshold) {
    const nw_spread *spread = returns->spread;
    const nw_graph *graph = spread->walk->search->graph;
    NW_TRY(NW_RESERVE(graph->allocator, &returns->visits,
                      returns->visits.count + spread->front_count));
    for (uint32_t i = 0; i < spread->front_count; i++) {
        const nw_slot slot = spread->front[i];
        const bool is_left = nw_spread_level(spread, slot) < threshold;
        returns->visits.items[returns->visits.count++] =
            (nw_visit){spread->cargo[slot][NW_MASS], slot, (uint16_t)spread->step, is_left};
    }
    return NW_OK;
}

static double threshold_now(const nw_returns *returns) {
    const nw_walk *walk = returns->spread->walk;
    const uint32_t step = returns->spread->step;
    /* Leftovers are unknown only in pairs that together fall short of the last return. */
    const uint32_t earliest = returns->first_left < step ? returns->first_left : step;
    if (last_mirrored(walk) == last_return(walk) && earliest + step >= last_return(walk)) {
        return INFINITY;
    }
    return returns->threshold * sqrt(walk->later[1] / walk->later[step]);
}

/* Turns `direct` into an upper bound on f, and `mirrored` into a lower one. */
static void bound_first_returns(nw_returns *returns) {
    const nw_walk *walk = returns->spread->walk;
    const double strength = nw_spread_strength(walk->search->graph, returns->node);
    const uint32_t mirrored_steps = last_mirrored(walk);
    double norm[MIRRORED_STEPS + 1];
    double first_order = 0;
    double second_order = 0;
    for (uint32_t t = 1; t <= last_return(walk); t++) {
        const double lower = returns->direct[t] + returns->mirrored[t] / strength;
        double upper = returns->direct[t] + first_order;
        if (t <= mirrored_steps) {
            upper = nw_min(upper, lower + second_order);
            norm[t] = sqrt(returns->left[t].energy / strength);
            for (uint32_t s = 1; s < t; s++) {
                second_order += norm[s] * norm[t - s];
            }
        }
        first_order += returns->left[t].level;
        returns->mirrored[t] = lower;
        returns->direct[t] = nw_max(upper, lower);
    }
}

static void finish(nw_returns *returns) {
    const nw_walk *walk = returns->spread->walk;
    nw_worth *worth = returns->worth;
    bound_first_returns(returns);
    const size_t bytes = (walk->steps + 1) * sizeof(double);
    const bool is_exact = memcmp(returns->direct, returns->mirrored, bytes) == 0;

    nw_walk_earn_later(walk, returns->direct, worth->lower);
    nw_walk_earn_later(walk, returns->mirrored, worth->upper);
    for (uint32_t t = 0; t <= walk->steps; t++) {
        worth->lower[t] = walk->reward[t] - nw_min(worth->lower[t], walk->reward[t + 1]);
        worth->upper[t] = walk->reward[t] - nw_min(worth->upper[t], walk->reward[t + 1]);
    }
    worth->threshold = is_exact ? 0 : returns->threshold;
    returns->worth = NULL;
}

nw_status nw_returns_step(nw_returns *returns) {
    nw_spread *spread = returns->spread;
    const nw_walk *walk = spread->walk;
    const bool can_leave = walk->search->graph->out.rows[returns->node].count > 0;
    if (!can_leave || nw_spread_has_ended(spread, last_return(walk))) {
        finish(returns);
        return NW_OK;
    }
    nw_spread_move(spread);
    nw_spread_pool(spread);
    const uint32_t step = spread->step;
    const double threshold = threshold_now(returns);
    returns->direct[step] = nw_spread_absorb(spread, returns->node);
    meet_earlier_steps(returns, threshold);
    if (2 * step < last_mirrored(walk)) {
        NW_TRY(record_visits(returns, threshold));
    }
    returns->left[step] = nw_spread_sift(spread, threshold, NULL);
    if (2 * step <= last_mirrored(walk)) {
        returns->mirrored[(size_t)2 * step] += returns->left[step].energy; /* <r_s, y_s> */
    }
    if (returns->left[step].mass > 0 && step < returns->first_left) {
        returns->first_left = step;
    }
    return NW_OK;
}

void nw_returns_free(nw_returns *returns, const nw_allocator *allocator) {
    nw_free(allocator, returns->direct);
    nw_free(allocator, returns->mirrored);
    nw_free(allocator, returns->left);
    nw_free(allocator, returns->visits.items);
}
