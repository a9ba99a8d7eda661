/*
 * Trains the blend of a graph, after section 8.3 of Sarkar, "Fast Algorithms for Proximity Search
 * on Large Graphs". It hides a tenth of its edges, takes examples from the rest, does so again
 * until it has enough, and fits the weights. It sees nothing but that graph. The graph keeps the
 * state, so a training that was left is taken up again.
 */
#ifndef NW_LEARNER_H
#define NW_LEARNER_H

#include "learn/fit.h"
#include "search/search.h"

typedef struct {
    double progress; /* from 0, and 1 only when the rest is ready */
    uint32_t example_count;
    nw_blend blend;
    double recalls[NW_FEATURE_COUNT]; /* of each feature alone, on the examples */
    const nw_triangles *triangles;
} nw_model;

/*
 * The graph's model for links to nodes of this type, or NW_ANY_TYPE, after one more step of its
 * training if it needs any. A step is short, but for one that splits the graph. It adds to `work`.
 */
nw_status nw_learn(nw_graph *graph, uint32_t type, uint64_t *work, const nw_model **model);

/* As it stands, or NULL if its training has not begun. */
NW_EXPORT const nw_model *nw_model_of(nw_graph *graph, uint32_t type);

/* The task of nw_learn until the model is ready. It advances by one step, whatever the budget. */
typedef struct {
    nw_task task;
    nw_graph *graph;
    uint32_t type;
    const nw_model *model; /* once finished */
} nw_training;

NW_EXPORT nw_status nw_training_start(nw_graph *graph, uint32_t type, nw_training **started);

/* The measure `learned`. It trains the model first if need be, and proves nothing. */
extern const nw_algorithm nw_learned;

#endif
