/*
 * Takes every signal that the blend weighs, for all nodes around one query, in one local pass.
 *
 * The first two steps from the query are followed in full. Later ones spend a fixed number of arcs
 * on the nodes that hold the most per arc, so on a large graph the longer signals are estimates.
 */
#ifndef NW_PROBE_H
#define NW_PROBE_H

#include "learn/signals/skeleton.h"
#include "search/best.h"

/* For query q, node j and their shared neighbours z. wasm/contract/signals.ts has this order. */
typedef enum {
    /* Visits to j before the walk returns to q, one at step t counting T - t; times q's arcs. */
    NW_FROM_3,
    NW_FROM_4,
    NW_FROM_6,
    NW_FROM_10,
    /* T - h(j,q), the closeness of truncated-hitting-to. */
    NW_TO_2,
    NW_TO_4,
    NW_TO_10,
    NW_SHARED,
    NW_SHARED_ADAMIC_ADAR,
    NW_SHARED_JACCARD,
    NW_PATHS_OF_3,
    /* Sums over z, where the edge q-z is in `near` triangles and z-j in `far`. */
    NW_TRIANGLES_NEAR,    /* near / d_z */
    NW_TRIANGLES_FAR,     /* far / d_z */
    NW_TIGHT_TIES,        /* (near + 1) / min(d_q, d_z) * (far + 1) / min(d_j, d_z) */
    NW_OPEN_PLACES,       /* 1 / (d_z - 1 - max(near, far)) */
    NW_SHARED_CLUSTERING, /* z's clustering coefficient */
    NW_UNSHARED,          /* q's neighbours that are not j's */
    NW_DEGREE,            /* arcs into j */
    NW_CLUSTERING,
    NW_SIGNALS
} nw_signal;

typedef enum { NW_OUTSIDER, NW_SHORTLISTED, NW_NEIGHBOR, NW_INELIGIBLE } nw_role;

typedef struct {
    nw_node node;
    uint8_t followed; /* the directions in which its arcs were read */
    uint8_t role;     /* set by shortlist.h */
    float signals[NW_SIGNALS];
} nw_reading;

typedef struct {
    nw_node node;
    double level; /* what it hands to each unit of weight */
} nw_mover;

typedef struct {
    const nw_skeleton *skeleton;
    nw_graph *graph;
    NW_ARRAY(nw_reading) readings; /* the query first */
    uint64_t work;                 /* arcs read, over all queries */

    uint32_t *slots; /* by node: its index in `readings` + 1, or 0 */
    double *mass;    /* by node: what the last step brought */
    nw_node *front;  /* the nodes that have some */
    uint32_t front_count;
    NW_ARRAY(nw_mover) movers;
    nw_best leaders; /* for shortlist.h */
} nw_probe;

/* The skeleton must be ready. Free the probe after a failure too. */
nw_status nw_probe_init(nw_probe *probe, const nw_skeleton *skeleton);

/* Replaces the readings by those around this query. */
nw_status nw_probe_take(nw_probe *probe, nw_node query);

/* What the blend works on: the logarithm of each signal, held off minus infinity. */
void nw_reading_logs(const nw_reading *reading, float logs[NW_SIGNALS]);

/* Leaves it all zeros, and accepts one that is. */
void nw_probe_free(nw_probe *probe);

/* The parts of nw_probe_take. */

/* The node's reading, new or not. There must be room for a new one. */
static inline nw_reading *nw_probe_reading(nw_probe *probe, nw_node node) {
    if (probe->slots[node] == 0) {
        probe->readings.items[probe->readings.count++] = (nw_reading){.node = node};
        probe->slots[node] = (uint32_t)probe->readings.count;
    }
    return &probe->readings.items[probe->slots[node] - 1];
}

/* After the neighbourhood's signals, adds those of the walks and the paths. */
nw_status nw_probe_spread(nw_probe *probe);

#endif
