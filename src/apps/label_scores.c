#include "apps/label_scores.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

/* Sweeps end when no value moves by this share of itself, or the error is below the next. */
static const double SETTLED = 1e-6;
static const double NEGLIGIBLE = 1e-12;

/* Thousands of hops out F would underflow, so it is held here, and fewer hops count as closer. */
static const double SMALLEST = 1e-280;
static const double BEYOND_ANY_LOGARITHM = -1e4;

static nw_status prepare(nw_label_scores *scores, nw_graph *graph,
                         const nw_label_question *question) {
    scores->graph = graph;
    scores->question = *question;
    scores->question.marks = NULL;
    if (question->mark_count == 0 || !(question->discount > 0 && question->discount < 1)) {
        return NW_BAD_QUESTION;
    }
    scores->adjacency = nw_adjacency_of(graph, question->follow);
    scores->most_sweeps = (uint32_t)nw_min(ceil(log(NEGLIGIBLE) / log(question->discount)), 1e9);
    /* Young's factor. Only a symmetric system is sure to converge with it. */
    const bool is_symmetric = !graph->directed || question->follow == NW_FOLLOW_BOTH;
    const double gamma = question->discount;
    scores->omega = is_symmetric ? 2 / (1 + sqrt(1 - gamma * gamma)) : 1;
    for (uint32_t i = 0; i < question->mark_count; i++) {
        if (question->marks[i] >= graph->node_count) {
            return NW_BAD_QUESTION;
        }
    }
    /* Against the walk, to find the nodes that can reach a mark. */
    static const unsigned directions[] = {[NW_FOLLOW_BOTH] = NW_BOTH_WAYS,
                                          [NW_FOLLOW_OUT] = NW_BACKWARD,
                                          [NW_FOLLOW_IN] = NW_FORWARD};
    NW_TRY(nw_bfs_start(&scores->bfs, graph, directions[question->follow], question->marks,
                        question->mark_count));
    scores->values = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(double));
    if (scores->values == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t i = 0; i < question->mark_count; i++) {
        scores->values[question->marks[i]] = 1;
    }
    scores->cursor = scores->layer_end = scores->bfs.count;
    return scores->bfs.count == question->mark_count ? NW_OK : NW_BAD_QUESTION;
}

static int by_number(const void *a, const void *b) {
    const nw_node first = *(const nw_node *)a;
    const nw_node second = *(const nw_node *)b;
    return (first > second) - (first < second);
}

/* Finds the nodes that step to the next one in the queue. Gives the work done. */
static uint32_t expand(nw_label_scores *scores) {
    nw_bfs *bfs = &scores->bfs;
    const uint32_t work = 1 + scores->graph->in.rows[bfs->queue[bfs->expanded]].count;
    nw_bfs_expand(bfs);
    if (bfs->expanded == scores->layer_end) {
        /* So that sweeps read the rows of a layer in the order in which memory holds them. */
        qsort(bfs->queue + bfs->expanded, bfs->count - bfs->expanded, sizeof(nw_node), by_number);
        for (; scores->layer_end < bfs->count; scores->layer_end++) {
            scores->values[bfs->queue[scores->layer_end]] = SMALLEST;
        }
    }
    return work;
}

/* Moves F(j) towards gamma (P F)(j), and past it, at the cursor. Gives the work done. */
static uint32_t relax(nw_label_scores *scores) {
    const nw_node node = scores->bfs.queue[scores->cursor++];
    const double strength = nw_adjacency_strength(&scores->adjacency, node);
    double *values = scores->values;
    double sum = 0;
    uint32_t work = 1;
    for (uint32_t side = 0; side < scores->adjacency.count; side++) {
        const nw_arcs *arcs = scores->adjacency.arcs[side];
        const nw_row row = arcs->rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            sum += nw_arc_weight(arcs, arc) * values[arcs->ends[arc]];
        }
        work += row.count;
    }
    const double gap = scores->question.discount * sum / strength - values[node];
    const double value = nw_clamp(values[node] + scores->omega * gap, SMALLEST, 1);
    scores->change =
        nw_max(scores->change, fabs(value - values[node]) / nw_max(value, values[node]));
    values[node] = value;
    return work;
}

/* A mark at a dead end has no strength of its own, so nodes weigh by their arcs both ways. */
static double mass_of(const nw_label_scores *scores) {
    const nw_adjacency both = nw_adjacency_of(scores->graph, NW_FOLLOW_BOTH);
    double mass = 0;
    for (uint32_t i = 0; i < scores->bfs.count; i++) {
        mass += nw_adjacency_strength(&both, scores->bfs.queue[i]) *
                scores->values[scores->bfs.queue[i]];
    }
    return mass > 0 ? mass : 1;
}

/* For a node too far out for F: one less than for its nearest neighbour that is already done. */
static double distant_logarithm(const nw_label_scores *scores, nw_node node) {
    double nearest = -INFINITY;
    for (nw_neighbors at = nw_neighbors_of(&scores->adjacency, node); nw_neighbors_next(&at);) {
        const double value = scores->values[at.node];
        if (value != SMALLEST && value != -INFINITY) {
            nearest = nw_max(nearest, nw_min(value, BEYOND_ANY_LOGARITHM));
        }
    }
    return nearest - 1;
}

static void finish(nw_label_scores *scores) {
    const double scale = scores->question.balanced ? log(mass_of(scores)) : 0;
    double *values = scores->values;
    for (nw_node node = 0; node < scores->graph->node_count; node++) {
        if (values[node] != SMALLEST) {
            values[node] = values[node] > 0 ? log(values[node]) - scale : -INFINITY;
        }
    }
    for (uint32_t i = 0; i < scores->bfs.count; i++) {
        if (values[scores->bfs.queue[i]] == SMALLEST) {
            values[scores->bfs.queue[i]] = distant_logarithm(scores, scores->bfs.queue[i]);
        }
    }
    scores->task.finished = true;
}

static void end_sweep(nw_label_scores *scores) {
    if (scores->change <= SETTLED || ++scores->sweeps >= scores->most_sweeps) {
        finish(scores);
        return;
    }
    /* The change falls geometrically. */
    const double by_change = log(scores->change) / log(SETTLED);
    const double by_sweeps = (double)scores->sweeps / scores->most_sweeps;
    scores->task.progress = nw_max(scores->task.progress, nw_max(by_change, by_sweeps));
    scores->cursor = scores->question.mark_count;
    scores->change = 0;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_label_scores *scores = task;
    for (uint64_t work = 0; work < budget && !scores->task.finished;) {
        if (scores->bfs.expanded < scores->bfs.count) {
            work += expand(scores);
        } else if (scores->cursor < scores->bfs.count) {
            work += relax(scores);
        } else {
            end_sweep(scores);
        }
    }
    return NW_OK;
}

static void release(void *task) {
    nw_label_scores *scores = task;
    nw_free(scores->graph->allocator, scores->values);
    nw_bfs_free(&scores->bfs);
}

nw_status nw_label_scores_start(nw_graph *graph, const nw_label_question *question,
                                nw_label_scores **started) {
    nw_label_scores *scores =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *scores, advance, release});
    return scores != NULL ? nw_task_hand_over(scores, prepare(scores, graph, question), started)
                          : NW_OUT_OF_MEMORY;
}
