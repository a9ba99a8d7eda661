#include "walk/spread.h"

#include "base/numbers.h"
#include "graph/scratch.h"

/* Added to what moves, so that it never underflows: a mass of 0 must mean "not in the front". */
#define TRACE_AMOUNT 1e-290

nw_status nw_spread_init(nw_spread *spread, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    *spread = (nw_spread){.walk = walk};
    NW_TRY(nw_slots_init(&spread->slots, &walk->search->region));
    nw_slots_update(&spread->slots);
    spread->cargo = nw_scratch_zeroed(graph, sizeof(nw_cargo));
    spread->front = nw_scratch_list(graph, sizeof(nw_slot));
    spread->movers = nw_scratch_list(graph, sizeof(nw_slot));
    spread->levels = nw_scratch_list(graph, sizeof(nw_cargo));
    return spread->cargo && spread->front && spread->movers && spread->levels ? NW_OK
                                                                              : NW_OUT_OF_MEMORY;
}

static void restart(nw_spread *spread, nw_direction direction) {
    nw_slots_update(&spread->slots);
    spread->direction = direction;
    spread->step = 0;
    spread->mover_count = 0;
    spread->mover_arcs = 0;
    spread->left_level = 0;
    spread->pooled = 0;
}

static void add_mover(nw_spread *spread, nw_slot slot, double level) {
    spread->movers[spread->mover_count] = slot;
    spread->levels[spread->mover_count++] = (nw_cargo){level, 0};
    spread->mover_arcs += nw_site_arcs(&spread->slots.sites[slot], spread->direction);
}

void nw_spread_from_query(nw_spread *spread, nw_direction direction) {
    const nw_question *question = &spread->walk->search->question;
    restart(spread, direction);
    for (nw_slot slot = 0; slot < question->source_count; slot++) {
        const double forward_level = question->shares[slot] / spread->slots.sites[slot].strength;
        add_mover(spread, slot, direction == NW_FORWARD ? forward_level : 1);
    }
    spread->pooled = direction == NW_FORWARD && spread->walk->merged ? 1 : 0;
}

void nw_spread_toward(nw_spread *spread, nw_node node) {
    restart(spread, NW_BACKWARD);
    add_mover(spread, spread->slots.slot_of[node], 1);
}

/* The hot loop. Its flags are constants at each call, so each use compiles to a loop of its own. */
static inline __attribute__((always_inline)) void scatter(nw_spread *spread, const nw_arcs *arcs,
                                                          bool weighted, bool list_front) {
    nw_cargo *restrict cargo = spread->cargo;
    const nw_cargo trace = {TRACE_AMOUNT, 0};
    const nw_cargo extra = {TRACE_AMOUNT, spread->left_level};
    nw_slot *restrict front = spread->front;
    const nw_slot *restrict slot_of = spread->slots.slot_of;
    const nw_node *restrict ends = arcs->ends;
    const nw_node *nodes = spread->slots.region->nodes;
    uint32_t front_count = 0;
    for (uint32_t i = 0; i < spread->mover_count; i++) {
        const nw_row row = arcs->rows[nodes[spread->movers[i]]];
        const nw_cargo level = spread->levels[i] + extra;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_slot end = slot_of[ends[arc]];
            const nw_cargo before = cargo[end];
            if (list_front) {
                front[front_count] = end;
                front_count += before[NW_MASS] == 0;
            }
            /* The + 0.0 keeps LLVM 14 from a load-and-splat, which it can misplace. */
            cargo[end] = before + (weighted ? level * (arcs->weights[arc] + 0.0) + trace : level);
        }
    }
    spread->front_count = front_count;
}

/* When much of the region moves, a scan lists the front for less, and in memory order. */
static void scan_front(nw_spread *spread) {
    const nw_cargo *cargo = spread->cargo;
    nw_slot *front = spread->front;
    const uint32_t slot_count = spread->slots.count;
    uint32_t front_count = 0;
    for (nw_slot slot = 0; slot < slot_count; slot++) {
        front[front_count] = slot;
        front_count += cargo[slot][NW_MASS] > 0;
    }
    spread->front_count = front_count;
}

