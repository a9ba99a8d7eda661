/*
 * The features from walks and paths. As in the push method, a node sends its mass per degree along
 * each arc, but here a budget of arcs, not a threshold, decides which nodes stay active. The query
 * absorbs. Undirected, a walk that leaves q and does not return is a first hit of q run backward,
 * so one propagation gives both directions.
 */
#include "learn/features/extractor.h"

#include "base/numbers.h"

#include <math.h>
#include <string.h>

/* That of the measure `affinity`. */
#define RESTART 0.4

enum {
    LAST_STEP = 9,
    THIRD_STEP_ARCS = 30000, /* in a two-mode graph, the first step that finds a candidate */
    LATER_STEP_ARCS = 2000,
    BUCKETS = 96 /* of mass per degree, four to each halving */
};

static const float from_horizons[] = {3, 4, 6, 10};
static const float to_horizons[] = {2, 4, 10};

/* A positive double's leading bits rise with its logarithm. */
static uint32_t bucket_of(double top, double mass_per_degree) {
    uint64_t bits[2];
    memcpy(bits, (double[]){top, mass_per_degree}, sizeof bits);
    const uint64_t bucket = (bits[0] >> 50) - (bits[1] >> 50);
    return bucket < BUCKETS ? (uint32_t)bucket : BUCKETS - 1;
}

/* Keeps the highest buckets that fit the budget, and the first in any case. Ties stay together. */
static void prune(nw_extractor *extractor, const nw_arcs *arcs, uint64_t budget) {
    nw_active_node *active = extractor->active.items;
    double top = 0;
    for (size_t i = 0; i < extractor->active.count; i++) {
        top = nw_max(top, active[i].mass_per_degree);
    }
    uint32_t costs[BUCKETS] = {0};
    for (size_t i = 0; i < extractor->active.count; i++) {
        costs[bucket_of(top, active[i].mass_per_degree)] += arcs->rows[active[i].node].count;
    }
    uint32_t last = 0;
    for (uint64_t cost = costs[0]; last + 1 < BUCKETS && cost + costs[last + 1] <= budget;) {
        cost += costs[++last];
    }
    size_t kept = 0;
    for (size_t i = 0; i < extractor->active.count; i++) {
        active[kept] = active[i];
        kept += bucket_of(top, active[i].mass_per_degree) <= last;
    }
    extractor->active.count = kept;
}

/* Empties the active set, and leaves room there and in `vectors` for each node of the frontier. */
static nw_status move(nw_extractor *extractor, const nw_arcs *arcs, unsigned direction) {
    nw_frontier *frontier = &extractor->frontier;
    nw_frontier_clear(frontier);
    for (size_t i = 0; i < extractor->active.count; i++) {
        const nw_active_node from = extractor->active.items[i];
        nw_extractor_vector(extractor, from.node)->followed |= direction;
        extractor->work += nw_frontier_add_row(frontier, arcs, from.node, from.mass_per_degree);
    }
    extractor->active.count = 0;
    const nw_allocator *allocator = extractor->graph->allocator;
    NW_TRY(NW_RESERVE(allocator, &extractor->active, frontier->count));
    return NW_RESERVE(allocator, &extractor->vectors, extractor->vectors.count + frontier->count);
}

static void credit(float *features, const float *horizons, int count, int step, double chance) {
    for (int i = 0; i < count; i++) {
        features[i] += horizons[i] > (float)step ? (horizons[i] - (float)step) * (float)chance : 0;
    }
}

static void gather(nw_extractor *extractor, nw_direction direction, int step) {
    const nw_graph *graph = extractor->graph;
    const nw_node query = extractor->vectors.items[0].node;
    const nw_row own = graph->out.rows[query];
    const double survival = pow(1 - RESTART, step);
    for (uint32_t i = 0; i < extractor->frontier.count; i++) {
        const nw_node node = extractor->frontier.nodes[i];
        const double mass = extractor->frontier.mass[node];
        if (node == query) {
            continue;
        }
        const double strength = graph->out.rows[node].strength;
        const double mass_per_degree = strength > 0 ? mass / strength : 0;
        float *features = nw_extractor_vector(extractor, node)->values;
        if (direction == NW_FORWARD) {
            credit(features + NW_FEATURE_FROM_3, from_horizons, NW_FEATURE_TO_2 - NW_FEATURE_FROM_3,
                   step, mass * own.count);
            const double degrees =
                own.strength / (strength > 0 ? strength : graph->in.rows[node].strength);
            features[NW_FEATURE_AFFINITY] += (float)(survival * mass * own.count * sqrt(degrees));
            features[NW_FEATURE_HOPS] += features[NW_FEATURE_HOPS] == 0 ? 1 / (float)step : 0;
        }
        if (direction == NW_BACKWARD || !graph->directed) {
            const double chance =
                graph->directed ? mass_per_degree : mass_per_degree * own.strength;
            credit(features + NW_FEATURE_TO_2, to_horizons, NW_FEATURE_AFFINITY - NW_FEATURE_TO_2,
                   step, chance);
        }
        extractor->active.items[extractor->active.count] = (nw_active_node){node, mass_per_degree};
        extractor->active.count += mass_per_degree > 0;
    }
}

static nw_status walk(nw_extractor *extractor, nw_direction direction) {
    const nw_node query = extractor->vectors.items[0].node;
    const nw_arcs *arcs = nw_arcs_toward(extractor->graph, direction);
    NW_TRY(NW_RESERVE(extractor->graph->allocator, &extractor->active, 1));
    extractor->active.count = 0;
    if (arcs->rows[query].count > 0) {
        const double mass_per_degree = direction == NW_FORWARD ? 1 / arcs->rows[query].strength : 1;
        extractor->active.items[extractor->active.count++] =
            (nw_active_node){query, mass_per_degree};
    }
    for (int step = 1; step <= LAST_STEP && extractor->active.count > 0; step++) {
        if (step > 2) {
            prune(extractor, arcs, step == 3 ? THIRD_STEP_ARCS : LATER_STEP_ARCS);
        }
        NW_TRY(move(extractor, arcs, direction));
        gather(extractor, direction, step);
    }
    return NW_OK;
}

/* One more edge from each node that shares neighbours with the query. */
static nw_status count_paths(nw_extractor *extractor) {
    nw_arcs arcs = *extractor->triangles->arcs;
    arcs.weights = NULL;
    NW_TRY(NW_RESERVE(extractor->graph->allocator, &extractor->active, extractor->vectors.count));
    extractor->active.count = 0;
    for (size_t i = 1; i < extractor->vectors.count; i++) {
        const nw_feature_vector *vector = &extractor->vectors.items[i];
        const double shared = vector->values[NW_FEATURE_COMMON_NEIGHBORS];
        extractor->active.items[extractor->active.count] = (nw_active_node){vector->node, shared};
        extractor->active.count += shared > 0;
    }
    prune(extractor, &arcs, THIRD_STEP_ARCS);
    NW_TRY(move(extractor, &arcs, NW_BOTH_WAYS));
    for (uint32_t i = 0; i < extractor->frontier.count; i++) {
        const nw_node node = extractor->frontier.nodes[i];
        nw_extractor_vector(extractor, node)->values[NW_FEATURE_PATHS_OF_3] =
            (float)extractor->frontier.mass[node];
    }
    return NW_OK;
}

nw_status nw_extractor_add_walks(nw_extractor *extractor) {
    NW_TRY(count_paths(extractor));
    NW_TRY(walk(extractor, NW_FORWARD));
    return extractor->graph->directed ? walk(extractor, NW_BACKWARD) : NW_OK;
}
