/*
 * Arrays with an entry for each node, which the graph lends out and keeps for the next borrower.
 * A local query thus neither allocates nor clears n entries: it wipes only those it touched.
 * Every array has at least one spare entry past the last node.
 */
#ifndef NW_SCRATCH_H
#define NW_SCRATCH_H

#include "graph/graph.h"

/* All zeros, and to be given back all zeros. NULL when memory runs out. */
void *nw_scratch_zeroed(nw_graph *graph, size_t entry_size);

/* Holds anything, and may be given back so. NULL when memory runs out. */
void *nw_scratch_list(nw_graph *graph, size_t entry_size);

/* Accepts NULL. */
void nw_scratch_give(nw_graph *graph, void *array);

/* Frees every array that is not on loan. */
void nw_scratch_drop(nw_graph *graph);

#endif
