/*
 * Each node's score for one label, after section 8.4.1 of Sarkar, "Fast Algorithms for Proximity
 * Search on Large Graphs". The nodes known to have the label are its marks. The closeness
 *
 *     F(j) = E[gamma^(steps from j to a marked node)]:   F = 1 on the marks, gamma P F elsewhere,
 *
 * is the discounted hitting time to the marks, as h = (1 - F) / (1 - gamma). A balanced score is
 * F(j) / sum of d_i F(i), so that a label marked on hubs does not take the whole graph.
 *
 * Over-relaxed Gauss-Seidel sweeps run outward from the marks, so the first reaches every node that
 * any will. A sweep is O(arcs), and there are at most log(1e-12) / log(gamma) of them.
 */
#ifndef NW_LABEL_SCORES_H
#define NW_LABEL_SCORES_H

#include "base/task.h"
#include "graph/traverse/adjacency.h"
#include "graph/traverse/bfs.h"

typedef struct {
    const nw_node *marks; /* distinct, at least one */
    uint32_t mark_count;
    double discount; /* gamma, between 0 and 1 */
    nw_follow follow;
    bool balanced;
} nw_label_question;

typedef struct {
    nw_task task;
    const nw_graph *graph;
    nw_label_question question; /* without its marks, which start the queue */
    nw_adjacency adjacency;

    /* By node. Once finished, the logarithm of the score, or -infinity where there is none. */
    double *values;
    nw_bfs bfs;         /* its queue has the nodes that can reach a mark, fewest hops first */
    uint32_t layer_end; /* where the nodes of one more hop start there */
    uint32_t cursor;    /* how far the sweep has come */
    uint32_t sweeps;
    uint32_t most_sweeps;
    double omega;  /* the factor of over-relaxation */
    double change; /* the largest relative change of this sweep */
} nw_label_scores;

NW_EXPORT nw_status nw_label_scores_start(nw_graph *graph, const nw_label_question *question,
                                          nw_label_scores **started);

#endif
