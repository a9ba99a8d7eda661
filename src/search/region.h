/*
 * The part of the graph that a search has explored, and when. A node is reached once the search
 * knows of it, and opened once its arcs are followed. The boundary is what is reached but not open.
 */
#ifndef NW_REGION_H
#define NW_REGION_H

#include "graph/arena.h"

enum { NW_LAST_ROUND = (1 << 14) - 1 };

typedef struct {
    uint32_t index;        /* in the region's `nodes` */
    unsigned reached : 14; /* rounds count from 1; 0 is "not yet" */
    unsigned opened : 14;
    unsigned followed : 2; /* the directions in which its arcs have been read */
    unsigned is_source : 1;
    unsigned is_candidate : 1; /* for an algorithm that bounds a few nodes on their own */
} nw_place;

typedef struct {
    nw_graph *graph;
    nw_place *places; /* by node */
    nw_node *nodes;   /* the query first, and those of the answer before any reached since */
    float *closeness; /* of each of them, as last estimated: only for choosing what to draw where */
    uint32_t count;
    uint32_t open_count;
    uint32_t edge_count; /* distinct edges followed */
    uint32_t round;      /* the one under way, up to NW_LAST_ROUND */
} nw_region;

typedef struct {
    uint32_t nodes;
    uint32_t boundary;
    uint32_t edges;
} nw_extent;

static inline nw_extent nw_region_extent(const nw_region *region) {
    return (nw_extent){region->count, region->count - region->open_count, region->edge_count};
}

nw_status nw_region_init(nw_region *region, nw_arena *arena);

static inline void nw_region_reach(nw_region *region, nw_node node) {
    if (region->places[node].reached == 0) {
        region->places[node].reached = region->round;
        region->places[node].index = region->count;
        region->closeness[region->count] = 0;
        region->nodes[region->count++] = node;
    }
}

static inline bool nw_region_has(const nw_region *region, nw_node node) {
    return region->places[node].reached != 0;
}

/* For a node that the region has reached. */
static inline void nw_region_set_closeness(nw_region *region, nw_node node, double closeness) {
    region->closeness[region->places[node].index] = (float)closeness;
}

static inline double nw_region_closeness(const nw_region *region, nw_node node) {
    return nw_region_has(region, node) ? region->closeness[region->places[node].index] : 0;
}

/* The part of nw_region_open that runs once for a node and direction. */
void nw_region_follow(nw_region *region, nw_node node, nw_direction direction);

/*
 * The two halves of nw_region_follow, to open many reached nodes at once. The first reaches the
 * ends of a node's arcs. The second opens those of region->nodes, from `first` on, that have no arc
 * but the one they were reached by: they hide nothing, and so are no boundary.
 */
void nw_region_read_arcs(nw_region *region, nw_node node, nw_direction direction,
                         const nw_node *ends, uint32_t end_count);
void nw_region_open_leaves(nw_region *region, uint32_t first, nw_direction direction);

/* Reaches the node and the far ends of its arcs. O(degree) the first time, then O(1). */
static inline void nw_region_open(nw_region *region, nw_node node, nw_direction direction) {
    if ((region->places[node].followed & direction) == 0) {
        nw_region_follow(region, node, direction);
    }
}

/* Opens the marked nodes, whose arcs must lead to reached ones, but counts no edges. O(nodes). */
void nw_region_open_marked(nw_region *region, const bool *marks, unsigned directions);

/* Finds `edge_count` afresh. O(nodes + arcs that were not followed). */
void nw_region_recount_edges(nw_region *region);

/* Opens all of an undirected component with so many edges. The region must lie within it. */
void nw_region_fill(nw_region *region, const nw_node *nodes, uint32_t count, uint32_t edges);

static inline bool nw_region_on_boundary(const nw_region *region, nw_node node) {
    return nw_region_has(region, node) && region->places[node].opened == 0;
}

/* Accepts a region whose init failed, or that is all zeros. O(reached nodes). */
void nw_region_free(nw_region *region);

#endif
