/*
 * Let f_t be the chance of a first return at step t, y_s the values that arrive at step s, and r_s
 * the part of them that is pruned. On any graph (Lemma 3.6),
 *
 *     direct[t]  <=  f_t  <=  direct[t] + sum over s < t of max r_s.
 *
 * A reversible walk looks the same run backward, so the pass also tells how its own residuals
 * would have returned. With <a,b> = sum of a(v) b(v) d_v / d_j,
 *
 *     f_t = direct[t] + sum over s + s' = t of <r_s, y_s'> + unknown,
 *     0 <= unknown <= sum over s + s' < t of |r_s| |r_s'|,
 *
 * which is second order in the residuals, and exact once the two halves meet.
 */
#include "walk/last_visit/return_times.h"

#include "base/numbers.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* Joining halves costs time and memory quadratic in the steps, so later returns do without. */
enum { MIRRORED_STEPS = 32 };

void nw_return_times_reset(nw_return_times *times, const nw_walk *walk) {
    /* Lemma 3.1. A discounted reward has up to N + 2 roundings. */
    const double error = walk->discount > 0 ? nw_rounding_error(walk->steps + 8.0) : 0;
    for (uint32_t t = 0; t <= walk->steps; t++) {
        times->lower[t] = walk->discount > 0 ? walk->reward[t] / walk->reward[0] * (1 - error) : 1;
        times->upper[t] = walk->reward[t] * (1 + error);
    }
    times->threshold = walk->steps > 1 ? INFINITY : 0;
}

nw_status nw_return_pass_init(nw_return_pass *pass, nw_propagation *propagation) {
    nw_arena *arena = &propagation->walk->search->arena;
    const size_t length = propagation->walk->steps + 1;
    *pass = (nw_return_pass){.propagation = propagation};
    pass->direct = nw_arena_alloc(arena, length, sizeof(double));
    pass->mirrored = nw_arena_alloc(arena, length, sizeof(double));
    pass->residuals = nw_arena_alloc(arena, length, sizeof(nw_walk_residual));
    return arena->status;
}

/* A return at the last step comes too late to take anything from the first visit. */
static uint32_t last_return(const nw_walk *walk) {
    return walk->steps - 1;
}

static uint32_t last_mirrored(const nw_walk *walk) {
    const uint32_t last = last_return(walk);
    return !walk->reversible ? 0 : last < MIRRORED_STEPS ? last : MIRRORED_STEPS;
}

void nw_return_pass_begin(nw_return_pass *pass, nw_node node, nw_return_times *times,
                          double threshold) {
    const size_t length = pass->propagation->walk->steps + 1;
    pass->node = node;
    pass->times = times;
    pass->threshold = threshold;
    pass->first_pruned = UINT32_MAX;
    pass->visits.count = 0;
    memset(pass->direct, 0, length * sizeof(double));
    memset(pass->mirrored, 0, length * sizeof(double));
    memset(pass->residuals, 0, length * sizeof(nw_walk_residual));
    nw_propagation_toward(pass->propagation, node);
}

/* Adds <r_s, y_now> + <r_now, y_s> for each earlier step s that can still pair with this one. */
static void join_earlier_steps(nw_return_pass *pass, double threshold) {
    const nw_propagation *propagation = pass->propagation;
    const uint32_t last = last_mirrored(propagation->walk);
    for (size_t i = 0; i < pass->visits.count; i++) {
        const nw_visit visit = pass->visits.items[i];
        if (visit.step + propagation->step > last) {
            break;
        }
        const double value = nw_propagation_per_degree(propagation, visit.slot);
        const int terms = visit.was_pruned + (value < threshold);
        pass->mirrored[visit.step + propagation->step] += terms * visit.mass * value;
    }
}

static nw_status record_visits(nw_return_pass *pass, double threshold) {
    const nw_propagation *propagation = pass->propagation;
    NW_TRY(NW_RESERVE(&propagation->walk->search->arena.allocator, &pass->visits,
                      pass->visits.count + propagation->frontier_count));
    for (uint32_t i = 0; i < propagation->frontier_count; i++) {
        const nw_slot slot = propagation->frontier[i];
        const bool is_pruned = nw_propagation_per_degree(propagation, slot) < threshold;
        pass->visits.items[pass->visits.count++] = (nw_visit){
            propagation->values[slot][NW_MASS], slot, (uint16_t)propagation->step, is_pruned};
    }
    return NW_OK;
}

static double threshold_now(const nw_return_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    /* Residuals are unknown only in pairs that together fall short of the last return. */
    const uint32_t earliest = pass->first_pruned < step ? pass->first_pruned : step;
    if (last_mirrored(walk) == last_return(walk) && earliest + step >= last_return(walk)) {
        return INFINITY;
    }
    return pass->threshold * sqrt(walk->later[1] / walk->later[step]);
}

