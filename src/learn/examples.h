/* What the blend learns from: shortlists, each with at least one hidden neighbour of its query. */
#ifndef NW_EXAMPLES_H
#define NW_EXAMPLES_H

#include "evaluate/split.h"
#include "learn/shortlist.h"

typedef struct {
    float logs[NW_FEATURE_COUNT];
} nw_example_row;

typedef struct {
    size_t first; /* of its rows: the targets, and then their negatives */
    uint32_t targets;
    uint32_t rows;
    float weight; /* of each target */
} nw_example;

/* Empty when all zeros. */
typedef struct {
    NW_ARRAY(nw_example) list;
    NW_ARRAY(nw_example_row) rows;
} nw_examples;

/* Adds the example of one node of the split graph, if any. The extractor is of `training`. */
nw_status nw_examples_add(nw_examples *examples, nw_extractor *extractor, const nw_split *split,
                          nw_node node, uint32_t type);

/* The share of the targets that one feature alone puts in the top 10, with ties at random. */
double nw_examples_recall(const nw_examples *examples, nw_feature feature);

/* Leaves them empty. */
void nw_examples_free(nw_examples *examples, const nw_allocator *allocator);

#endif
