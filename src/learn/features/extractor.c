#include "learn/features/extractor.h"

#include "graph/scratch.h"

#include <math.h>

/* That of the measure `affinity`. */
#define RESTART 0.4

enum {
    LAST_STEP = 9,
    THIRD_STEP_ARCS = 30000, /* in a two-mode graph, the first step that finds a candidate */
    LATER_STEP_ARCS = 2000
};

static const float from_horizons[] = {3, 4, 6, 10};
static const float to_horizons[] = {2, 4, 10};

/* Well below its floor, the logarithm of a feature is flat: such small values are noise. */
static const float floors[NW_FEATURE_COUNT] = {
    [NW_FEATURE_FROM_3] = 0.003F,
    [NW_FEATURE_FROM_4] = 0.003F,
    [NW_FEATURE_FROM_6] = 0.003F,
    [NW_FEATURE_FROM_10] = 0.003F,
    [NW_FEATURE_TO_2] = 0.001F,
    [NW_FEATURE_TO_4] = 0.001F,
    [NW_FEATURE_TO_10] = 0.001F,
    [NW_FEATURE_AFFINITY] = 0.0003F,
    [NW_FEATURE_HOPS] = 0.1F,
    [NW_FEATURE_COMMON_NEIGHBORS] = 1,
    [NW_FEATURE_ADAMIC_ADAR] = 0.3F,
    [NW_FEATURE_JACCARD] = 0.03F,
    [NW_FEATURE_PATHS_OF_3] = 1,
    [NW_FEATURE_TRIANGLES_NEAR] = 0.1F,
    [NW_FEATURE_TRIANGLES_FAR] = 0.1F,
    [NW_FEATURE_TIGHT_TIES] = 0.1F,
    [NW_FEATURE_OPEN_PLACES] = 0.1F,
    [NW_FEATURE_UNSHARED] = 0.5F,
    [NW_FEATURE_SHARED_CLUSTERING] = 0.1F,
    [NW_FEATURE_DEGREE] = 0.5F,
    [NW_FEATURE_CLUSTERING] = 0.01F,
};

nw_status nw_extractor_init(nw_extractor *extractor, const nw_triangles *triangles) {
    nw_graph *graph = triangles->graph;
    *extractor = (nw_extractor){.triangles = triangles, .graph = graph};
    extractor->slots = nw_scratch_zeroed(graph, sizeof *extractor->slots);
    return extractor->slots != NULL ? nw_frontier_init(&extractor->frontier, graph)
                                    : NW_OUT_OF_MEMORY;
}

static void forget(nw_extractor *extractor) {
    for (size_t i = 0; i < extractor->vectors.count; i++) {
        extractor->slots[extractor->vectors.items[i].node] = 0;
    }
    extractor->vectors.count = 0;
}

/* The node's vector, new or not. There must be room for a new one. */
static inline nw_feature_vector *vector_of(nw_extractor *extractor, nw_node node) {
    if (extractor->slots[node] == 0) {
        extractor->vectors.items[extractor->vectors.count++] = (nw_feature_vector){.node = node};
        extractor->slots[node] = (uint32_t)extractor->vectors.count;
    }
    return &extractor->vectors.items[extractor->slots[node] - 1];
}

static float degree_of(const nw_triangles *triangles, nw_node node) {
    return (float)triangles->arcs->rows[node].count;
}

/* Drawn toward 1/4 for a node with too few edges to tell. */
static float clustering_of(const nw_triangles *triangles, nw_node node) {
    const float degree = degree_of(triangles, node);
    return (triangles->twice_by_node[node] + 0.5F) / (degree * (degree - 1) + 2);
}

static float larger(float a, float b) {
    return a > b ? a : b;
}

/* How nearly the smaller of an edge's two neighbourhoods lies within the other. */
static float tie(float triangles, float degree, float other_degree) {
    return (triangles + 1) / (degree < other_degree ? degree : other_degree);
}

/* Credits the neighbours of the far end of one of the query's arcs. */
static nw_status pass_through(nw_extractor *extractor, uint32_t near_arc) {
    const nw_triangles *triangles = extractor->triangles;
    const nw_node middle = triangles->arcs->ends[near_arc];
    const nw_row row = triangles->arcs->rows[middle];
    const size_t needed = extractor->vectors.count + row.count + 1;
    NW_TRY(NW_RESERVE(extractor->graph->allocator, &extractor->vectors, needed));
    vector_of(extractor, middle)->followed = NW_BOTH_WAYS;
    extractor->work += row.count;

    const float degree = (float)row.count;
    const float rarity = 1 / logf(larger(degree, 2));
    const float near = (float)triangles->by_arc[near_arc];
    const float near_tie =
        tie(near, degree, degree_of(triangles, extractor->vectors.items[0].node));
    const float clustering = clustering_of(triangles, middle);
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = triangles->arcs->ends[arc];
        if (end != middle) {
            float *features = vector_of(extractor, end)->values;
            const float far = (float)triangles->by_arc[arc];
            features[NW_FEATURE_COMMON_NEIGHBORS] += 1;
            features[NW_FEATURE_ADAMIC_ADAR] += rarity;
            features[NW_FEATURE_TRIANGLES_NEAR] += near / degree;
            features[NW_FEATURE_TRIANGLES_FAR] += far / degree;
            features[NW_FEATURE_TIGHT_TIES] +=
                near_tie * tie(far, degree, degree_of(triangles, end));
            features[NW_FEATURE_OPEN_PLACES] += 1 / larger(degree - 1 - larger(near, far), 1);
            features[NW_FEATURE_SHARED_CLUSTERING] += clustering;
        }
    }
    return NW_OK;
}

