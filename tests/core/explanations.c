/* Explanations on random graphs: finished, abandoned, and with each allocation failing in turn. */
#include "explain/explanation.h"
#include "harness.h"
#include "measures/measures.h"

#include <stdio.h>

static long split_count;

static void check_lists(const nw_explanation *explanation) {
    double total = 0;
    for (size_t i = 0; i < explanation->via.count; i++) {
        CHECK(explanation->via.items[i].bounds.estimate > 0);
        total += explanation->via.items[i].bounds.estimate;
    }
    const nw_entries *paths = &explanation->paths;
    for (size_t i = 0; i < paths->count; i++) {
        const bool is_last =
            i + 1 == paths->count || paths->items[i + 1].node == explanation->split.a;
        CHECK(is_last == (paths->items[i].node == explanation->split.b));
        CHECK(paths->items[i].bounds.estimate <= 1.01 * total);
    }
    split_count += total > 0;
}

static nw_status run(nw_graph *graph, const nw_explanation_question *asked, long most_steps) {
    nw_explanation *explanation = NULL;
    NW_TRY(nw_explanation_start(graph, asked, &explanation));
    nw_status status = NW_OK;
    for (long i = 0; status == NW_OK && !explanation->task.finished && i < most_steps; i++) {
        status = nw_task_advance(&explanation->task, 1);
    }
    if (status == NW_OK && explanation->task.finished) {
        check_lists(explanation);
    }
    nw_task_free(explanation);
    return status;
}

static void run_with_faults(graph_case given, const nw_explanation_question *asked) {
    CHECK(run(given.graph, asked, 2) == NW_OK);
    for (long fault = 1; fail_next(given.memory, given.graph, fault); fault++) {
        const nw_status status = run(given.graph, asked, INT32_MAX);
        CHECK(status == (has_failed(given.memory) ? NW_OUT_OF_MEMORY : NW_OK));
    }
}

static void explain_a_pair(graph_case given) {
    nw_random *random = given.random;
    nw_explanation_question asked = {.tolerance = 1e-4};
    asked.a = nw_random_below(random, given.graph->node_count);
    asked.b = nw_random_below(random, given.graph->node_count);
    asked.legs = 1 + nw_random_below(random, 3);
    asked.weights = (nw_walk_weights){.factor = 0.6, .by_strength = true};
    asked.weights.both_ways = given.number % 3 == 0;
    asked.weights.horizon = given.number % 2 == 0 ? 6 : 0;
    run_with_faults(given, &asked);
    if (!given.graph->directed) {
        asked.weights = (nw_walk_weights){0};
        asked.current = nw_method_find("resistance", "flow");
        run_with_faults(given, &asked);
    }
}

int main(void) {
    for_each_graph(1, 100, 20, explain_a_pair);
    printf("%ld\n", split_count);
    return 0;
}
