/* Checks, random graphs and an allocator that fails on demand, for the native tests. */
#ifndef HARNESS_H
#define HARNESS_H

#include "base/random.h"
#include "base/task.h"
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

/* One random graph, with the memory and the random numbers that made it. */
typedef struct {
    int number; /* from 0 */
    nw_graph *graph;
    faulty_memory *memory;
    nw_random *random;
} graph_case;

/* Runs the test on so many random graphs. It must leave their scratch clean, and leak nothing. */
void for_each_graph(uint64_t seed, int count, uint32_t most_nodes, void (*test)(graph_case));

/*
 * The condition of a loop over fault = 1, 2, ... It refuses that allocation of the loop's body,
 * which starts each time with no memo and no scratch. False once the body has run with no refusal.
 */
bool fail_next(faulty_memory *memory, nw_graph *graph, long fault);

static inline bool has_failed(const faulty_memory *memory) {
    return memory->fail_at > 0 && memory->requests >= memory->fail_at;
}

/* Advances a task to its end. Its progress must stay between 0 and 1, and end at 1. */
nw_status finish_task(nw_task *task, uint64_t budget);

/* That every zeroed array the graph holds for lending is all zeros. */
void check_scratch_is_clean(nw_graph *graph);

#endif
