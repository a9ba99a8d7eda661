#include "walk/pass/propagation.h"

#include "base/numbers.h"

#include <assert.h>
#include <string.h>

/* Values are cleared as slots appear, so that no query touches an entry for every node. */
static void clear_new_values(nw_propagation *propagation) {
    const uint32_t added = propagation->slots.count - propagation->value_count;
    memset(propagation->values + propagation->value_count, 0, added * sizeof(nw_frontier_value));
    propagation->value_count += added;
}

nw_status nw_propagation_init(nw_propagation *propagation, const nw_walk *walk) {
    nw_arena *arena = &walk->search->arena;
    *propagation = (nw_propagation){.walk = walk};
    NW_TRY(nw_slots_init(&propagation->slots, &walk->search->region, arena));
    nw_slots_update(&propagation->slots);
    propagation->values = nw_arena_borrow(arena, sizeof(nw_frontier_value));
    propagation->frontier = nw_arena_borrow(arena, sizeof(nw_slot));
    propagation->active = nw_arena_borrow(arena, sizeof(nw_slot));
    propagation->active_values = nw_arena_borrow(arena, sizeof(nw_frontier_value));
    return arena->status;
}

static void restart(nw_propagation *propagation, nw_direction direction) {
    assert(propagation->frontier_count == 0);
    nw_slots_update(&propagation->slots);
    clear_new_values(propagation);
    propagation->direction = direction;
    propagation->step = 0;
    propagation->active_count = 0;
    propagation->active_arcs = 0;
    propagation->residual_per_degree = 0;
    propagation->merged_value = 0;
}

static void activate(nw_propagation *propagation, nw_slot slot, double per_degree) {
    propagation->active[propagation->active_count] = slot;
    propagation->active_values[propagation->active_count++] = (nw_frontier_value){per_degree, 0};
    propagation->active_arcs +=
        nw_slots_rows(&propagation->slots, propagation->direction)[slot].count;
}

void nw_propagation_from_query(nw_propagation *propagation, nw_direction direction) {
    const nw_question *question = &propagation->walk->search->question;
    restart(propagation, direction);
    for (nw_slot slot = 0; slot < question->source_count; slot++) {
        const double share_per_degree =
            question->shares[slot] / propagation->slots.out[slot].strength;
        activate(propagation, slot, direction == NW_FORWARD ? share_per_degree : 1);
    }
    propagation->merged_value = direction == NW_FORWARD && propagation->walk->merged ? 1 : 0;
}

void nw_propagation_toward(nw_propagation *propagation, nw_node node) {
    restart(propagation, NW_BACKWARD);
    activate(propagation, nw_slot_of(&propagation->slots, node), 1);
}

/* The hot loop. Its flags are constants at each call, so each use compiles to a loop of its own. */
static inline __attribute__((always_inline)) void scatter(nw_propagation *propagation,
                                                          bool weighted, bool list_frontier) {
    nw_frontier_value *restrict values = propagation->values;
    const nw_frontier_value guard = {NW_UNDERFLOW_GUARD, 0};
    const nw_frontier_value extra = {NW_UNDERFLOW_GUARD,
                                     propagation->residual_per_degree}; /* Lemma 3.5 */
    nw_slot *restrict frontier = propagation->frontier;
    const nw_slot_row *rows = nw_slots_rows(&propagation->slots, propagation->direction);
    const nw_slot *restrict ends = propagation->slots.ends.items;
    const double *restrict weights = propagation->slots.weights.items;
    uint32_t frontier_count = 0;
    for (uint32_t i = 0; i < propagation->active_count; i++) {
        const nw_slot_row row = rows[propagation->active[i]];
        const nw_frontier_value sent = propagation->active_values[i] + extra;
#pragma GCC unroll 4
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_slot end = ends[arc];
            const nw_frontier_value before = values[end];
            if (list_frontier) {
                frontier[frontier_count] = end;
                frontier_count += before[NW_MASS] == 0;
            }
            /* The + 0.0 keeps LLVM 14 from a load-and-splat, which it can misplace. */
            values[end] = before + (weighted ? sent * (weights[arc] + 0.0) + guard : sent);
        }
    }
    propagation->frontier_count = frontier_count;
}

/* When much of the region is active, a scan lists the frontier for less, and in memory order. */
static void scan_frontier(nw_propagation *propagation) {
    const nw_frontier_value *values = propagation->values;
    nw_slot *frontier = propagation->frontier;
    const uint32_t slot_count = propagation->slots.count;
    uint32_t frontier_count = 0;
#pragma GCC unroll 4
    for (nw_slot slot = 0; slot < slot_count; slot++) {
        frontier[frontier_count] = slot;
        frontier_count += values[slot][NW_MASS] > 0;
    }
    propagation->frontier_count = frontier_count;
}

