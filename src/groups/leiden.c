#include "groups/leiden.h"

#include "base/numbers.h"

#include <string.h>

enum {
    LARGE_ITERATIONS = 3,
    SMALL_ITERATIONS = 12,
    MOST_SHUFFLED_SINGLY = 1 << 15,
    SHUFFLED_RUN = 16,
    PASSES_PER_ITERATION = 10 /* a guess, for the progress */
};

static uint32_t wanted_iterations(const nw_graph *graph) {
    return nw_is_small(graph) ? SMALL_ITERATIONS : LARGE_ITERATIONS;
}

/* Many nodes are shuffled in short runs, which keeps their reads from memory close together. */
static void shuffle_queue(nw_leiden *leiden) {
    const uint32_t count = leiden->level.count;
    const uint32_t length = count > MOST_SHUFFLED_SINGLY ? SHUFFLED_RUN : 1;
    const uint32_t runs = (count + length - 1) / length;
    uint32_t *order = leiden->sums.labels;
    for (uint32_t run = 0; run < runs; run++) {
        const uint32_t place = nw_random_below(&leiden->random, run + 1);
        order[run] = order[place];
        order[place] = run;
    }
    nw_node *next = leiden->queue;
    for (uint32_t run = 0; run < runs; run++) {
        for (uint32_t i = 0; i < length && order[run] * length + i < count; i++) {
            *next++ = order[run] * length + i;
        }
    }
}

static void begin_phase(nw_leiden *leiden, int phase, uint32_t steps) {
    leiden->phase = phase;
    leiden->cursor = 0;
    leiden->left = steps;
}

/* From the partition in `groups`. */
static void begin_moving(nw_leiden *leiden) {
    const uint32_t count = leiden->level.count;
    memset(leiden->sizes, 0, count * sizeof(uint32_t));
    memset(leiden->group_degrees, 0, count * sizeof(double));
    for (nw_node node = 0; node < count; node++) {
        leiden->sizes[leiden->groups[node]]++;
        leiden->group_degrees[leiden->groups[node]] += leiden->level.degrees[node];
        leiden->is_queued[node] = true;
    }
    leiden->unused_count = 0;
    for (uint32_t group = 0; group < count; group++) {
        leiden->unused[leiden->unused_count] = group;
        leiden->unused_count += leiden->sizes[group] == 0;
    }
    shuffle_queue(leiden);
    begin_phase(leiden, NW_MOVING, count);
}

/* Starts from the groups in `node_of`. */
static nw_status begin_iteration(nw_leiden *leiden) {
    nw_level_free(&leiden->level, leiden->graph->allocator);
    NW_TRY(nw_level_of_graph(&leiden->level, leiden->graph));
    leiden->volume = 0;
    for (nw_node node = 0; node < leiden->level.count; node++) {
        leiden->groups[node] = leiden->node_of[node];
        leiden->node_of[node] = node;
        leiden->volume += leiden->level.degrees[node];
    }
    leiden->work = 0;
    leiden->task.finished = leiden->volume == 0;
    begin_moving(leiden);
    return NW_OK;
}

static nw_status end_iteration(nw_leiden *leiden) {
    leiden->modularity = nw_level_modularity(&leiden->level, leiden->volume);
    leiden->task.finished = ++leiden->iterations == wanted_iterations(leiden->graph);
    return leiden->task.finished ? NW_OK : begin_iteration(leiden);
}

/* Renumbers the labels from 0, in order of first use. Returns how many there are. */
static uint32_t compact(uint32_t *labels, uint32_t count, uint32_t *numbers, uint32_t limit) {
    memset(numbers, 0, limit * sizeof *numbers);
    uint32_t used = 0;
    for (uint32_t i = 0; i < count; i++) {
        numbers[labels[i]] = numbers[labels[i]] > 0 ? numbers[labels[i]] : ++used;
        labels[i] = numbers[labels[i]] - 1;
    }
    return used;
}

/* Sorts the nodes into `queue` by subgroup, and leaves the end of each in `sizes`. */
static nw_status begin_aggregating(nw_leiden *leiden) {
    const uint32_t count = leiden->level.count;
    const uint32_t subgroups = compact(leiden->subgroups, count, leiden->unused, count);
    /* The first level is always copied, so that the last has each of its edges once. */
    if (subgroups == count && leiden->level.rows != NULL) {
        return end_iteration(leiden);
    }
    uint32_t *ends = memset(leiden->sizes, 0, (subgroups + (size_t)1) * sizeof(uint32_t));
    for (nw_node node = 0; node < count; node++) {
        ends[leiden->subgroups[node] + 1]++;
    }
    for (uint32_t subgroup = 1; subgroup < subgroups; subgroup++) {
        ends[subgroup] += ends[subgroup - 1];
    }
    for (nw_node node = 0; node < count; node++) {
        leiden->queue[ends[leiden->subgroups[node]]++] = node;
    }
    begin_phase(leiden, NW_AGGREGATING, subgroups);
    return nw_level_init(&leiden->next, leiden->graph->allocator, subgroups);
}

