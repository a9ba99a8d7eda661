/*
 * Groups of nodes with a high modularity, by the algorithm of Traag, Waltman and van Eck, "From
 * Louvain to Leiden: guaranteeing well-connected communities". With K_c the degrees in group c,
 *
 *     modularity = sum over c of (twice the weight within c) / vol - (K_c / vol)^2.
 *
 * At each level it moves nodes between groups, refines each group into connected subgroups, and
 * aggregates those into the nodes of the next level. The nodes of the last level are the result, so
 * every group is connected. Further iterations start again from that result. Directions are
 * ignored. An iteration reads the arcs about ten times.
 */
#ifndef NW_LEIDEN_H
#define NW_LEIDEN_H

#include "base/random.h"
#include "base/task.h"
#include "groups/level.h"

typedef struct {
    nw_task task;
    const nw_graph *graph;
    nw_random random;
    double volume;
    nw_level level; /* once finished, its nodes are the groups */
    nw_level next;
    uint32_t *node_of; /* by node of the graph: its node in `level` */

    /* By node of the level, or by group or subgroup, which are numbered below its count. */
    uint32_t *groups;
    uint32_t *subgroups;
    double *group_degrees;
    double *subgroup_degrees;
    double *subgroup_cuts; /* the weight from a subgroup to the rest of its group */
    uint32_t *sizes;       /* of groups, then of subgroups, then where their members end */
    uint32_t *unused;      /* a stack of empty groups */
    uint32_t unused_count;
    nw_node *queue; /* a ring of the nodes to move, then the order of each later phase */
    bool *is_queued;
    nw_label_weights sums;

    enum { NW_MOVING, NW_CUTTING, NW_REFINING, NW_AGGREGATING } phase;
    uint32_t cursor;
    uint32_t left; /* steps of this phase, as far as is known */
    uint32_t iterations;
    uint64_t work; /* of this iteration */

    double modularity; /* after the last whole iteration */
} nw_leiden;

NW_EXPORT nw_status nw_leiden_start(const nw_graph *graph, uint64_t seed, nw_leiden **started);

/* For leiden.c: one node's step in each phase. Each returns the work done. */
uint32_t nw_leiden_move(nw_leiden *leiden, nw_node node);
uint32_t nw_leiden_cut(nw_leiden *leiden, nw_node node);
uint32_t nw_leiden_refine(nw_leiden *leiden, nw_node node);

#endif
