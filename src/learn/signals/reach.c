/*
 * The probe's longer signals. As in walk/spread.h a node hands level * weight to each arc, but here
 * a budget of arcs, not a threshold, decides who goes on. The query absorbs. Undirected, a walk
 * that leaves q for good is a first hit of q run backward, so one spread gives both directions.
 */
#include "learn/signals/probe.h"

#include "base/numbers.h"

#include <string.h>

enum {
    LAST_STEP = 9,
    THIRD_STEP_ARCS =
        30000, /* in a two-mode graph, this is the first step that finds a candidate */
    LATER_STEP_ARCS = 2000,
    GRADES = 96 /* of level, four to each halving */
};

static const float from_horizons[] = {3, 4, 6, 10};
static const float to_horizons[] = {2, 4, 10};

/* A positive double's leading bits rise with its logarithm. */
static uint32_t grade_below(double top, double level) {
    uint64_t bits[2];
    memcpy(bits, (double[]){top, level}, sizeof bits);
    const uint64_t grade = (bits[0] >> 50) - (bits[1] >> 50);
    return grade < GRADES ? (uint32_t)grade : GRADES - 1;
}

/* Keeps the highest grades that fit the budget, and the first in any case. Ties stay together. */
static void afford(nw_probe *probe, const nw_arcs *arcs, uint64_t budget) {
    nw_mover *movers = probe->movers.items;
    double top = 0;
    for (size_t i = 0; i < probe->movers.count; i++) {
        top = nw_max(top, movers[i].level);
    }
    uint32_t costs[GRADES] = {0};
    for (size_t i = 0; i < probe->movers.count; i++) {
        costs[grade_below(top, movers[i].level)] += arcs->rows[movers[i].node].count;
    }
    uint32_t last = 0;
    for (uint64_t cost = costs[0]; last + 1 < GRADES && cost + costs[last + 1] <= budget;) {
        cost += costs[++last];
    }
    size_t kept = 0;
    for (size_t i = 0; i < probe->movers.count; i++) {
        movers[kept] = movers[i];
        kept += grade_below(top, movers[i].level) <= last;
    }
    probe->movers.count = kept;
}

/* Leaves no mover, but room for one and for a reading at each node of the front. */
static nw_status move(nw_probe *probe, const nw_arcs *arcs, unsigned direction) {
    uint32_t count = 0;
    for (size_t i = 0; i < probe->movers.count; i++) {
        const nw_mover mover = probe->movers.items[i];
        const nw_row row = arcs->rows[mover.node];
        nw_probe_reading(probe, mover.node)->followed |= direction;
        probe->work += row.count;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            const double gift = mover.level * nw_arc_weight(arcs, arc);
            probe->front[count] = end;
            count += probe->mass[end] == 0 && gift > 0;
            probe->mass[end] += gift;
        }
    }
    probe->front_count = count;
    probe->movers.count = 0;
    const nw_allocator *allocator = probe->graph->allocator;
    if (NW_RESERVE(allocator, &probe->movers, count) == NW_OK &&
        NW_RESERVE(allocator, &probe->readings, probe->readings.count + count) == NW_OK) {
        return NW_OK;
    }
    for (uint32_t i = 0; i < count; i++) {
        probe->mass[probe->front[i]] = 0;
    }
    return NW_OUT_OF_MEMORY;
}

static double take_mass(const nw_probe *probe, nw_node node) {
    const double mass = probe->mass[node];
    probe->mass[node] = 0;
    return mass;
}

static void credit(float *signals, const float *horizons, int count, int step, double chance) {
    for (int i = 0; i < count; i++) {
        signals[i] += horizons[i] > (float)step ? (horizons[i] - (float)step) * (float)chance : 0;
    }
}

static void gather(nw_probe *probe, nw_direction direction, int step) {
    const nw_graph *graph = probe->graph;
    const nw_node query = probe->readings.items[0].node;
    const nw_row own = graph->out.rows[query];
    for (uint32_t i = 0; i < probe->front_count; i++) {
        const nw_node node = probe->front[i];
        const double mass = take_mass(probe, node);
        if (node == query) {
            continue;
        }
        const double strength = graph->out.rows[node].strength;
        const double level = strength > 0 ? mass / strength : 0;
        float *signals = nw_probe_reading(probe, node)->signals;
        if (direction == NW_FORWARD) {
            credit(signals + NW_FROM_3, from_horizons, NW_TO_2 - NW_FROM_3, step, mass * own.count);
        }
        if (direction == NW_BACKWARD || !graph->directed) {
            const double chance = graph->directed ? level : level * own.strength;
            credit(signals + NW_TO_2, to_horizons, NW_SHARED - NW_TO_2, step, chance);
        }
        probe->movers.items[probe->movers.count] = (nw_mover){node, level};
        probe->movers.count += level > 0;
    }
}

static nw_status walk(nw_probe *probe, nw_direction direction) {
    const nw_node query = probe->readings.items[0].node;
    const nw_arcs *arcs = nw_arcs_toward(probe->graph, direction);
    NW_TRY(NW_RESERVE(probe->graph->allocator, &probe->movers, 1));
    probe->movers.count = 0;
    if (arcs->rows[query].count > 0) {
        const double level = direction == NW_FORWARD ? 1 / arcs->rows[query].strength : 1;
        probe->movers.items[probe->movers.count++] = (nw_mover){query, level};
    }
    for (int step = 1; step <= LAST_STEP && probe->movers.count > 0; step++) {
        if (step > 2) {
            afford(probe, arcs, step == 3 ? THIRD_STEP_ARCS : LATER_STEP_ARCS);
        }
        NW_TRY(move(probe, arcs, direction));
        gather(probe, direction, step);
    }
    return NW_OK;
}

/* One more edge from each node that shares neighbours with the query. */
static nw_status count_paths(nw_probe *probe) {
    nw_arcs arcs = *probe->skeleton->arcs;
    arcs.weights = NULL;
    NW_TRY(NW_RESERVE(probe->graph->allocator, &probe->movers, probe->readings.count));
    probe->movers.count = 0;
    for (size_t i = 1; i < probe->readings.count; i++) {
        const nw_reading *reading = &probe->readings.items[i];
        const double shared = reading->signals[NW_SHARED];
        probe->movers.items[probe->movers.count] = (nw_mover){reading->node, shared};
        probe->movers.count += shared > 0;
    }
    afford(probe, &arcs, THIRD_STEP_ARCS);
    NW_TRY(move(probe, &arcs, NW_BOTH_WAYS));
    for (uint32_t i = 0; i < probe->front_count; i++) {
        const nw_node node = probe->front[i];
        nw_probe_reading(probe, node)->signals[NW_PATHS_OF_3] = (float)take_mass(probe, node);
    }
    return NW_OK;
}

nw_status nw_probe_spread(nw_probe *probe) {
    NW_TRY(count_paths(probe));
    NW_TRY(walk(probe, NW_FORWARD));
    return probe->graph->directed ? walk(probe, NW_BACKWARD) : NW_OK;
}