static nw_status aggregate(nw_leiden *leiden, uint32_t subgroup) {
    const uint32_t first = subgroup > 0 ? leiden->sizes[subgroup - 1] : 0;
    /* The subgroups are in order of their first nodes, so no later one reads this entry. */
    leiden->groups[subgroup] = leiden->groups[leiden->queue[first]];
    return nw_level_add_node(&leiden->next, leiden->graph->allocator, &leiden->level,
                             leiden->queue + first, leiden->sizes[subgroup] - first,
                             leiden->subgroups, &leiden->sums, &leiden->work);
}

static void go_up(nw_leiden *leiden) {
    for (nw_node node = 0; node < leiden->graph->node_count; node++) {
        leiden->node_of[node] = leiden->subgroups[leiden->node_of[node]];
    }
    compact(leiden->groups, leiden->next.count, leiden->unused, leiden->level.count);
    nw_level_free(&leiden->level, leiden->graph->allocator);
    leiden->level = leiden->next;
    leiden->next = (nw_level){0};
    begin_moving(leiden);
}

static nw_status end_phase(nw_leiden *leiden) {
    leiden->work += leiden->level.count;
    switch (leiden->phase) {
    case NW_MOVING:
        begin_phase(leiden, NW_CUTTING, leiden->level.count);
        return NW_OK;
    case NW_CUTTING:
        shuffle_queue(leiden);
        begin_phase(leiden, NW_REFINING, leiden->level.count);
        return NW_OK;
    case NW_REFINING:
        return begin_aggregating(leiden);
    default:
        go_up(leiden);
        return NW_OK;
    }
}

static nw_status step(nw_leiden *leiden) {
    const uint32_t at = leiden->cursor;
    leiden->cursor = at + 1 < leiden->level.count ? at + 1 : 0;
    leiden->left--;
    switch (leiden->phase) {
    case NW_MOVING:
        leiden->work += nw_leiden_move(leiden, leiden->queue[at]);
        return NW_OK;
    case NW_CUTTING:
        leiden->work += nw_leiden_cut(leiden, at);
        return NW_OK;
    case NW_REFINING:
        leiden->work += nw_leiden_refine(leiden, leiden->queue[at]);
        return NW_OK;
    default:
        return aggregate(leiden, at);
    }
}

static double estimate_progress(const nw_leiden *leiden) {
    const nw_graph *graph = leiden->graph;
    const double pass = 2.0 * graph->edge_count + graph->node_count + 1;
    const double within = nw_min((double)leiden->work / (PASSES_PER_ITERATION * pass), 0.99);
    return (leiden->iterations + within) / wanted_iterations(graph);
}

static nw_status advance(void *task, uint64_t budget) {
    nw_leiden *leiden = task;
    for (const uint64_t limit = leiden->work + budget; leiden->work < limit;) {
        if (leiden->left == 0) {
            NW_TRY(end_phase(leiden));
            break;
        }
        NW_TRY(step(leiden));
    }
    leiden->task.progress = estimate_progress(leiden);
    return NW_OK;
}

/* An array by node, with one entry to spare. It clears `has_all` if memory runs out. */
static void *by_node(const nw_graph *graph, size_t size, bool *has_all) {
    void *array = nw_alloc_zeroed(graph->allocator, graph->node_count + (size_t)1, size);
    *has_all = *has_all && array != NULL;
    return array;
}

static nw_status prepare(nw_leiden *leiden, const nw_graph *graph, uint64_t seed) {
    bool has_all = true;
    leiden->graph = graph;
    leiden->random.state = seed;
    leiden->node_of = by_node(graph, sizeof(uint32_t), &has_all);
    leiden->groups = by_node(graph, sizeof(uint32_t), &has_all);
    leiden->subgroups = by_node(graph, sizeof(uint32_t), &has_all);
    leiden->group_degrees = by_node(graph, sizeof(double), &has_all);
    leiden->subgroup_degrees = by_node(graph, sizeof(double), &has_all);
    leiden->subgroup_cuts = by_node(graph, sizeof(double), &has_all);
    leiden->sizes = by_node(graph, sizeof(uint32_t), &has_all);
    leiden->unused = by_node(graph, sizeof(uint32_t), &has_all);
    leiden->queue = by_node(graph, sizeof(nw_node), &has_all);
    leiden->is_queued = by_node(graph, sizeof(bool), &has_all);
    leiden->sums.weights = by_node(graph, sizeof(double), &has_all);
    leiden->sums.labels = by_node(graph, sizeof(uint32_t), &has_all);
    if (!has_all) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        leiden->node_of[node] = node;
    }
    return begin_iteration(leiden);
}

static void release(void *task) {
    nw_leiden *leiden = task;
    const nw_allocator *allocator = leiden->graph->allocator;
    void *const arrays[] = {leiden->node_of,       leiden->groups,           leiden->subgroups,
                            leiden->group_degrees, leiden->subgroup_degrees, leiden->subgroup_cuts,
                            leiden->sizes,         leiden->unused,           leiden->queue,
                            leiden->is_queued,     leiden->sums.weights,     leiden->sums.labels};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        nw_free(allocator, arrays[i]);
    }
    nw_level_free(&leiden->level, allocator);
    nw_level_free(&leiden->next, allocator);
}

nw_status nw_leiden_start(const nw_graph *graph, uint64_t seed, nw_leiden **started) {
    nw_leiden *leiden =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *leiden, advance, release});
    return leiden != NULL ? nw_task_hand_over(leiden, prepare(leiden, graph, seed), started)
                          : NW_OUT_OF_MEMORY;
}
