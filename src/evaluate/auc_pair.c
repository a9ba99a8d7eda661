#include "evaluate/auc_pair.h"

nw_status nw_auc_pair_start(nw_auc_pair *pair, nw_graph *graph, const nw_method *method,
                            const nw_question *question, nw_node first, nw_node second) {
    *pair = (nw_auc_pair){0};
    nw_question asked = *question;
    asked.tolerance = 0;
    asked.target = first;
    NW_TRY(nw_search_start(graph, method, &asked, &pair->sides[0]));
    asked.target = second;
    return nw_search_start(graph, method, &asked, &pair->sides[1]);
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

nw_status nw_auc_pair_advance(nw_auc_pair *pair, uint64_t budget) {
    nw_search *a = pair->sides[0];
    nw_search *b = pair->sides[1];
    NW_TRY(nw_search_advance(next_side(a, b), budget));
    const bool are_bounded = has_bounds(a) && has_bounds(b);
    const bool wins = are_bounded && is_closer(a, b);
    const bool loses = are_bounded && is_closer(b, a);
    pair->is_decided = wins || loses || (a->answer.finished && b->answer.finished);
    pair->outcome = (1 + wins - loses) / 2.0;
    return NW_OK;
}

void nw_auc_pair_free(nw_auc_pair *pair) {
    nw_search_free(pair->sides[0]);
    nw_search_free(pair->sides[1]);
    *pair = (nw_auc_pair){0};
}