void nw_propagation_move(nw_propagation *propagation) {
    nw_search *search = propagation->walk->search;
    search->status = nw_slots_open(&propagation->slots, propagation->active,
                                   propagation->active_count, propagation->direction);
    if (search->status != NW_OK) {
        propagation->active_count = 0;
    }
    clear_new_values(propagation);
    const bool weighted = search->graph->out.weights != NULL;
    if (propagation->active_arcs < search->region.count) {
        weighted ? scatter(propagation, true, true) : scatter(propagation, false, true);
    } else {
        weighted ? scatter(propagation, true, false) : scatter(propagation, false, false);
        scan_frontier(propagation);
    }
    search->work += propagation->active_arcs;
    propagation->step++;
}

double nw_propagation_absorb(nw_propagation *propagation, nw_node node) {
    const nw_slot slot = nw_slot_of(&propagation->slots, node);
    const double per_degree = nw_propagation_per_degree(propagation, slot);
    propagation->values[slot] = (nw_frontier_value){0};
    return per_degree;
}

void nw_propagation_absorb_query(nw_propagation *propagation) {
    for (nw_slot slot = 0; slot < propagation->walk->search->question.source_count; slot++) {
        propagation->values[slot] = (nw_frontier_value){0};
    }
}

void nw_propagation_merge_query(nw_propagation *propagation) {
    if (!propagation->walk->merged) {
        return;
    }
    const nw_question *question = &propagation->walk->search->question;
    const nw_slot_row *rows = propagation->slots.out;
    const bool forward = propagation->direction == NW_FORWARD;
    double merged_value = 0; /* forward a mass, backward a mass per degree */
    bool is_reached = false;
    for (nw_slot slot = 0; slot < question->source_count; slot++) {
        const double share = question->shares[slot];
        is_reached |= propagation->values[slot][NW_MASS] > 0;
        merged_value += forward ? propagation->values[slot][NW_MASS]
                                : share * nw_propagation_per_degree(propagation, slot);
        if (rows[slot].count == 0) {
            merged_value +=
                share * propagation->merged_value; /* a dead end's loop leads back into the query */
            is_reached |= propagation->merged_value > 0;
        }
    }
    merged_value += is_reached ? NW_UNDERFLOW_GUARD : 0;
    propagation->merged_value = merged_value;
    for (nw_slot slot = 0; slot < question->source_count && merged_value > 0; slot++) {
        if (propagation->values[slot][NW_MASS] == 0) {
            propagation->frontier[propagation->frontier_count++] = slot;
        }
        const double part = forward ? question->shares[slot] : rows[slot].strength;
        propagation->values[slot][NW_MASS] = merged_value * part + NW_UNDERFLOW_GUARD;
    }
}

/* The query's pass needs the sums and a return pass the energy, so each has a loop of its own. */
static inline __attribute__((always_inline)) nw_walk_residual
prune(nw_propagation *propagation, double threshold, nw_step_rewards rewards, nw_reward_sums *sums,
      bool accumulates) {
    assert(threshold >= 0);
    const nw_propagation p = *propagation;
    const nw_slot_row *rows = nw_slots_rows(&p.slots, p.direction);
    nw_walk_residual residual = {0};
    uint32_t active_count = 0;
    uint32_t active_arcs = 0;
    for (uint32_t i = 0; i < p.frontier_count; i++) {
        const nw_slot slot = p.frontier[i];
        const double mass = p.values[slot][NW_MASS];
        const double correction = p.values[slot][NW_CORRECTION];
        const double strength = rows[slot].strength;
        const double per_degree = mass / strength;
        const uint32_t arcs = rows[slot].count;
        if (accumulates) {
            nw_reward_sums_add(&sums[slot], mass, per_degree, rewards);
        }
        p.values[slot] = (nw_frontier_value){0};
        if (arcs == 0) {
            continue;
        }
        if (per_degree < threshold) {
            residual.per_degree = nw_max(residual.per_degree, per_degree);
            residual.mass += mass;
            residual.energy += accumulates ? 0 : mass * per_degree;
        } else if (mass > 0) {
            p.active[active_count] = slot;
            p.active_values[active_count++] =
                (nw_frontier_value){per_degree, correction / strength};
            active_arcs += arcs;
        }
    }
    residual.per_degree += residual.mass > 0 ? NW_UNDERFLOW_GUARD : 0;
    propagation->frontier_count = 0;
    propagation->active_count = active_count;
    propagation->active_arcs = active_arcs;
    propagation->residual_per_degree = residual.per_degree;
    return residual;
}

nw_walk_residual nw_propagation_prune(nw_propagation *propagation, double threshold) {
    return prune(propagation, threshold, (nw_step_rewards){0}, NULL, false);
}

nw_walk_residual nw_propagation_reward_and_prune(nw_propagation *propagation, double threshold,
                                                 nw_step_rewards rewards, nw_reward_sums *sums) {
    return prune(propagation, threshold, rewards, sums, true);
}
