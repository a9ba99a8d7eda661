/* Searches use balls only on graphs too large for searches.c, so this tries them on their own. */
#include "core/harness.h"
#include "laplacian/top/ball.h"
#include "measures/measures.h"
#include "support/seed.h"

#include <math.h>
#include <stdio.h>

static double diagonal_at_most(nw_circuit *circuit, nw_node node) {
    nw_solver *solver = &circuit->solvers[1];
    nw_solver_begin(solver, (nw_rhs){node, NW_SINK_UNIFORM, NW_NO_NODE}, NW_BY_FACTOR);
    for (bool has_iterated = false; !nw_solver_has_ended(solver);) {
        CHECK(nw_solver_step(solver, &circuit->search.work, &has_iterated) == NW_OK);
    }
    return nw_circuit_diagonal(circuit, &solver->iterate).upper;
}

static long check_balls(nw_circuit *circuit, faulty_memory *memory) {
    long useful = 0;
    for (uint32_t i = 0; i < circuit->component.size; i += 1 + circuit->component.size / 8) {
        const nw_node node = circuit->component.nodes[i];
        double bound = 0;
        if (node != circuit->query) {
            memory->fail_at = memory->requests + 1;
            CHECK(nw_ball_bound(circuit, node, &bound) == NW_OUT_OF_MEMORY);
            CHECK(nw_ball_bound(circuit, node, &bound) == NW_OK);
            CHECK(bound <= diagonal_at_most(circuit, node));
            useful += bound > nw_circuit_least_diagonal(circuit, node);
        }
    }
    return useful;
}

int main(void) {
    const nw_node query = 0;
    const double share = 1;
    const nw_question question = {.sources = &query,
                                  .shares = &share,
                                  .source_count = 1,
                                  .target = NW_NO_NODE,
                                  .k = 1,
                                  .within = NAN,
                                  .type = NW_ANY_TYPE};
    nw_random random = {test_seed(1)};
    long useful = 0;
    for (int trial = 0; trial < 40; trial++) {
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = random_graph(&memory.allocator, &random, 400);
        nw_search *search = NULL;
        if (nw_search_start(graph, nw_method_find("cosine", "flow"), &question, &search) == NW_OK) {
            useful += check_balls((nw_circuit *)search, &memory);
        }
        nw_task_free(search);
        check_scratch_is_clean(graph);
        nw_graph_free(graph);
        CHECK(memory.live == 0);
    }
    printf("{\"useful\": %ld}\n", useful);
    return 0;
}
