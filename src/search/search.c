#include "search/search.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>
#include <string.h>

static bool is_answerable(const nw_graph *graph, const nw_question *question) {
    for (uint32_t i = 0; i < question->source_count; i++) {
        if (question->sources[i] >= graph->node_count || !(question->shares[i] > 0)) {
            return false;
        }
    }
    const bool has_goal =
        nw_asks_pair(question) ? question->target < graph->node_count : question->k > 0;
    return question->source_count > 0 && has_goal && question->tolerance >= 0;
}

static void *copy_of(const nw_allocator *allocator, const void *items, size_t count, size_t size) {
    void *copy = nw_alloc(allocator, count, size);
    return copy != NULL ? memcpy(copy, items, count * size) : NULL;
}

static size_t count_filtered(const nw_search *search) {
    const nw_question *question = &search->question;
    if (question->allowed == NULL || nw_asks_pair(question)) {
        return SIZE_MAX;
    }
    size_t count = 0;
    for (size_t i = 0; i < ((size_t)search->graph->node_count + 7) / 8; i++) {
        count += (size_t)__builtin_popcount(question->allowed[i]);
    }
    for (uint32_t i = 0; i < question->source_count; i++) {
        count -= nw_passes_filters(search->graph, question, question->sources[i]);
    }
    return count;
}

static nw_status prepare(nw_search *search) {
    const nw_allocator *allocator = &search->arena.allocator;
    nw_question *question = &search->question;
    const uint32_t count = question->source_count;
    question->sources = copy_of(allocator, question->sources, count, sizeof(nw_node));
    question->shares = copy_of(allocator, question->shares, count, sizeof(double));
    const bool is_filtered = question->allowed != NULL;
    if (is_filtered) {
        const size_t bytes = ((size_t)search->graph->node_count + 7) / 8;
        question->allowed = copy_of(allocator, question->allowed, bytes, 1);
    }
    if (question->sources == NULL || question->shares == NULL ||
        (is_filtered && question->allowed == NULL)) {
        return NW_OUT_OF_MEMORY;
    }

    search->filter_count = count_filtered(search);
    NW_TRY(nw_region_init(&search->region, &search->arena));
    for (uint32_t i = 0; i < count; i++) {
        nw_region_reach(&search->region, question->sources[i]);
        search->region.places[question->sources[i]].is_source = true;
    }
    if (nw_asks_pair(question)) {
        nw_region_reach(&search->region, question->target);
        question->k = 1;
        question->within = NAN;
        question->precision = 0;
    }
    return NW_OK;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_search *search = task;
    /* A step that reads no arc still takes time, and must not hold up a cancel. */
    const uint64_t step_cost = 64;
    const uint64_t work_before = search->work;
    const uint32_t rounds = search->answer.rounds;
    for (uint64_t steps = 1; !search->answer.finished && search->answer.rounds == rounds; steps++) {
        NW_TRY(search->algorithm->step(search));
        NW_TRY(search->status);
        if (search->work - work_before + steps * step_cost >= budget) {
            break;
        }
    }
    search->task.finished = search->answer.finished;
    return NW_OK;
}

static void release(void *task) {
    nw_search *search = task;
    if (search->algorithm != NULL && search->algorithm->release != NULL) {
        search->algorithm->release(search);
    }
    nw_region_free(&search->region);
    nw_arena_clear(&search->arena);
}

static nw_status start_algorithm(nw_graph *graph, const nw_algorithm *algorithm, unsigned variant,
                                 const nw_question *question, nw_search **started) {
    nw_search *search =
        nw_task_new(graph->allocator, (nw_task_kind){algorithm->size, advance, release});
    if (search == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    search->variant = variant;
    search->graph = graph;
    nw_arena_init(&search->arena, graph);
    search->question = *question;
    nw_status status = prepare(search);
    if (status == NW_OK) {
        search->algorithm = algorithm;
        status = algorithm->start(search);
    }
    return nw_task_hand_over(search, status, started);
}

nw_status nw_search_start(nw_graph *graph, const nw_method *method, const nw_question *question,
                          nw_search **started) {
    if (method == NULL || !is_answerable(graph, question)) {
        return NW_BAD_QUESTION;
    }
    nw_search *search = NULL;
    NW_TRY(start_algorithm(graph, method->algorithm, method->variant, question, &search));
    const nw_algorithm *substitute = search->substitute;
    if (substitute != NULL) {
        nw_task_free(search);
        NW_TRY(start_algorithm(graph, substitute, method->variant, question, &search));
    }
    if (!isnan(search->question.within)) {
        /* Lemma 2.3: lowered by 16u (floor + ceiling), so a node at the limit is within it. */
        const double floor = nw_scale_apply(search->scale, search->question.within);
        search->floor =
            nw_max(floor * (1 - 8 * DBL_EPSILON) - 8 * DBL_EPSILON * search->scale.ceiling, 0);
    }
    *started = search;
    return NW_OK;
}

double nw_search_potential(const nw_search *search, nw_node node) {
    const bool has_current =
        nw_asks_pair(&search->question) && search->algorithm->potential != NULL;
    return has_current ? search->algorithm->potential(search, node) : NAN;
}
