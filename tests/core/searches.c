/*
 * Runs every row of the table of measures under the sanitizers: to its end, abandoned half way,
 * and with its allocations failing in turn. tests/measures/ checks the values themselves.
 */
#include "core/harness.h"
#include "graph/memo.h"
#include "graph/scratch.h"
#include "measures/measures.h"
#include "picture/picture.h"
#include "support/seed.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { GRAPHS = 120, GRAPHS_WITH_FAULTS = 6 };

/*
 * The blend's training repeats other rows' searches, with thousands of requests. Past this one,
 * only some of its requests fail. Every request of any other method does.
 */
enum { EVERY_FAULT = 150 };

typedef struct {
    nw_question question;
    nw_node sources[2];
    double shares[2];
} asking;

static void ask_at_random(asking *a, const nw_graph *graph, nw_random *random) {
    static const double tolerances[] = {0, 1e-4, 0.01, 0.5};
    const uint32_t nodes = graph->node_count;
    const bool is_set = nw_random_below(random, 4) == 0;
    a->sources[0] = nw_random_below(random, nodes);
    a->sources[1] = (a->sources[0] + 1) % nodes;
    a->shares[0] = is_set ? 0.75 : 1;
    a->shares[1] = 0.25;
    nw_question *q = &a->question;
    *q = (nw_question){.sources = a->sources,
                       .shares = a->shares,
                       .source_count = is_set ? 2 : 1,
                       .within = NAN,
                       .type = NW_ANY_TYPE,
                       .restart = 0.3,
                       .dimensions = 3,
                       .confidence = 0.99,
                       .walks = 2000};
    q->target = nw_random_below(random, 3) == 0 ? nw_random_below(random, nodes) : NW_NO_NODE;
    q->tolerance = tolerances[nw_random_below(random, 4)];
    q->reversed = nw_asks_pair(q) && is_set && nw_random_below(random, 2) == 0;
    q->k = 1 + nw_random_below(random, 8);
    q->exclude_neighbors = nw_random_below(random, 4) == 0;
    /* The rare values make a walk change to columns, and grow longer. */
    q->horizon = nw_random_below(random, 16) == 0 ? 100 : 1 + nw_random_below(random, 12);
    q->discount = nw_random_below(random, 3) == 0 ? 1e-6 : 0.5;
    q->alpha = -(double)nw_random_below(random, 3);
    q->seed = nw_random_bits(random);
}

/* Counts the region afresh from its places. */
static void check_region(const nw_region *region) {
    const nw_graph *graph = region->graph;
    uint32_t reached = 0;
    uint32_t open = 0;
    uint32_t edges = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_place place = region->places[node];
        CHECK(place.reached == 0 ? place.opened == 0 : region->nodes[place.index] == node);
        reached += place.reached != 0;
        open += place.opened != 0;
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = graph->out.ends[arc];
            const bool is_followed = (place.followed & NW_FORWARD) != 0 ||
                                     (region->places[end].followed & NW_BACKWARD) != 0;
            CHECK(!is_followed || (place.reached != 0 && nw_region_has(region, end)));
            edges += is_followed && (graph->directed || end >= node);
        }
    }
    CHECK(reached == region->count && open == region->open_count && edges == region->edge_count);
}

static void check_answer(const nw_search *search) {
    const nw_entries *results = &search->answer.results;
    CHECK(results->count <= search->question.k);
    check_region(&search->region);
    for (size_t i = 0; i < results->count; i++) {
        const nw_bounds score = results->items[i].bounds;
        CHECK(score.lower <= score.estimate && score.estimate <= score.upper);
    }
}

static nw_status run(nw_graph *graph, const nw_method *method, const nw_question *question,
                     long most_advances) {
    nw_search *search = NULL;
    nw_status status = nw_search_start(graph, method, question, &search);
    for (long i = 0; status == NW_OK && !search->answer.finished && i < most_advances; i++) {
        status = nw_task_advance(&search->task, 1);
        if (status == NW_OK) {
            check_answer(search);
        }
    }
    if (status == NW_OK) {
        nw_picture picture = {0};
        nw_hop_counts counts = {0};
        status = nw_picture_select(search, 10, &picture, &counts);
        nw_free(graph->allocator, counts.items);
        nw_picture_free(graph->allocator, &picture);
    }
    nw_task_free(search);
    return status;
}

static long fail_each_allocation(faulty_memory *memory, nw_graph *graph, const nw_method *method,
                                 const nw_question *question) {
    const long every_fault = strcmp(method->method, "blend") == 0 ? EVERY_FAULT : LONG_MAX;
    for (long fault = 1, tried = 0;; fault += fault < every_fault ? 1 : fault / 4, tried++) {
        nw_memo_drop(graph);
        nw_scratch_drop(graph);
        memory->fail_at = memory->requests + fault;
        const nw_status status = run(graph, method, question, INT32_MAX);
        const bool has_failed = memory->requests >= memory->fail_at;
        memory->fail_at = 0;
        check_scratch_is_clean(graph);
        if (!has_failed) {
            return tried;
        }
        CHECK(status == NW_OUT_OF_MEMORY);
    }
}

int main(void) {
    nw_random random = {test_seed(1)};
    long answered = 0;
    long faults = 0;
    for (int trial = 0; trial < GRAPHS; trial++) {
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = random_graph(&memory.allocator, &random, 30);
        for (size_t row = 0; nw_method_at(row) != NULL; row++) {
            const nw_method *method = nw_method_at(row);
            (void)snprintf(check_context, sizeof check_context, "graph %d, %s by %s", trial,
                           method->measure, method->method);
            asking a;
            ask_at_random(&a, graph, &random);
            const nw_status status = run(graph, method, &a.question, INT32_MAX);
            CHECK(status != NW_OUT_OF_MEMORY);
            answered += status == NW_OK;
            run(graph, method, &a.question, nw_random_below(&random, 30));
            check_scratch_is_clean(graph);
            if (trial < GRAPHS_WITH_FAULTS) {
                faults += fail_each_allocation(&memory, graph, method, &a.question);
            }
        }
        nw_graph_free(graph);
        CHECK(memory.live == 0);
    }
    printf("{\"answered\": %ld, \"faults\": %ld}\n", answered, faults);
    return 0;
}
