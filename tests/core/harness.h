/* Checks, random graphs and an allocator that fails on demand, for the native tests. */
#ifndef HARNESS_H
#define HARNESS_H

#include "base/random.h"
#include "graph/graph.h"

#define CHECK(condition) check((condition), #condition, __FILE__, __LINE__)

/* Printed when a check fails. */
extern char check_context[256];

void check(bool holds, const char *text, const char *file, int line);

/* Counts requests and live blocks, and refuses request number `fail_at` (from 1; 0 for none). */
typedef struct {
    nw_allocator allocator;
    long requests;
    long fail_at;
    long live;
} faulty_memory;

void faulty_memory_init(faulty_memory *memory);

/* Directed or not, weighted or not, with self loops, dead ends and isolated nodes. */
nw_graph *random_graph(const nw_allocator *allocator, nw_random *random, uint32_t most_nodes);

/* That every zeroed array the graph holds for lending is all zeros. */
void check_scratch_is_clean(nw_graph *graph);

#endif
