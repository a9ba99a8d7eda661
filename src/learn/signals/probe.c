#include "learn/signals/probe.h"

#include "graph/scratch.h"

#include <math.h>

/* About the least that a signal has to say: below this, more or less of it should not count. */
static const float floors[NW_SIGNALS] = {
    [NW_FROM_3] = 0.003F,
    [NW_FROM_4] = 0.003F,
    [NW_FROM_6] = 0.003F,
    [NW_FROM_10] = 0.003F,
    [NW_TO_2] = 0.001F,
    [NW_TO_4] = 0.001F,
    [NW_TO_10] = 0.001F,
    [NW_SHARED] = 1,
    [NW_SHARED_ADAMIC_ADAR] = 0.3F,
    [NW_SHARED_JACCARD] = 0.03F,
    [NW_PATHS_OF_3] = 1,
    [NW_TRIANGLES_NEAR] = 0.1F,
    [NW_TRIANGLES_FAR] = 0.1F,
    [NW_TIGHT_TIES] = 0.1F,
    [NW_OPEN_PLACES] = 0.1F,
    [NW_UNSHARED] = 0.5F,
    [NW_SHARED_CLUSTERING] = 0.1F,
    [NW_DEGREE] = 0.5F,
    [NW_CLUSTERING] = 0.01F,
};

nw_status nw_probe_init(nw_probe *probe, const nw_skeleton *skeleton) {
    nw_graph *graph = skeleton->graph;
    *probe = (nw_probe){.skeleton = skeleton, .graph = graph};
    probe->slots = nw_scratch_zeroed(graph, sizeof *probe->slots);
    probe->mass = nw_scratch_zeroed(graph, sizeof *probe->mass);
    probe->front = nw_scratch_list(graph, sizeof *probe->front);
    const bool has_all = probe->slots != NULL && probe->mass != NULL && probe->front != NULL;
    return has_all ? NW_OK : NW_OUT_OF_MEMORY;
}

static void forget(nw_probe *probe) {
    for (size_t i = 0; i < probe->readings.count; i++) {
        probe->slots[probe->readings.items[i].node] = 0;
    }
    probe->readings.count = 0;
}

static float degree_of(const nw_skeleton *skeleton, nw_node node) {
    return (float)skeleton->arcs->rows[node].count;
}

/* Drawn toward 1/4 for a node with too few edges to tell. */
static float clustering_of(const nw_skeleton *skeleton, nw_node node) {
    const float degree = degree_of(skeleton, node);
    return (skeleton->corners[node] + 0.5F) / (degree * (degree - 1) + 2);
}

static float larger(float a, float b) {
    return a > b ? a : b;
}

/* How nearly the smaller of an edge's two neighbourhoods lies within the other. */
static float tie(float triangles, float degree, float other_degree) {
    return (triangles + 1) / (degree < other_degree ? degree : other_degree);
}

/* Credits the neighbours of the far end of one of the query's arcs. */
static nw_status pass_through(nw_probe *probe, uint32_t near_arc) {
    const nw_skeleton *skeleton = probe->skeleton;
    const nw_node middle = skeleton->arcs->ends[near_arc];
    const nw_row row = skeleton->arcs->rows[middle];
    const size_t needed = probe->readings.count + row.count + 1;
    NW_TRY(NW_RESERVE(probe->graph->allocator, &probe->readings, needed));
    nw_probe_reading(probe, middle)->followed = NW_BOTH_WAYS;
    probe->work += row.count;

    const float degree = (float)row.count;
    const float rarity = 1 / logf(larger(degree, 2));
    const float near = (float)skeleton->triangles[near_arc];
    const float near_tie = tie(near, degree, degree_of(skeleton, probe->readings.items[0].node));
    const float clustering = clustering_of(skeleton, middle);
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = skeleton->arcs->ends[arc];
        if (end != middle) {
            float *signals = nw_probe_reading(probe, end)->signals;
            const float far = (float)skeleton->triangles[arc];
            signals[NW_SHARED] += 1;
            signals[NW_SHARED_ADAMIC_ADAR] += rarity;
            signals[NW_TRIANGLES_NEAR] += near / degree;
            signals[NW_TRIANGLES_FAR] += far / degree;
            signals[NW_TIGHT_TIES] += near_tie * tie(far, degree, degree_of(skeleton, end));
            signals[NW_OPEN_PLACES] += 1 / larger(degree - 1 - larger(near, far), 1);
            signals[NW_SHARED_CLUSTERING] += clustering;
        }
    }
    return NW_OK;
}

nw_status nw_probe_take(nw_probe *probe, nw_node query) {
    const nw_skeleton *skeleton = probe->skeleton;
    forget(probe);
    NW_TRY(NW_RESERVE(probe->graph->allocator, &probe->readings, 1));
    nw_probe_reading(probe, query)->followed = NW_BOTH_WAYS;
    const nw_row row = skeleton->arcs->rows[query];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (skeleton->arcs->ends[arc] != query) {
            NW_TRY(pass_through(probe, arc));
        }
    }
    NW_TRY(nw_probe_spread(probe));

    for (size_t i = 0; i < probe->readings.count; i++) {
        const nw_node node = probe->readings.items[i].node;
        float *signals = probe->readings.items[i].signals;
        const float either = (float)row.count + degree_of(skeleton, node) - signals[NW_SHARED];
        signals[NW_SHARED_JACCARD] = either > 0 ? signals[NW_SHARED] / either : 0;
        signals[NW_UNSHARED] = (float)row.count - signals[NW_SHARED];
        signals[NW_DEGREE] = (float)probe->graph->in.rows[node].count;
        signals[NW_CLUSTERING] = clustering_of(skeleton, node);
    }
    return NW_OK;
}

void nw_reading_logs(const nw_reading *reading, float logs[NW_SIGNALS]) {
    for (int i = 0; i < NW_SIGNALS; i++) {
        /* Far from the query most signals are 0. */
        logs[i] = reading->signals[i] > 0 ? logf(1 + reading->signals[i] / floors[i]) : 0;
    }
}

void nw_probe_free(nw_probe *probe) {
    if (probe->graph == NULL) {
        return;
    }
    forget(probe);
    nw_scratch_give(probe->graph, probe->slots);
    nw_scratch_give(probe->graph, probe->mass);
    nw_scratch_give(probe->graph, probe->front);
    nw_free(probe->graph->allocator, probe->readings.items);
    nw_free(probe->graph->allocator, probe->movers.items);
    nw_best_free(&probe->leaders);
    *probe = (nw_probe){0};
}
