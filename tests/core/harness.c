#include "core/harness.h"

#include "graph/build/builder.h"
#include "graph/memo.h"
#include "graph/scratch.h"
#include "support/seed.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char check_context[256];

void check(bool holds, const char *text, const char *file, int line) {
    if (!holds) {
        (void)fprintf(stderr, "%s:%d: %s does not hold (%s)\n", file, line, text, check_context);
        abort();
    }
}

static void *faulty_resize(void *context, void *block, size_t bytes) {
    faulty_memory *memory = context;
    if (bytes > 0 && ++memory->requests == memory->fail_at) {
        return NULL;
    }
    memory->live += (block == NULL) - (bytes == 0);
    return nw_system_allocator.resize(NULL, block, bytes);
}

void faulty_memory_init(faulty_memory *memory) {
    *memory = (faulty_memory){.allocator = {faulty_resize, memory}};
}

nw_graph *random_graph(const nw_allocator *allocator, nw_random *random, uint32_t most_nodes) {
    enum { MOST_EDGES = 4096 };
    static nw_node sources[MOST_EDGES];
    static nw_node targets[MOST_EDGES];
    static double weights[MOST_EDGES];
    nw_edge_list edges = {.sources = sources, .targets = targets};
    edges.node_count = 2 + nw_random_below(random, most_nodes - 1);
    edges.count = 1 + nw_random_below(random, 3 * edges.node_count);
    edges.directed = nw_random_below(random, 2) == 0;
    edges.weights = nw_random_below(random, 2) == 0 ? weights : NULL;
    CHECK(edges.count <= MOST_EDGES);
    for (size_t i = 0; i < edges.count; i++) {
        sources[i] = nw_random_below(random, edges.node_count);
        targets[i] = nw_random_below(random, edges.node_count);
        weights[i] = pow(10, 4 * nw_random_unit(random) - 2);
    }
    nw_graph *graph = NULL;
    CHECK(nw_graph_from_edges(allocator, &edges, &graph) == NW_OK);
    return graph;
}

void for_each_graph(uint64_t seed, int count, uint32_t most_nodes, void (*test)(graph_case)) {
    nw_random random = {test_seed(seed)};
    for (int number = 0; number < count; number++) {
        (void)snprintf(check_context, sizeof check_context, "graph %d", number);
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = random_graph(&memory.allocator, &random, most_nodes);
        test((graph_case){number, graph, &memory, &random});
        memory.fail_at = 0;
        check_scratch_is_clean(graph);
        nw_graph_free(graph);
        CHECK(memory.live == 0);
    }
}

bool fail_next(faulty_memory *memory, nw_graph *graph, long fault) {
    const bool goes_on = fault == 1 || has_failed(memory);
    memory->fail_at = 0;
    nw_memo_drop(graph);
    check_scratch_is_clean(graph);
    memory->fail_at = goes_on ? memory->requests + fault : 0;
    return goes_on;
}

/* The sanitizers check one memcmp far sooner than a loop over its bytes. */
static bool is_all_zeros(const unsigned char *bytes, size_t count) {
    return count == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, count - 1) == 0);
}

void check_scratch_is_clean(nw_graph *graph) {
    enum { MOST_OF_A_SIZE = 8, LARGEST_ENTRY = 64 };
    /* All are held until the end, so that no request has to search past those already checked. */
    unsigned char *arrays[MOST_OF_A_SIZE * LARGEST_ENTRY];
    size_t count = 0;
    for (size_t size = 1; size <= LARGEST_ENTRY; size += size < 4 ? size : 4) {
        for (int i = 0; i < MOST_OF_A_SIZE; i++) {
            arrays[count] = nw_scratch_zeroed(graph, size);
            CHECK(is_all_zeros(arrays[count], size * graph->node_count));
            count++;
        }
    }
    while (count > 0) {
        nw_scratch_give(graph, arrays[--count]);
    }
    nw_scratch_drop(graph);
}

nw_status finish_task(nw_task *task, uint64_t budget) {
    do {
        NW_TRY(nw_task_advance(task, budget));
        CHECK(task->finished ? task->progress == 1 : task->progress >= 0 && task->progress <= 1);
    } while (!task->finished);
    return NW_OK;
}
