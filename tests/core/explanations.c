/* Explanations on random graphs: finished, abandoned, and with each allocation failing in turn. */
#include "explain/explanation.h"
#include "harness.h"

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

static nw_status run(nw_explanation explanation, long most_steps) {
    nw_status status = nw_explanation_start(&explanation);
    for (long i = 0; status == NW_OK && explanation.legs_to_walk != 0 && i < most_steps; i++) {
        status = nw_explanation_follow_walks(&explanation, 1);
    }
    if (status == NW_OK && explanation.legs_to_walk == 0) {
        check_lists(&explanation);
    }
    nw_explanation_free(&explanation);
    return status;
}

static void explain_a_pair(graph_case given) {
    nw_random *random = given.random;
    nw_explanation asked = {.split = {.graph = given.graph, .tolerance = 1e-4}};
    asked.split.a = nw_random_below(random, given.graph->node_count);
    asked.split.b = nw_random_below(random, given.graph->node_count);
    asked.legs = 1 + nw_random_below(random, 3);
    asked.split.weights = (nw_walk_weights){.factor = 0.6, .by_strength = true};
    asked.split.weights.both_ways = given.number % 3 == 0;
    asked.split.weights.horizon = given.number % 2 == 0 ? 6 : 0;
    CHECK(run(asked, 2) == NW_OK);
    for (long fault = 1; fail_next(given.memory, given.graph, fault); fault++) {
        const nw_status status = run(asked, INT32_MAX);
        CHECK(status == (has_failed(given.memory) ? NW_OUT_OF_MEMORY : NW_OK));
    }
}

int main(void) {
    for_each_graph(1, 100, 20, explain_a_pair);
    printf("%ld\n", split_count);
    return 0;
}
