#include "evaluate/auc_pair.h"

static nw_status prepare(nw_auc_pair *pair, nw_graph *graph, const nw_method *method,
                         nw_question asked, const nw_node nodes[2]) {
    asked.tolerance = 0;
    for (int side = 0; side < 2; side++) {
        asked.target = nodes[side];
        NW_TRY(nw_search_start(graph, method, &asked, &pair->sides[side]));
    }
    return NW_OK;
}

static bool has_bounds(const nw_search *search) {
    return search->answer.results.count > 0;
}

static bool is_closer(const nw_search *a, const nw_search *b) {
    const nw_bounds first = a->answer.results.items[0].bounds;
    const nw_bounds second = b->answer.results.items[0].bounds;
    return a->scale.kind == NW_SCALE_SAME ? first.lower > second.upper : first.upper < second.lower;
}

/* The side with the wider interval. */
static nw_search *next_side(nw_search *a, nw_search *b) {
    if (a->answer.finished || b->answer.finished) {
        return a->answer.finished ? b : a;
    }
    if (!has_bounds(a) || !has_bounds(b)) {
        return has_bounds(a) ? b : a;
    }
    const double first = nw_bounds_width(a->answer.results.items[0].bounds);
    const double second = nw_bounds_width(b->answer.results.items[0].bounds);
    return first > second || (first == second && a->work <= b->work) ? a : b;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_auc_pair *pair = task;
    nw_search *a = pair->sides[0];
    nw_search *b = pair->sides[1];
    NW_TRY(nw_task_advance(&next_side(a, b)->task, budget));
    const bool are_bounded = has_bounds(a) && has_bounds(b);
    const bool wins = are_bounded && is_closer(a, b);
    const bool loses = are_bounded && is_closer(b, a);
    pair->task.finished = wins || loses || (a->answer.finished && b->answer.finished);
    pair->outcome = (1 + wins - loses) / 2.0;
    return NW_OK;
}

static void release(void *task) {
    nw_auc_pair *pair = task;
    nw_task_free(pair->sides[0]);
    nw_task_free(pair->sides[1]);
}

nw_status nw_auc_pair_start(nw_graph *graph, const nw_method *method, const nw_question *question,
                            const nw_node nodes[2], nw_auc_pair **started) {
    nw_auc_pair *pair =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *pair, advance, release});
    return pair != NULL
               ? nw_task_hand_over(pair, prepare(pair, graph, method, *question, nodes), started)
               : NW_OUT_OF_MEMORY;
}
