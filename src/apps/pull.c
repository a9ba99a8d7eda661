#include "apps/pull.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

/* Sweeps end when no value moves by this share of itself, or the error is below the next. */
static const double SETTLED = 1e-6;
static const double NEGLIGIBLE = 1e-12;

/* Thousands of hops out F would underflow, so it is held here, and fewer hops count as closer. */
static const double FAINTEST = 1e-280;
static const double BEYOND_ANY_LOGARITHM = -1e4;

nw_status nw_pull_start(nw_pull *pull, const nw_graph *graph, const nw_pull_question *question) {
    *pull = (nw_pull){.graph = graph, .question = *question};
    pull->question.marks = NULL;
    if (question->mark_count == 0 || !(question->discount > 0 && question->discount < 1)) {
        return NW_BAD_QUESTION;
    }
    pull->ways = nw_ways_of(graph, question->follow);
    pull->most_sweeps = (uint32_t)nw_min(ceil(log(NEGLIGIBLE) / log(question->discount)), 1e9);
    /* Young's factor. Only a symmetric system is sure to converge with it. */
    const bool is_symmetric = !graph->directed || question->follow == NW_FOLLOW_BOTH;
    const double gamma = question->discount;
    pull->stride = is_symmetric ? 2 / (1 + sqrt(1 - gamma * gamma)) : 1;
    pull->values = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(double));
    pull->order = nw_alloc(graph->allocator, graph->node_count, sizeof(nw_node));
    if (pull->values == NULL || pull->order == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t i = 0; i < question->mark_count; i++) {
        const nw_node mark = question->marks[i];
        if (mark >= graph->node_count || pull->values[mark] > 0) {
            return NW_BAD_QUESTION;
        }
        pull->values[mark] = 1;
        pull->order[pull->count++] = mark;
    }
    pull->cursor = pull->count;
    pull->ring_end = pull->count;
    return NW_OK;
}

static int by_number(const void *a, const void *b) {
    const nw_node first = *(const nw_node *)a;
    const nw_node second = *(const nw_node *)b;
    return (first > second) - (first < second);
}

/* Adds the nodes that step to the next one in `order`. Gives the work done. */
static uint32_t expand(nw_pull *pull) {
    const nw_ways back = nw_ways_reversed(pull->ways);
    uint32_t work = 1;
    for (nw_around at = nw_around_of(&back, pull->order[pull->expanded++]); nw_around_next(&at);) {
        if (pull->values[at.node] == 0) {
            pull->values[at.node] = FAINTEST;
            pull->order[pull->count++] = at.node;
        }
        work++;
    }
    if (pull->expanded == pull->ring_end) {
        /* So that sweeps read the rows of a ring in the order in which memory holds them. */
        qsort(pull->order + pull->ring_end, pull->count - pull->ring_end, sizeof(nw_node),
              by_number);
        pull->ring_end = pull->count;
    }
    return work;
}

/* Moves F(j) towards gamma (P F)(j), and past it, at the cursor. Gives the work done. */
static uint32_t relax(nw_pull *pull) {
    const nw_node node = pull->order[pull->cursor++];
    const double strength = nw_ways_strength(&pull->ways, node);
    double *values = pull->values;
    double sum = 0;
    uint32_t work = 1;
    for (uint32_t way = 0; way < pull->ways.count; way++) {
        const nw_arcs *arcs = pull->ways.arcs[way];
        const nw_row row = arcs->rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            sum += nw_arc_weight(arcs, arc) * values[arcs->ends[arc]];
        }
        work += row.count;
    }
    const double gap = pull->question.discount * sum / strength - values[node];
    const double value = nw_clamp(values[node] + pull->stride * gap, FAINTEST, 1);
    pull->change = nw_max(pull->change, fabs(value - values[node]) / nw_max(value, values[node]));
    values[node] = value;
    return work;
}

/* A mark at a dead end has no strength of its own, so nodes weigh by their arcs both ways. */
static double mass_of(const nw_pull *pull) {
    const nw_ways both = nw_ways_of(pull->graph, NW_FOLLOW_BOTH);
    double mass = 0;
    for (uint32_t i = 0; i < pull->count; i++) {
        mass += nw_ways_strength(&both, pull->order[i]) * pull->values[pull->order[i]];
    }
    return mass > 0 ? mass : 1;
}

/* For a node too far out for F: one less than for its nearest neighbour that is already done. */
static double faint_logarithm(const nw_pull *pull, nw_node node) {
    double nearest = -INFINITY;
    for (nw_around at = nw_around_of(&pull->ways, node); nw_around_next(&at);) {
        const double value = pull->values[at.node];
        if (value != FAINTEST && value != -INFINITY) {
            nearest = nw_max(nearest, nw_min(value, BEYOND_ANY_LOGARITHM));
        }
    }
    return nearest - 1;
}

static void finish(nw_pull *pull) {
    const double scale = pull->question.balanced ? log(mass_of(pull)) : 0;
    double *values = pull->values;
    for (nw_node node = 0; node < pull->graph->node_count; node++) {
        if (values[node] != FAINTEST) {
            values[node] = values[node] > 0 ? log(values[node]) - scale : -INFINITY;
        }
    }
    for (uint32_t i = 0; i < pull->count; i++) {
        if (values[pull->order[i]] == FAINTEST) {
            values[pull->order[i]] = faint_logarithm(pull, pull->order[i]);
        }
    }
    pull->progress = 1;
    pull->finished = true;
}

static void end_sweep(nw_pull *pull) {
    if (pull->change <= SETTLED || ++pull->sweeps >= pull->most_sweeps) {
        finish(pull);
        return;
    }
    /* The change falls geometrically. */
    const double by_change = log(pull->change) / log(SETTLED);
    const double by_sweeps = (double)pull->sweeps / pull->most_sweeps;
    pull->progress = nw_max(pull->progress, nw_max(by_change, by_sweeps));
    pull->cursor = pull->question.mark_count;
    pull->change = 0;
}

void nw_pull_advance(nw_pull *pull, uint64_t budget) {
    for (uint64_t work = 0; work < budget && !pull->finished;) {
        if (pull->expanded < pull->count) {
            work += expand(pull);
        } else if (pull->cursor < pull->count) {
            work += relax(pull);
        } else {
            end_sweep(pull);
        }
    }
}

void nw_pull_free(nw_pull *pull) {
    nw_free(pull->graph->allocator, pull->values);
    nw_free(pull->graph->allocator, pull->order);
}