void nw_spread_move(nw_spread *spread) {
    nw_search *search = spread->walk->search;
    nw_region *region = &search->region;
    const nw_arcs *arcs = nw_arcs_toward(search->graph, spread->direction);
    for (uint32_t i = 0; i < spread->mover_count; i++) {
        nw_region_open(region, region->nodes[spread->movers[i]], spread->direction);
    }
    nw_slots_update(&spread->slots);
    const bool weighted = arcs->weights != NULL;
    if (spread->mover_arcs < region->count) {
        weighted ? scatter(spread, arcs, true, true) : scatter(spread, arcs, false, true);
    } else {
        weighted ? scatter(spread, arcs, true, false) : scatter(spread, arcs, false, false);
        scan_front(spread);
    }
    search->work += spread->mover_arcs;
    spread->step++;
}

double nw_spread_absorb(nw_spread *spread, nw_node node) {
    const nw_slot slot = spread->slots.slot_of[node];
    const double level = nw_spread_level(spread, slot);
    spread->cargo[slot] = (nw_cargo){0};
    return level;
}

void nw_spread_absorb_query(nw_spread *spread) {
    for (nw_slot slot = 0; slot < spread->walk->search->question.source_count; slot++) {
        spread->cargo[slot] = (nw_cargo){0};
    }
}

void nw_spread_pool(nw_spread *spread) {
    if (!spread->walk->merged) {
        return;
    }
    const nw_question *question = &spread->walk->search->question;
    const nw_site *sites = spread->slots.sites;
    const bool forward = spread->direction == NW_FORWARD;
    double pooled = 0; /* forward a mass, backward a level */
    for (nw_slot slot = 0; slot < question->source_count; slot++) {
        const double share = question->shares[slot];
        pooled += forward ? spread->cargo[slot][NW_MASS] : share * nw_spread_level(spread, slot);
        if (nw_site_arcs(&sites[slot], NW_FORWARD) == 0) {
            pooled += share * spread->pooled; /* a dead end's loop leads back into the query */
        }
    }
    spread->pooled = pooled;
    for (nw_slot slot = 0; slot < question->source_count && pooled > 0; slot++) {
        if (spread->cargo[slot][NW_MASS] == 0) {
            spread->front[spread->front_count++] = slot;
        }
        const double part = forward ? question->shares[slot] : sites[slot].strength;
        spread->cargo[slot][NW_MASS] = pooled * part + TRACE_AMOUNT;
    }
}

/* Sweeps need the credit and returns need the energy, so again each has a loop of its own. */
static inline __attribute__((always_inline)) nw_leftover sift(nw_spread *spread, double threshold,
                                                              nw_credit earn, bool credits) {
    const nw_spread s = *spread;
    nw_leftover left = {0};
    uint32_t mover_count = 0;
    uint32_t mover_arcs = 0;
    for (uint32_t i = 0; i < s.front_count; i++) {
        const nw_slot slot = s.front[i];
        const double mass = s.cargo[slot][NW_MASS];
        const double cover = s.cargo[slot][NW_COVER];
        const double level = mass / s.slots.sites[slot].strength;
        const uint32_t arcs = nw_site_arcs(&s.slots.sites[slot], s.direction);
        if (credits) {
            earn.tallies[slot].from += mass * earn.per_mass;
            earn.tallies[slot].to += level * earn.per_level;
        }
        s.cargo[slot] = (nw_cargo){0};
        if (arcs == 0) {
            continue;
        }
        if (level < threshold) {
            left.level = nw_max(left.level, level);
            left.mass += mass;
            left.energy += credits ? 0 : mass * level;
        } else if (mass > 0) {
            s.movers[mover_count] = slot;
            s.levels[mover_count++] = (nw_cargo){level, cover / s.slots.sites[slot].strength};
            mover_arcs += arcs;
        }
    }
    spread->front_count = 0;
    spread->mover_count = mover_count;
    spread->mover_arcs = mover_arcs;
    spread->left_level = left.level;
    return left;
}

nw_leftover nw_spread_sift(nw_spread *spread, double threshold, const nw_credit *credit) {
    return credit != NULL ? sift(spread, threshold, *credit, true)
                          : sift(spread, threshold, (nw_credit){0}, false);
}

void nw_spread_free(nw_spread *spread) {
    if (spread->walk == NULL) {
        return;
    }
    nw_graph *graph = spread->walk->search->graph;
    for (uint32_t i = 0; i < spread->front_count; i++) {
        spread->cargo[spread->front[i]] = (nw_cargo){0};
    }
    nw_scratch_give(graph, spread->cargo);
    nw_scratch_give(graph, spread->front);
    nw_scratch_give(graph, spread->movers);
    nw_scratch_give(graph, spread->levels);
    nw_slots_free(&spread->slots);
}
