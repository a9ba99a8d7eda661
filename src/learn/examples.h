/* What the blend learns from: shortlists, each with at least one hidden neighbour of its query. */
#ifndef NW_EXAMPLES_H
#define NW_EXAMPLES_H

#include "evaluate/split.h"
#include "learn/shortlist.h"

typedef struct {
    float logs[NW_SIGNALS];
} nw_example_row;

typedef struct {
    size_t first; /* of its rows: the targets, and then their rivals */
    uint32_t targets;
    uint32_t rows;
    float worth; /* of each target */
} nw_example;

/* Empty when all zeros. */
typedef struct {
    NW_ARRAY(nw_example) list;
    NW_ARRAY(nw_example_row) rows;
} nw_examples;

/* Adds the example of one node of the split graph, if it has one. The probe is of `training`. */
nw_status nw_examples_add(nw_examples *examples, nw_probe *probe, const nw_split *split,
                          nw_node node, uint32_t type);

/* Leaves them empty. */
void nw_examples_free(nw_examples *examples, const nw_allocator *allocator);

#endif
