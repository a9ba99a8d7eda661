/* The core flow and LOBPCG start only on graphs too large for searches.c, so this tries them. */
#include "core/harness.h"
#include "graph/build/builder.h"
#include "graph/memo.h"
#include "measures/measures.h"
#include "support/seed.h"

#include <math.h>
#include <stdio.h>

enum { MOST_EDGES = 30000, EDGES_PER_NODE = 6 };

/* Each node links to the ends of earlier edges, which makes hubs. */
static nw_graph *graph_with_hubs(const nw_allocator *allocator, uint32_t count, bool is_weighted) {
    static nw_node sources[MOST_EDGES];
    static nw_node targets[MOST_EDGES];
    static double weights[MOST_EDGES];
    nw_random random = {test_seed(count)};
    for (uint32_t i = 0; i < count; i++) {
        const nw_node *ends = nw_random_below(&random, 3) == 0 ? sources : targets;
        sources[i] = 1 + i / EDGES_PER_NODE;
        targets[i] = i > 0 ? ends[nw_random_below(&random, i)] : 0;
        weights[i] = 0.1 + nw_random_unit(&random);
    }
    const nw_edge_list edges = {sources[count - 1] + 1,       count, sources, targets,
                                is_weighted ? weights : NULL, false};
    nw_graph *graph = NULL;
    CHECK(nw_graph_from_edges(allocator, &edges, &graph) == NW_OK);
    return graph;
}

typedef struct {
    const char *measure;
    const char *method;
    nw_node source;
    nw_node target;
    double tolerance;
} pair;

static nw_status ask(nw_graph *graph, pair asked, nw_bounds *score, uint64_t *work) {
    const double share = 1;
    const nw_question question = {.sources = &asked.source,
                                  .shares = &share,
                                  .source_count = 1,
                                  .target = asked.target,
                                  .tolerance = asked.tolerance,
                                  .type = NW_ANY_TYPE,
                                  .dimensions = 1};
    nw_search *search = NULL;
    nw_status status =
        nw_search_start(graph, nw_method_find(asked.measure, asked.method), &question, &search);
    while (status == NW_OK && !search->answer.finished) {
        status = nw_task_advance(&search->task, UINT32_MAX);
    }
    if (status == NW_OK) {
        CHECK(search->answer.converged);
        *score = search->answer.results.items[0].bounds;
        *work = search->work;
    }
    nw_task_free(search);
    return status;
}

/* The harness's loop would check the scratch after each fault, which is slow at this size. */
static void fail_each_allocation(faulty_memory *memory, nw_graph *graph, pair asked) {
    nw_bounds score;
    uint64_t work = 0;
    nw_status status = NW_OUT_OF_MEMORY;
    for (long fault = 1; status != NW_OK; fault++) {
        nw_memo_drop(graph);
        memory->fail_at = memory->requests + fault;
        status = ask(graph, asked, &score, &work);
        CHECK(status == (has_failed(memory) ? NW_OUT_OF_MEMORY : NW_OK));
    }
    memory->fail_at = 0;
    check_scratch_is_clean(graph);
}

/* Counts the pairs that are proved in less than one pass. Plain CG shares no flow with them. */
static long check_pairs(nw_graph *graph) {
    long local = 0;
    for (nw_node source = 3; source < graph->node_count; source += 701) {
        nw_bounds exact = {0};
        nw_bounds score = {0};
        uint64_t work = 0;
        CHECK(ask(graph, (pair){"resistance", "cg", source, source / 2, 1e-5}, &exact, &work) ==
              NW_OK);
        CHECK(ask(graph, (pair){"resistance", "flow", source, source / 2, 0.05}, &score, &work) ==
              NW_OK);
        CHECK(score.lower <= exact.upper && exact.lower <= score.upper);
        local += work < graph->arc_count;
    }
    return local;
}

int main(void) {
    long local = 0;
    for (int is_weighted = 0; is_weighted < 2; is_weighted++) {
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = graph_with_hubs(&memory.allocator, MOST_EDGES, is_weighted);
        local += check_pairs(graph);
        if (is_weighted) {
            fail_each_allocation(&memory, graph, (pair){"resistance", "flow", 4000, 4500, 0.05});
        }
        nw_graph_free(graph);
        graph = graph_with_hubs(&memory.allocator, 800, is_weighted);
        fail_each_allocation(&memory, graph, (pair){"spectral", "lobpcg", 5, 100, 1e-4});
        nw_graph_free(graph);
        CHECK(memory.live == 0);
    }
    printf("{\"local\": %ld}\n", local);
    return 0;
}
