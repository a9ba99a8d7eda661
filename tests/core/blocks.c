/* Blocks under the sanitizers: against exact searches, and with each allocation failing in turn. */
#include "core/harness.h"
#include "walk/block/block.h"

#include <math.h>
#include <stdio.h>

enum { GRAPHS = 45, GRAPHS_WITH_FAULTS = 4 };

static long checked;

static void check_score(nw_graph *graph, const nw_block_plan *plan, nw_node node, nw_entry entry) {
    const nw_method exact = {.algorithm = &nw_walk_exact, .variant = plan->ways};
    nw_question question = plan->question;
    question.sources = &node;
    question.shares = &(double){1};
    question.source_count = 1;
    question.target = entry.node;
    nw_search *search = NULL;
    CHECK(nw_search_start(graph, &exact, &question, &search) == NW_OK);
    CHECK(finish_task(&search->task, UINT32_MAX) == NW_OK);
    const double truth = search->answer.results.items[0].bounds.estimate;
    CHECK(entry.bounds.lower <= truth && truth <= entry.bounds.upper);
    nw_task_free(search);
    checked++;
}

static nw_status finish(nw_graph *graph, const nw_block_plan *plan, nw_block **block) {
    NW_TRY(nw_block_start(graph, plan, block));
    return finish_task(&(*block)->task, 1);
}

static nw_status rank_all(nw_graph *graph, nw_block_plan plan, bool checks) {
    nw_block *first_phase = NULL;
    nw_block *ranks = NULL;
    nw_status status = finish(graph, &plan, &first_phase);
    if (status == NW_OK) {
        plan.return_times = first_phase->return_times;
        status = finish(graph, &plan, &ranks);
    }
    size_t at = 0;
    for (nw_node node = 0; checks && status == NW_OK && node < plan.count; node++) {
        for (uint32_t i = 0; i < ranks->rows[node].result_count; i++) {
            check_score(graph, &plan, node, ranks->results.items[at++]);
        }
    }
    nw_task_free(first_phase);
    nw_task_free(ranks);
    return status;
}

static void test_graph(graph_case c) {
    const nw_block_plan plan = {
        .ways = 1 + (unsigned)c.number % 3,
        .question = {.tolerance = 0.01,
                     .k = 3,
                     .within = NAN,
                     .type = NW_ANY_TYPE,
                     .horizon = 2 + nw_random_below(c.random, 14)},
        .count = c.graph->node_count,
    };
    CHECK(rank_all(c.graph, plan, true) == NW_OK);
    for (long fault = 1; c.number < GRAPHS_WITH_FAULTS && fail_next(c.memory, c.graph, fault);
         fault++) {
        const nw_status status = rank_all(c.graph, plan, false);
        CHECK(status == (has_failed(c.memory) ? NW_OUT_OF_MEMORY : NW_OK));
    }
}

int main(void) {
    for_each_graph(1, GRAPHS, 40, test_graph);
    printf("%ld\n", checked);
    return 0;
}