/*
 * Lemma 3.6: turns `direct` into an upper bound on f, and `mirrored` into a lower one, both rounded
 * outward (Lemma 3.7). Returns whether nothing but rounding separates them.
 */
static bool bound_first_returns(nw_return_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const nw_slots *slots = &pass->propagation->slots;
    const double strength = slots->out[nw_slot_of(slots, pass->node)].strength;
    const double per_step = nw_walk_step_roundings(walk, slots->widest_row);
    const double joined_terms =
        (double)pass->visits.count + slots->count + MIRRORED_STEPS * MIRRORED_STEPS;
    const uint32_t mirrored_steps = last_mirrored(walk);
    double norm[MIRRORED_STEPS + 1];
    double first_order = 0;
    double second_order = 0;
    bool is_exact = true;
    for (uint32_t t = 1; t <= last_return(walk); t++) {
        const double roundings = per_step * (t + 1) + 8;
        const double error = nw_rounding_error(roundings);
        const double direct = pass->direct[t];
        double lower = direct * (1 - error);
        double upper = (direct + first_order) * (1 + error);
        if (t <= mirrored_steps) {
            const double joined = pass->mirrored[t] / strength;
            const double joined_error = nw_rounding_error(roundings + joined_terms);
            lower += joined * (1 - joined_error);
            upper =
                nw_min(upper, direct * (1 + error) + (joined + second_order) * (1 + joined_error));
            is_exact &= second_order == 0;
            norm[t] = sqrt(pass->residuals[t].energy / strength);
            for (uint32_t s = 1; s < t; s++) {
                second_order += norm[s] * norm[t - s];
            }
        } else {
            is_exact &= first_order == 0;
        }
        assert(lower <= upper + 1e-80); /* what may underflow */
        first_order += pass->residuals[t].per_degree;
        pass->mirrored[t] = lower;
        pass->direct[t] = upper;
    }
    return is_exact;
}

/*
 * Lemma 3.7: bounds R from one side (-1 below, 1 above), given bounds on f from the other. With
 * m = N - t, R_t is the sum of S_s over s <= m, or when discounted,
 *
 *     reward[t] / reward[0] * (sum over s < m of gamma^s S_s  +  reward[m] S_m).
 */
static void sum_survival(const nw_walk *walk, const double *first_return, double side,
                         double *times) {
    const uint32_t steps = walk->steps;
    const double step_outward = 1 + side * 4 * NW_UNIT_ROUNDOFF;
    const double outward = 1 + side * nw_rounding_error(3.0 * steps + 16);
    const double per_reward = 1 / walk->reward[0];
    double survival = 1;
    double earlier = 0; /* the sum over s < m */
    for (uint32_t m = 0; m < steps; m++) {
        survival = m == 0 ? 1 : nw_clamp((survival - first_return[m]) * step_outward, 0, 1);
        if (walk->discount > 0) {
            const double last = walk->reward[m] * survival;
            times[steps - m] = walk->reward[steps - m] * per_reward * (earlier + last) * outward;
            earlier += last * per_reward;
        } else {
            earlier += survival;
            times[steps - m] = earlier * outward;
        }
    }
}

static void finish(nw_return_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    nw_return_times *times = pass->times;
    times->threshold = bound_first_returns(pass) ? 0 : pass->threshold;
    sum_survival(walk, pass->direct, -1, times->lower);
    sum_survival(walk, pass->mirrored, 1, times->upper);
    assert(0 < times->lower[1] && times->lower[1] <= times->upper[1]);
    pass->times = NULL;
}

nw_status nw_return_pass_step(nw_return_pass *pass) {
    nw_propagation *propagation = pass->propagation;
    const nw_walk *walk = propagation->walk;
    const bool can_leave = walk->search->graph->out.rows[pass->node].count > 0;
    if (!can_leave || nw_propagation_has_ended(propagation, last_return(walk))) {
        finish(pass);
        return NW_OK;
    }
    nw_propagation_move(propagation);
    nw_propagation_merge_query(propagation);
    const uint32_t step = propagation->step;
    const double threshold = threshold_now(pass);
    pass->direct[step] = nw_propagation_absorb(propagation, pass->node);
    join_earlier_steps(pass, threshold);
    if (2 * step < last_mirrored(walk)) {
        NW_TRY(record_visits(pass, threshold));
    }
    pass->residuals[step] = nw_propagation_prune(propagation, threshold);
    if (2 * step <= last_mirrored(walk)) {
        pass->mirrored[(size_t)2 * step] += pass->residuals[step].energy; /* <r_s, y_s> */
    }
    if (pass->residuals[step].mass > 0 && step < pass->first_pruned) {
        pass->first_pruned = step;
    }
    return NW_OK;
}
