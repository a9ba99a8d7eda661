/* Splits and trials under the sanitizers, with each allocation failing in turn. */
#include "core/harness.h"
#include "evaluate/latest.h"
#include "evaluate/split.h"
#include "evaluate/trial.h"
#include "measures/measures.h"

#include <math.h>
#include <stdio.h>

enum { MOST = 24, GRAPHS = 40 };

static long graded;

/* Each edge is on just one side, and keeps its weight. */
static void check_split(const nw_graph *whole, const nw_split *split) {
    for (nw_node from = 0; from < whole->node_count; from++) {
        for (nw_node to = 0; to < whole->node_count; to++) {
            const bool is_held = nw_graph_weight(split->held, from, to) > 0;
            const double kept =
                nw_graph_weight(split->training, split->numbers[from], split->numbers[to]);
            CHECK(kept == (is_held ? 0 : nw_graph_weight(whole, from, to)));
            CHECK(!is_held || (from != to && nw_graph_weight(whole, from, to) > 0));
        }
    }
}

static nw_status grade(const nw_split *split, const nw_method *method) {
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
    NW_TRY(nw_search_start(split->training, method, &question, &search));
    nw_status status = finish_task(&search->task, 100);
    nw_trial *trial = NULL;
    if (status == NW_OK) {
        status = nw_trial_start(search, &(nw_trial_plan){method, method, targets, 2, 2}, &trial);
    }
    nw_task_free(search);
    NW_TRY(status);
    status = finish_task(&trial->task, 1);
    CHECK(trial->recall >= 0 && trial->recall <= 0.5 && !(trial->auc < 0 || trial->auc > 1));
    graded += status == NW_OK;
    nw_task_free(trial);
    return status;
}

static nw_status run(const nw_graph *whole, const nw_method *method) {
    nw_timed_edge rows[] = {{0, 1, 2}, {1, 0, 1}, {1, 1, 3}};
    nw_node ends[2][3];
    uint32_t count = 0;
    NW_TRY(nw_latest_edges(whole, &(nw_timeline){rows, 3, 3}, 0.5, ends[0], ends[1], &count));
    CHECK(count ==
          (whole->directed && nw_graph_weight(whole, 0, 1) * nw_graph_weight(whole, 1, 0) > 0));

    nw_split split;
    nw_status status = nw_split_init(&split, whole, &(nw_hold_out){.seed = 1, .share = 0.3});
    if (status == NW_OK) {
        check_split(whole, &split);
        status = split.training->node_count > 0 ? grade(&split, method) : NW_OK;
    }
    nw_split_free(&split, whole->allocator);
    return status;
}

static long faults;

static void test_graph(graph_case c) {
    const nw_method *methods[] = {
        nw_method_find("truncated-commute", "push"), nw_method_find("hops", "exact"),
        nw_method_find("degree", "exact"), nw_method_find("random", "exact")};
    const long live = c.memory->live;
    for (long fault = 1; fail_next(c.memory, c.graph, fault); fault++, faults++) {
        const nw_status status = run(c.graph, methods[c.number % 4]);
        CHECK(status == NW_OK || (status == NW_OUT_OF_MEMORY && has_failed(c.memory)));
        CHECK(c.memory->live == live);
    }
}

int main(void) {
    for_each_graph(3, GRAPHS, MOST, test_graph);
    printf("{\"graded\": %ld, \"faults\": %ld}\n", graded, faults);
    return 0;
}
