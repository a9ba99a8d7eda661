/*
 * Computes every feature that the blend weighs, for all nodes around one query, in one local pass.
 *
 * The first two steps from the query are followed in full. Later ones spend a fixed number of arcs
 * on the nodes that hold the most per arc, so on a large graph the longer features are estimates.
 */
#ifndef NW_EXTRACTOR_H
#define NW_EXTRACTOR_H

#include "graph/traverse/frontier.h"
#include "learn/features/triangles.h"
#include "search/best.h"

/* For query q, node j and their shared neighbours z. The export `signals` has this order. */
typedef enum {
    /* Visits to j before the walk returns to q, one at step t counting T - t; times q's arcs. */
    NW_FEATURE_FROM_3,
    NW_FEATURE_FROM_4,
    NW_FEATURE_FROM_6,
    NW_FEATURE_FROM_10,
    /* T - h(j,q), the closeness of truncated-hitting-to. */
    NW_FEATURE_TO_2,
    NW_FEATURE_TO_4,
    NW_FEATURE_TO_10,
    /* Visits before the return, one at step t counting 0.6^t; times sqrt(d_q / d_j) and q's arcs.
     */
    NW_FEATURE_AFFINITY,
    NW_FEATURE_HOPS, /* 1 / the first step at which the walk from q is at j */
    NW_FEATURE_COMMON_NEIGHBORS,
    NW_FEATURE_ADAMIC_ADAR,
    NW_FEATURE_JACCARD,
    NW_FEATURE_PATHS_OF_3,
    /* Sums over z, where the edge q-z is in `near` triangles and z-j in `far`. */
    NW_FEATURE_TRIANGLES_NEAR,    /* near / d_z */
    NW_FEATURE_TRIANGLES_FAR,     /* far / d_z */
    NW_FEATURE_TIGHT_TIES,        /* (near + 1) / min(d_q, d_z) * (far + 1) / min(d_j, d_z) */
    NW_FEATURE_OPEN_PLACES,       /* 1 / (d_z - 1 - max(near, far)) */
    NW_FEATURE_SHARED_CLUSTERING, /* z's clustering coefficient */
    NW_FEATURE_UNSHARED,          /* q's neighbours that are not j's */
    NW_FEATURE_DEGREE,            /* arcs into j */
    NW_FEATURE_CLUSTERING,
    NW_FEATURE_COUNT
} nw_feature;

/* The roles of a node. */
enum { NW_UNLISTED, NW_SHORTLISTED, NW_NEIGHBOR, NW_INELIGIBLE };

typedef struct {
    nw_node node;
    uint8_t followed; /* the directions in which its arcs were read */
    uint8_t role;     /* set by shortlist.h */
    float values[NW_FEATURE_COUNT];
} nw_feature_vector;

typedef struct {
    const nw_triangles *triangles;
    nw_graph *graph;
    NW_ARRAY(nw_feature_vector) vectors; /* the query first */
    uint64_t work;                       /* arcs read, over all queries */

    uint32_t *slots; /* by node: its index in `vectors` + 1, or 0 */
    nw_frontier frontier;
    nw_best best; /* for shortlist.h */
} nw_extractor;

/* The triangles must be ready. Free the extractor after a failure too. */
nw_status nw_extractor_init(nw_extractor *extractor, const nw_triangles *triangles);

/* Replaces the vectors by those around this query. */
nw_status nw_extractor_run(nw_extractor *extractor, nw_node query);

/* What the blend works on: for each feature, log(1 + value / floor). */
void nw_feature_logs(const nw_feature_vector *vector, float logs[NW_FEATURE_COUNT]);

/* Leaves it all zeros, and accepts one that is. */
void nw_extractor_free(nw_extractor *extractor);

#endif
