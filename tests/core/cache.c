/* Fills the caches of the time measures under the sanitizers, failing allocations on the way. */
#include "core/harness.h"
#include "graph/builder.h"
#include "graph/scratch.h"
#include "search/search.h"

#include <math.h>
#include <stdio.h>

enum { NODES = 40000, HUBS = 20, EDGES = 2 * NODES, QUERIES = 24 };

/* A ring, each node of which also links to a hub. */
static nw_graph *hubbed_ring(const nw_allocator *allocator) {
    static nw_node sources[EDGES];
    static nw_node targets[EDGES];
    for (nw_node i = 0; i < EDGES; i++) {
        sources[i] = i % NODES;
        targets[i] = i < NODES ? (i + 1) % NODES : i / 100 % HUBS;
    }
    const nw_edge_list edges = {NODES, EDGES, sources, targets, NULL, false};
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
        status = nw_search_advance(search, UINT32_MAX);
    }
    CHECK(status != NW_OK || search->answer.converged);
    nw_search_free(search);
    return status;
}

int main(void) {
    faulty_memory memory;
    faulty_memory_init(&memory);
    nw_graph *graph = hubbed_ring(&memory.allocator);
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
    printf("%ld\n", memory.live - graph_blocks);
    nw_graph_free(graph);
    CHECK(memory.live == 0);
    return 0;
}
