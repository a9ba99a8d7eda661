/*
 * Truncated times for a run of nodes, sixteen to a pass. Splitting a walk at its last visit gives
 *
 *     closeness(q -> j) = sum over t of P^t(q,j) * R_j(T - t),
 *
 * and the return times R_j do not depend on the query. So a job has two phases: find the return
 * times of every node (renewal.c), then rank every node (ranks.c). Both may be split among workers
 * in any way. O(horizon * arcs / 16) for each node.
 */
#ifndef NW_BLOCK_H
#define NW_BLOCK_H

#include "walk/block/block_product.h"
#include "walk/walk.h"

enum { NW_BLOCK_MOST_HORIZON = 64 };

typedef struct {
    unsigned ways;        /* NW_WALK_FROM, NW_WALK_TO or both */
    nw_question question; /* but for the sources */
    nw_node first;
    uint32_t count;
    /*
     * `horizon` numbers a node: a relative error, then R(T - t) for t = 1 .. T - 1. To rank, give
     * them for every node. NULL asks for those of the run.
     */
    const float *return_times;
} nw_block_plan;

typedef struct {
    double unlisted;
    uint32_t result_count;
    uint32_t is_proved; /* if not, single precision was too coarse, and it has no results */
} nw_block_row;

/* A task that advances by about one pass over the graph, whatever the budget. */
typedef struct {
    nw_task task;
    nw_graph *graph;
    nw_block_plan plan; /* whose return times are read only at the start */
    nw_block_product product;
    uint32_t done;  /* nodes; the product is at those that follow */
    uint32_t width; /* the nodes in its lanes */
    bool is_under_way;
    bool ranks;

    /* Found: by node of the run. Given: by step, then by row, times the strength. */
    float *return_times;
    double diagonals[NW_LANE_COUNT][NW_BLOCK_MOST_HORIZON]; /* P^t(q,q) / d_q */

    double underflow;   /* the most that it can take from a closeness */
    nw_block_row *rows; /* by node of the run */
    nw_entries results; /* of one row after another */
} nw_block;

/* Whether single precision can hold the graph's weights, and prove this question's rankings. */
NW_EXPORT bool nw_block_suits(const nw_graph *graph, const nw_question *question);

NW_EXPORT nw_status nw_block_start(nw_graph *graph, const nw_block_plan *plan, nw_block **started);

/* The two phases. Each clears `is_under_way` when it has finished with those nodes. */
void nw_block_step_return_times(nw_block *block);
nw_status nw_block_step_ranks(nw_block *block);

#endif
