/* One level of the Leiden algorithm: an undirected graph whose nodes are sets of the first's. */
#ifndef NW_LEVEL_H
#define NW_LEVEL_H

#include "base/array.h"
#include "graph/traverse/adjacency.h"

typedef struct {
    uint32_t count;
    nw_arcs arcs[2]; /* to be added up. Their self loops are to be passed over */
    uint32_t sides;  /* how many of them there are */
    double *degrees; /* by node, with an edge inside it counted at both ends */
    double *inside;  /* by node: the part of its degree that stays inside it */

    /* What `arcs` points to, above the first level. */
    NW_ARRAY(nw_node) ends;
    NW_ARRAY(double) weights;
    nw_row *rows;
} nw_level;

/* The weights from some nodes to each label of their neighbours. */
typedef struct {
    double *weights; /* by label */
    uint32_t *labels;
    uint32_t count;
} nw_label_weights;

/*
 * Adds the node's edges, under the label of each other end. With `groups`, it adds only those
 * within the node's own group. Returns the work done.
 */
static inline uint32_t nw_level_gather(const nw_level *level, nw_node node, const uint32_t *labels,
                                       const uint32_t *groups, nw_label_weights *sums) {
    uint32_t count = sums->count;
    uint32_t work = 1;
    for (uint32_t side = 0; side < level->sides; side++) {
        const nw_arcs arcs = level->arcs[side];
        const nw_row row = arcs.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            if (end != node && (groups == NULL || groups[end] == groups[node])) {
                const uint32_t label = labels[end];
                sums->labels[count] = label; /* kept only if it is new, which saves a branch */
                count += sums->weights[label] == 0;
                sums->weights[label] += nw_arc_weight(&arcs, arc);
            }
        }
        work += row.count;
    }
    sums->count = count;
    return work;
}

static inline void nw_label_weights_clear(nw_label_weights *sums) {
    for (uint32_t i = 0; i < sums->count; i++) {
        sums->weights[sums->labels[i]] = 0;
    }
    sums->count = 0;
}

/* Borrows the graph's arcs: W, or W + W^T if it is directed. Free it after a failure too. */
nw_status nw_level_of_graph(nw_level *level, const nw_graph *graph);

/* A level with room for `most` nodes and none yet. Free it after a failure too. */
nw_status nw_level_init(nw_level *level, const nw_allocator *allocator, uint32_t most);

/*
 * Adds the node that stands for these members of the level below. `labels` takes each node there to
 * its node here. It leaves `sums` clear, and adds to `work`.
 */
nw_status nw_level_add_node(nw_level *level, const nw_allocator *allocator, const nw_level *below,
                            const nw_node *members, uint32_t member_count, const uint32_t *labels,
                            nw_label_weights *sums, uint64_t *work);

/* Of the partition that has each node of the level as a group. */
double nw_level_modularity(const nw_level *level, double volume);

/* Leaves it all zeros, and accepts one that is. */
void nw_level_free(nw_level *level, const nw_allocator *allocator);

#endif
