/* Splits and trials under the sanitizers, with each allocation failing in turn. */
#include "core/harness.h"
#include "evaluate/latest.h"
#include "evaluate/split.h"
#include "evaluate/trial.h"

#include <math.h>
#include <stdio.h>

enum { MOST = 24, GRAPHS = 40 };

static double weight(const nw_graph *graph, nw_node from, nw_node to) {
    const bool has_both = from != NW_NO_NODE && to != NW_NO_NODE;
    const uint32_t arc = has_both ? nw_arcs_find(&graph->out, from, to) : UINT32_MAX;
    return arc != UINT32_MAX ? nw_arc_weight(&graph->out, arc) : 0;
}

/* Each edge is on just one side, and keeps its weight. */
static void check_split(const nw_graph *whole, const nw_split *split) {
    for (nw_node from = 0; from < whole->node_count; from++) {
        for (nw_node to = 0; to < whole->node_count; to++) {
            const bool is_held = weight(split->held, from, to) > 0;
            const double kept = weight(split->training, split->numbers[from], split->numbers[to]);
            CHECK(kept == (is_held ? 0 : weight(whole, from, to)));
            CHECK(!is_held || (from != to && weight(whole, from, to) > 0));
        }
    }
}

static nw_status grade(const nw_split *split, const nw_method *method, long *graded) {
    const nw_node query = 0;
    const nw_node targets[] = {NW_NO_NODE, split->training->node_count - 1};
    const nw_question question = {.sources = &query,
                                  .shares = &(double){1},
                                  .source_count = 1,
                                  .target = NW_NO_NODE,
                                  .k = 2,
                                  .within = NAN,
                                  .type = NW_ANY_TYPE,
                                  .exclude_neighbors = true,
                                  .horizon = 5};
    nw_search *search = NULL;
    nw_status status = nw_search_start(split->training, method, &question, &search);
    while (status == NW_OK && !search->answer.finished) {
        status = nw_search_advance(search, 100);
    }
    if (status == NW_OK) {
        nw_trial trial;
        status = nw_trial_start(&trial, search, &(nw_trial_plan){method, method, targets, 2, 2});
        nw_search_free(search);
        search = NULL;
        while (status == NW_OK && !trial.is_graded) {
            status = nw_trial_advance(&trial, 1);
        }
        CHECK(trial.recall >= 0 && trial.recall <= 0.5 && !(trial.auc < 0 || trial.auc > 1));
        *graded += status == NW_OK;
        nw_trial_free(&trial);
    }
    nw_search_free(search);
    return status;
}

static nw_status run(const nw_graph *whole, const nw_method *method, long *graded) {
    nw_timed_edge rows[] = {{0, 1, 2}, {1, 0, 1}, {1, 1, 3}};
    nw_node ends[2][3];
    uint32_t count = 0;
    NW_TRY(nw_latest_edges(whole, &(nw_timeline){rows, 3, 3}, 0.5, ends[0], ends[1], &count));
    CHECK(count == (whole->directed && weight(whole, 0, 1) * weight(whole, 1, 0) > 0));

    nw_split split;
    nw_status status = nw_split_init(&split, whole, &(nw_hold_out){.seed = 1, .share = 0.3});
    if (status == NW_OK) {
        check_split(whole, &split);
        status = split.training->node_count > 0 ? grade(&split, method, graded) : NW_OK;
    }
    nw_split_free(&split, whole->allocator);
    return status;
}

int main(void) {
    const nw_method *methods[] = {
        nw_method_find("truncated-commute", "push"), nw_method_find("hops", "exact"),
        nw_method_find("degree", "exact"), nw_method_find("random", "exact")};
    nw_random random = {3};
    long graded = 0;
    long faults = 0;
    for (int trial = 0; trial < GRAPHS; trial++) {
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = random_graph(&memory.allocator, &random, MOST);
        const long live = memory.live;
        for (long fault = 1; memory.requests >= memory.fail_at; fault++, faults++) {
            memory.fail_at = memory.requests + fault;
            const nw_status status = run(graph, methods[trial % 4], &graded);
            CHECK(status == NW_OK ||
                  (status == NW_OUT_OF_MEMORY && memory.requests >= memory.fail_at));
            CHECK(memory.live == live);
        }
        nw_graph_free(graph);
    }
    printf("{\"graded\": %ld, \"faults\": %ld}\n", graded, faults);
    return 0;
}
