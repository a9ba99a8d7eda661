/* The applications under the sanitizers, with each allocation failing in turn. */
#include "apps/label_scores.h"
#include "apps/papers.h"
#include "apps/recommender.h"
#include "apps/unusual_links.h"
#include "apps/votes.h"
#include "apps/walk_overlap.h"
#include "core/harness.h"
#include "groups/leiden.h"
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

static void fill_steps(const nw_graph *graph, nw_follow follow, matrix steps) {
    for (nw_node i = 0; i < graph->node_count; i++) {
        double strength = 0;
        for (nw_node j = 0; j < graph->node_count; j++) {
            steps[i][j] = (follow != NW_FOLLOW_IN ? nw_graph_weight(graph, i, j) : 0) +
                          (follow != NW_FOLLOW_OUT ? nw_graph_weight(graph, j, i) : 0);
            strength += steps[i][j];
        }
        for (nw_node j = 0; j < graph->node_count && strength > 0; j++) {
            steps[i][j] /= strength;
        }
    }
}

static void dense_closeness(const nw_graph *graph, const nw_label_question *question,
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
        const nw_label_question question = {&label, 1, 0.8, follow, false};
        nw_label_scores *scores = NULL;
        NW_TRY(nw_label_scores_start(graph, &question, &scores));
        const nw_status status = finish_task(&scores->task, 5);
        if (status == NW_OK) {
            nw_votes_add(votes, scores->values, graph->node_count, label);
        }
        nw_task_free(scores);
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
    nw_recommender *recommender = NULL;
    NW_TRY(nw_recommender_start(graph, nw_random_below(&random, graph->node_count), &recommender));
    nw_status status = finish_task(&recommender->task, 1);
    if (status == NW_OK) {
        status = nw_recommender_rank(recommender, 4, NW_ANY_TYPE, 0);
    }
    for (size_t i = 0; status == NW_OK && i < recommender->best.kept.count; i++) {
        status = check_recommendation(recommender, recommender->best.kept.items[i]);
    }
    nw_task_free(recommender);
    return status;
}

/* A paper gives 1 to its words and 10 to its authors, if it has any. */
static void check_paper(const nw_graph *links, const nw_graph *weighed, nw_node paper,
                        bool is_hidden) {
    double given[3] = {0};
    bool has[3] = {0};
    for (nw_node node = 0; node < links->node_count; node++) {
        given[links->types[node]] += nw_graph_weight(weighed, paper, node);
        has[links->types[node]] |= nw_graph_weight(links, paper, node) > 0;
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

static nw_status try_groups(nw_graph *graph, nw_random random) {
    nw_leiden *leiden = NULL;
    NW_TRY(nw_leiden_start(graph, random.state, &leiden));
    nw_status status = NW_OK;
    for (double progress = 0; status == NW_OK && !leiden->task.finished;) {
        CHECK(leiden->task.progress >= progress && leiden->task.progress < 1);
        progress = leiden->task.progress;
        status = nw_task_advance(&leiden->task, 7);
    }
    for (nw_node node = 0; status == NW_OK && node < graph->node_count; node++) {
        CHECK(leiden->node_of[node] < leiden->level.count && leiden->modularity > -1e-9);
    }
    nw_task_free(leiden);
    return status;
}

/* A budget of 1 stops within every row, and must find what one call does. */
static nw_status try_unusual_links(nw_graph *graph, nw_random random) {
    double totals[2] = {0};
    for (int run = 0; run < 2; run++) {
        nw_unusual_links *links = NULL;
        NW_TRY(nw_unusual_links_start(graph, 1 + random.state % 5, &links));
        const nw_status status = finish_task(&links->task, run == 0 ? 1 : UINT32_MAX);
        for (size_t i = 0; status == NW_OK && i < links->best.kept.count; i++) {
            totals[run] += links->seen.items[links->best.kept.items[i].node].score;
        }
        nw_task_free(links);
        NW_TRY(status);
    }
    CHECK(totals[0] == totals[1]);
    return NW_OK;
}

static nw_status try_overlap(nw_graph *graph, nw_random random) {
    const nw_node other = 1 + nw_random_below(&random, graph->node_count - 1);
    nw_walk_overlap overlap;
    NW_TRY(nw_walk_overlap_find(graph, 0, other, &overlap));
    CHECK((overlap.cosine > 0) == (overlap.shared[0] != NW_NO_NODE));
    return NW_OK;
}

static long faults;

static void fail_each_allocation(graph_case c, nw_status (*attempt)(nw_graph *, nw_random)) {
    for (long fault = 1; fail_next(c.memory, c.graph, fault); fault++) {
        const nw_status status = attempt(c.graph, *c.random);
        /* A failure to shrink an array is no failure. */
        CHECK(status == NW_OK || (status == NW_OUT_OF_MEMORY && has_failed(c.memory)));
        faults += has_failed(c.memory);
    }
}

static void test_graph(graph_case c) {
    c.graph->types = nw_alloc(c.graph->allocator, c.graph->node_count, 1);
    for (nw_node node = 0; node < c.graph->node_count; node++) {
        c.graph->types[node] = (uint8_t)nw_random_below(c.random, 3);
    }
    fail_each_allocation(c, try_labels);
    fail_each_allocation(c, try_papers);
    fail_each_allocation(c, try_recommender);
    fail_each_allocation(c, try_unusual_links);
    fail_each_allocation(c, try_overlap);
    CHECK(try_groups(c.graph, *c.random) == NW_OK);
    if (c.number % 30 == 0) {
        fail_each_allocation(c, try_groups);
    }
}

int main(void) {
    for_each_graph(6, GRAPHS, MOST, test_graph);
    printf("{\"faults\": %ld}\n", faults);
    return 0;
}
