/* The extractor's features against their definitions, on dense matrices. */
#include "core/harness.h"
#include "learn/features/extractor.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST = 24, GRAPHS = 150 };

typedef struct {
    uint32_t count;
    double step[MOST][MOST]; /* P, with no row for a dead end */
    bool linked[MOST][MOST]; /* either way; on the diagonal, a self loop */
} dense;

static void fill(dense *d, const nw_graph *graph) {
    *d = (dense){.count = graph->node_count};
    for (nw_node i = 0; i < d->count; i++) {
        const nw_row row = graph->out.rows[i];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node j = graph->out.ends[arc];
            d->step[i][j] = nw_arc_weight(&graph->out, arc) / row.strength;
            d->linked[i][j] = d->linked[j][i] = true;
        }
    }
}

static double degree(const dense *d, nw_node i) {
    double sum = 0;
    for (nw_node j = 0; j < d->count; j++) {
        sum += d->linked[i][j];
    }
    return sum;
}

static bool is_between(const dense *d, nw_node i, nw_node z, nw_node j) {
    return z != i && z != j && d->linked[i][z] && d->linked[z][j];
}

static double shared(const dense *d, nw_node i, nw_node j) {
    double sum = 0;
    for (nw_node z = 0; z < d->count; z++) {
        sum += is_between(d, i, z, j);
    }
    return sum;
}

static double clustering(const dense *d, nw_node i) {
    double twice_triangles = 0;
    for (nw_node j = 0; j < d->count; j++) {
        twice_triangles += j != i && d->linked[i][j] ? shared(d, i, j) : 0;
    }
    return (twice_triangles + 0.5) / (degree(d, i) * (degree(d, i) - 1) + 2);
}

static void step(const dense *d, double now[MOST]) {
    double next[MOST] = {0};
    for (uint32_t cell = 0; cell < d->count * d->count; cell++) {
        next[cell % d->count] += now[cell / d->count] * d->step[cell / d->count][cell % d->count];
    }
    memcpy(now, next, sizeof next);
}

/* The sum over t of (horizon - t) times the chance to be at `end`. The walk ends at `stop`. */
static double visits(const dense *d, nw_node start, nw_node end, nw_node stop, int horizon) {
    double now[MOST] = {0};
    double sum = 0;
    now[start] = 1;
    for (int t = 1; t < horizon; t++) {
        step(d, now);
        sum += (horizon - t) * now[end];
        now[stop] = 0;
    }
    return sum;
}

/* The affinity and hops features, from the walk that ends when it returns to q. */
static void define_by_steps(const dense *d, const nw_graph *graph, nw_node q, nw_node j,
                            double *truth) {
    const double strength = graph->out.rows[j].strength;
    const double scale =
        graph->out.rows[q].count *
        sqrt(graph->out.rows[q].strength / (strength > 0 ? strength : graph->in.rows[j].strength));
    double now[MOST] = {0};
    now[q] = 1;
    for (int t = 1; t < 10; t++) {
        step(d, now);
        now[q] = 0;
        if (now[j] > 0) {
            truth[NW_FEATURE_AFFINITY] += pow(0.6, t) * now[j] * scale;
            truth[NW_FEATURE_HOPS] = fmax(truth[NW_FEATURE_HOPS], 1.0 / t);
        }
    }
}

static void define(const dense *d, const nw_graph *graph, nw_node q, nw_node j, double *truth) {
    static const int horizons[] = {3, 4, 6, 10, 2, 4, 10};
    define_by_steps(d, graph, q, j, truth);
    for (int i = NW_FEATURE_FROM_3; i <= NW_FEATURE_TO_10; i++) {
        truth[i] = i < NW_FEATURE_TO_2 ? graph->out.rows[q].count * visits(d, q, j, q, horizons[i])
                                       : visits(d, j, q, q, horizons[i]);
    }
    for (nw_node z = 0; z < d->count; z++) {
        truth[NW_FEATURE_PATHS_OF_3] += z != q && d->linked[z][j] ? shared(d, q, z) : 0;
        truth[NW_FEATURE_DEGREE] += d->step[z][j] > 0;
        if (is_between(d, q, z, j)) {
            const double own = degree(d, z);
            const double near = shared(d, q, z);
            const double far = shared(d, z, j);
            truth[NW_FEATURE_ADAMIC_ADAR] += 1 / log(own);
            truth[NW_FEATURE_TRIANGLES_NEAR] += near / own;
            truth[NW_FEATURE_TRIANGLES_FAR] += far / own;
            truth[NW_FEATURE_TIGHT_TIES] +=
                (near + 1) / fmin(degree(d, q), own) * (far + 1) / fmin(degree(d, j), own);
            truth[NW_FEATURE_OPEN_PLACES] += 1 / fmax(own - 1 - fmax(near, far), 1);
            truth[NW_FEATURE_SHARED_CLUSTERING] += clustering(d, z);
        }
    }
    truth[NW_FEATURE_COMMON_NEIGHBORS] = shared(d, q, j);
    truth[NW_FEATURE_JACCARD] = truth[NW_FEATURE_COMMON_NEIGHBORS] /
                                (degree(d, q) + degree(d, j) - truth[NW_FEATURE_COMMON_NEIGHBORS]);
    truth[NW_FEATURE_UNSHARED] = degree(d, q) - truth[NW_FEATURE_COMMON_NEIGHBORS];
    truth[NW_FEATURE_CLUSTERING] = clustering(d, j);
}

static long check_query(const dense *d, nw_extractor *extractor, nw_node query) {
    long checked = 0;
    CHECK(nw_extractor_run(extractor, query) == NW_OK);
    for (nw_node node = 0; node < d->count; node++) {
        double truth[NW_FEATURE_COUNT] = {0};
        define(d, extractor->graph, query, node, truth);
        CHECK(extractor->slots[node] > 0 || truth[NW_FEATURE_FROM_10] + truth[NW_FEATURE_TO_10] +
                                                    truth[NW_FEATURE_COMMON_NEIGHBORS] +
                                                    truth[NW_FEATURE_PATHS_OF_3] ==
                                                0);
        for (int i = 0; extractor->slots[node] > 1 && i < NW_FEATURE_COUNT; i++, checked++) {
            (void)snprintf(check_context, sizeof check_context, "feature %d of node %u", i, node);
            const double found = extractor->vectors.items[extractor->slots[node] - 1].values[i];
            CHECK(fabs(found - truth[i]) <= 1e-5 * truth[i]);
        }
    }
    return checked;
}

static long checked;

static void test_graph(graph_case c) {
    dense d;
    fill(&d, c.graph);
    nw_triangles triangles;
    CHECK(nw_triangles_init(&triangles, c.graph) == NW_OK);
    while (!nw_triangles_is_ready(&triangles)) {
        CHECK(nw_triangles_count(&triangles, 10) == NW_OK);
    }
    nw_extractor extractor;
    CHECK(nw_extractor_init(&extractor, &triangles) == NW_OK);
    checked += check_query(&d, &extractor, 0) + check_query(&d, &extractor, 1);
    nw_extractor_free(&extractor);
    nw_triangles_free(&triangles, c.graph->allocator);
}

int main(void) {
    for_each_graph(2, GRAPHS, MOST, test_graph);
    printf("{\"checked\": %ld}\n", checked);
    return 0;
}