/* Takes a step, and leaves room in `vectors` for each node that it reaches. */
static nw_status move(nw_extractor *extractor, const nw_arcs *arcs, unsigned direction) {
    nw_frontier *frontier = &extractor->frontier;
    for (size_t i = 0; i < frontier->active.count; i++) {
        vector_of(extractor, frontier->active.items[i].node)->followed |= direction;
    }
    NW_TRY(nw_frontier_move(frontier, &(nw_adjacency){{arcs}, 1}, &extractor->work));
    return NW_RESERVE(extractor->graph->allocator, &extractor->vectors,
                      extractor->vectors.count + frontier->count);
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
        float *features = vector_of(extractor, node)->values;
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
        nw_frontier_keep(&extractor->frontier, node, mass_per_degree);
    }
}

/*
 * The query absorbs. Undirected, a walk that leaves q and does not return is a first hit of q run
 * backward, so one walk gives both directions.
 */
static nw_status walk(nw_extractor *extractor, nw_direction direction) {
    nw_frontier *frontier = &extractor->frontier;
    const nw_node query = extractor->vectors.items[0].node;
    const nw_arcs *arcs = nw_arcs_toward(extractor->graph, direction);
    NW_TRY(nw_frontier_restart(frontier, 1));
    if (arcs->rows[query].count > 0) {
        nw_frontier_keep(frontier, query,
                         direction == NW_FORWARD ? 1 / arcs->rows[query].strength : 1);
    }
    for (int step = 1; step <= LAST_STEP && frontier->active.count > 0; step++) {
        if (step > 2) {
            nw_frontier_prune(frontier, arcs, step == 3 ? THIRD_STEP_ARCS : LATER_STEP_ARCS);
        }
        NW_TRY(move(extractor, arcs, direction));
        gather(extractor, direction, step);
    }
    return NW_OK;
}

/* One more edge from each node that shares neighbours with the query. */
static nw_status count_paths(nw_extractor *extractor) {
    nw_frontier *frontier = &extractor->frontier;
    nw_arcs arcs = *extractor->triangles->arcs;
    arcs.weights = NULL;
    NW_TRY(nw_frontier_restart(frontier, extractor->vectors.count));
    for (size_t i = 1; i < extractor->vectors.count; i++) {
        const nw_feature_vector *vector = &extractor->vectors.items[i];
        nw_frontier_keep(frontier, vector->node, vector->values[NW_FEATURE_COMMON_NEIGHBORS]);
    }
    nw_frontier_prune(frontier, &arcs, THIRD_STEP_ARCS);
    NW_TRY(move(extractor, &arcs, NW_BOTH_WAYS));
    for (uint32_t i = 0; i < frontier->count; i++) {
        const nw_node node = frontier->nodes[i];
        vector_of(extractor, node)->values[NW_FEATURE_PATHS_OF_3] = (float)frontier->mass[node];
    }
    return NW_OK;
}

nw_status nw_extractor_run(nw_extractor *extractor, nw_node query) {
    const nw_triangles *triangles = extractor->triangles;
    forget(extractor);
    NW_TRY(NW_RESERVE(extractor->graph->allocator, &extractor->vectors, 1));
    vector_of(extractor, query)->followed = NW_BOTH_WAYS;
    const nw_row row = triangles->arcs->rows[query];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (triangles->arcs->ends[arc] != query) {
            NW_TRY(pass_through(extractor, arc));
        }
    }
    NW_TRY(count_paths(extractor));
    NW_TRY(walk(extractor, NW_FORWARD));
    NW_TRY(extractor->graph->directed ? walk(extractor, NW_BACKWARD) : NW_OK);

    for (size_t i = 0; i < extractor->vectors.count; i++) {
        const nw_node node = extractor->vectors.items[i].node;
        float *features = extractor->vectors.items[i].values;
        const float either =
            (float)row.count + degree_of(triangles, node) - features[NW_FEATURE_COMMON_NEIGHBORS];
        features[NW_FEATURE_JACCARD] =
            either > 0 ? features[NW_FEATURE_COMMON_NEIGHBORS] / either : 0;
        features[NW_FEATURE_UNSHARED] = (float)row.count - features[NW_FEATURE_COMMON_NEIGHBORS];
        features[NW_FEATURE_DEGREE] = (float)extractor->graph->in.rows[node].count;
        features[NW_FEATURE_CLUSTERING] = clustering_of(triangles, node);
    }
    return NW_OK;
}

void nw_feature_logs(const nw_feature_vector *vector, float logs[NW_FEATURE_COUNT]) {
    for (int i = 0; i < NW_FEATURE_COUNT; i++) {
        /* Far from the query most features are 0. */
        logs[i] = vector->values[i] > 0 ? logf(1 + vector->values[i] / floors[i]) : 0;
    }
}

void nw_extractor_free(nw_extractor *extractor) {
    if (extractor->graph == NULL) {
        return;
    }
    forget(extractor);
    nw_scratch_give(extractor->graph, extractor->slots);
    nw_frontier_free(&extractor->frontier);
    nw_free(extractor->graph->allocator, extractor->vectors.items);
    nw_best_free(&extractor->best);
    *extractor = (nw_extractor){0};
}
