/* Pulls, recommendations and paper weights against dense computations, failing each allocation. */
#include "apps/papers.h"
#include "apps/pull.h"
#include "apps/recommender.h"
#include "apps/votes.h"
#include "core/harness.h"
#include "graph/scratch.h"
#include "search/question.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { GRAPHS = 120, MOST = 24, LABELS = 2, REASONS = 3 };
enum { PAPER, WORD, AUTHOR };

typedef double matrix[MOST][MOST];

static bool is_near(double a, double b, double share) {
    return fabs(a - b) <= share * fabs(b) + 1e-11;
}

static double weight_of(const nw_graph *graph, nw_node from, nw_node to) {
    const uint32_t arc = nw_arcs_find(&graph->out, from, to);
    return arc == UINT32_MAX ? 0 : nw_arc_weight(&graph->out, arc);
}

static void fill_steps(const nw_graph *graph, nw_follow follow, matrix steps) {
    for (nw_node i = 0; i < graph->node_count; i++) {
        double strength = 0;
        for (nw_node j = 0; j < graph->node_count; j++) {
            steps[i][j] = (follow != NW_FOLLOW_IN ? weight_of(graph, i, j) : 0) +
                          (follow != NW_FOLLOW_OUT ? weight_of(graph, j, i) : 0);
            strength += steps[i][j];
        }
        for (nw_node j = 0; j < graph->node_count && strength > 0; j++) {
            steps[i][j] /= strength;
        }
    }
}

static void dense_closeness(const nw_graph *graph, const nw_pull_question *question,
                            double *closeness) {
    matrix steps = {0};
    fill_steps(graph, question->follow, steps);
    for (int step = 0; step < 150; step++) {
        double next[MOST] = {0};
        for (nw_node i = 0; i < graph->node_count; i++) {
            for (nw_node j = 0; j < graph->node_count; j++) {
                next[i] += question->discount * steps[i][j] * closeness[j];
            }
        }
        next[question->marks[0]] = 1;
        memcpy(closeness, next, sizeof next);
    }
}

static nw_status try_labels(nw_graph *graph, nw_random random) {
    const nw_follow follow = (nw_follow)nw_random_below(&random, 3);
    double truth[LABELS][MOST] = {0};
    nw_vote votes[MOST] = {0};
    for (nw_node label = 0; label < LABELS; label++) {
        const nw_pull_question question = {&label, 1, 0.8, follow, false};
        nw_pull pull;
        const nw_status status = nw_pull_start(&pull, graph, &question);
        while (status == NW_OK && !pull.finished) {
            nw_pull_advance(&pull, 5);
        }
        if (status == NW_OK) {
            nw_votes_add(votes, pull.values, graph->node_count, label);
        }
        nw_pull_free(&pull);
        NW_TRY(status);
        dense_closeness(graph, &question, truth[label]);
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        const double total = truth[0][node] + truth[1][node];
        CHECK((votes[node].score > 0) == (total > 0));
        if (total > 1e-8) {
            CHECK(is_near(votes[node].score, truth[votes[node].label][node] / total, 1e-4));
            CHECK(votes[node].score >= 0.5);
        }
    }
    return NW_OK;
}

static nw_status check_recommendation(const nw_recommender *recommender, nw_entry entry) {
    const uint32_t count = recommender->graph->node_count;
    const nw_node user = recommender->user;
    matrix steps = {0};
    fill_steps(recommender->graph, NW_FOLLOW_BOTH, steps);
    double through[MOST] = {0};
    double total = 0;
    for (nw_node owned = 0; owned < count; owned++) {
        for (nw_node peer = 0; peer < count; peer++) {
            const double path = steps[user][owned] * steps[owned][peer] * steps[peer][entry.node];
            through[owned] += owned != user && peer != user ? path : 0;
        }
        total += through[owned];
    }
    CHECK(steps[user][entry.node] == 0 && is_near(entry.bounds.estimate, total, 1e-12));

    nw_reason reasons[REASONS];
    uint32_t found = REASONS;
    NW_TRY(nw_recommender_explain(recommender, entry.node, reasons, &found));
    CHECK(found > 0);
    for (uint32_t i = 0; i < found; i++) {
        CHECK(is_near(reasons[i].share, through[reasons[i].owned] / total, 1e-12));
    }
    return NW_OK;
}

