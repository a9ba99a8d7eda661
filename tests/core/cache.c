/* Fills the caches of the time measures under the sanitizers, failing allocations on the way. */
#include "core/harness.h"
#include "graph/build/builder.h"
#include "graph/scratch.h"
#include "measures/measures.h"

#include <math.h>
#include <stdio.h>

enum { NODES = 40000, HUBS = 20, EDGES = 4 * NODES, QUERIES = 16 };

/* A ring, each node of which also links to a hub, with every edge given both ways. */
static nw_graph *hubbed_ring(const nw_allocator *allocator, bool directed) {
    static nw_node sources[EDGES];
    static nw_node targets[EDGES];
    for (nw_node i = 0; i < EDGES; i++) {
        const nw_node node = i % NODES;
        const nw_node other = i / NODES % 2 == 0 ? (node + 1) % NODES : node / 100 % HUBS;
        sources[i] = i < EDGES / 2 ? node : other;
        targets[i] = i < EDGES / 2 ? other : node;
    }
    const nw_edge_list edges = {NODES, EDGES, sources, targets, NULL, directed};
    nw_graph *graph = NULL;
    CHECK(nw_graph_from_edges(allocator, &edges, &graph) == NW_OK);
    return graph;
}

static nw_status ask(nw_graph *graph, nw_node node, uint32_t horizon) {
    const double share = 1;
    const nw_question question = {.sources = &node,
                                  .shares = &share,
                                  .source_count = 1,
                                  .target = NW_NO_NODE,
                                  .tolerance = 1e-5,
                                  .cache = true,
                                  .k = 8,
                                  .within = NAN,
                                  .type = NW_ANY_TYPE,
                                  .horizon = horizon};
    nw_search *search = NULL;
    const nw_method *method = nw_method_find("truncated-commute", "push");
    nw_status status = nw_search_start(graph, method, &question, &search);
    while (status == NW_OK && !search->answer.finished) {
        status = nw_task_advance(&search->task, UINT32_MAX);
    }
    CHECK(status != NW_OK || search->answer.converged);
    nw_task_free(search);
    return status;
}

/* Returns the blocks that the caches hold in the end. */
static long fill_caches(bool directed) {
    faulty_memory memory;
    faulty_memory_init(&memory);
    nw_graph *graph = hubbed_ring(&memory.allocator, directed);
    const long graph_blocks = memory.live;
    for (nw_node query = 0; query < QUERIES; query++) {
        const uint32_t horizon = query < QUERIES / 2 ? 10 : 7;
        const nw_node node = 150 + 1000 * query;
        memory.fail_at = memory.requests + 1 + query;
        CHECK(ask(graph, node, horizon) == NW_OUT_OF_MEMORY);
        memory.fail_at = 0;
        CHECK(ask(graph, node, horizon) == NW_OK);
        CHECK(ask(graph, node + 1, horizon) == NW_OK);
    }
    nw_scratch_drop(graph);
    const long kept = memory.live - graph_blocks;
    nw_graph_free(graph);
    CHECK(memory.live == 0);
    return kept;
}

int main(void) {
    printf("[%ld, %ld]\n", fill_caches(false), fill_caches(true));
    return 0;
}