static nw_status try_recommender(nw_graph *graph, nw_random random) {
    nw_recommender recommender;
    const nw_node user = nw_random_below(&random, graph->node_count);
    nw_status status = nw_recommender_start(&recommender, graph, user);
    while (status == NW_OK && !recommender.finished) {
        nw_recommender_advance(&recommender, 1);
    }
    if (status == NW_OK) {
        status = nw_recommender_rank(&recommender, 4, NW_ANY_TYPE, 0);
    }
    for (size_t i = 0; status == NW_OK && i < recommender.best.kept.count; i++) {
        status = check_recommendation(&recommender, recommender.best.kept.items[i]);
    }
    nw_recommender_free(&recommender);
    return status;
}

/* A paper gives 1 to its words and 10 to its authors, if it has any. */
static void check_paper(const nw_graph *links, const nw_graph *weighed, nw_node paper,
                        bool is_hidden) {
    double given[3] = {0};
    bool has[3] = {0};
    for (nw_node node = 0; node < links->node_count; node++) {
        given[links->types[node]] += weight_of(weighed, paper, node);
        has[links->types[node]] |= weight_of(links, paper, node) > 0;
    }
    CHECK(is_near(given[WORD], has[WORD] && !is_hidden ? 1 : 0, 1e-12));
    CHECK(is_near(given[AUTHOR], has[AUTHOR] ? 10 : 0, 1e-12));
}

static nw_status try_papers(nw_graph *graph, nw_random random) {
    if (!graph->directed) {
        return NW_OK;
    }
    const nw_node hidden = nw_random_below(&random, graph->node_count);
    const nw_paper_plan plan = {PAPER, WORD, AUTHOR, WORD, &hidden, 1};
    nw_graph *weighed = NULL;
    NW_TRY(nw_papers_weigh(graph, &plan, &weighed));
    for (nw_node node = 0; node < graph->node_count; node++) {
        if (graph->types[node] == PAPER) {
            check_paper(graph, weighed, node, node == hidden);
        }
    }
    nw_graph_free(weighed);
    return NW_OK;
}

static long fail_each_allocation(faulty_memory *memory, nw_graph *graph, nw_random random,
                                 nw_status (*attempt)(nw_graph *, nw_random)) {
    for (long fault = 1;; fault++) {
        nw_scratch_drop(graph);
        memory->fail_at = memory->requests + fault;
        const nw_status status = attempt(graph, random);
        const bool has_failed = memory->requests >= memory->fail_at;
        memory->fail_at = 0;
        if (!has_failed) {
            CHECK(status == NW_OK);
            return fault - 1;
        }
        /* A failure to shrink an array is no failure. */
        CHECK(status == NW_OUT_OF_MEMORY || status == NW_OK);
    }
}

int main(void) {
    nw_random random = {6};
    long faults = 0;
    for (int trial = 0; trial < GRAPHS; trial++) {
        (void)snprintf(check_context, sizeof check_context, "graph %d", trial);
        faulty_memory memory;
        faulty_memory_init(&memory);
        nw_graph *graph = random_graph(&memory.allocator, &random, MOST);
        graph->types = nw_alloc(&memory.allocator, graph->node_count, 1);
        for (nw_node node = 0; node < graph->node_count; node++) {
            graph->types[node] = (uint8_t)nw_random_below(&random, 3);
        }
        faults += fail_each_allocation(&memory, graph, random, try_labels);
        faults += fail_each_allocation(&memory, graph, random, try_papers);
        faults += fail_each_allocation(&memory, graph, random, try_recommender);
        check_scratch_is_clean(graph);
        nw_graph_free(graph);
        CHECK(memory.live == 0);
    }
    printf("{\"faults\": %ld}\n", faults);
    return 0;
}
