#include "evaluate/duel.h"

nw_status nw_duel_start(nw_duel *duel, nw_graph *graph, const nw_method *method,
                        const nw_question *question, nw_node first, nw_node second) {
    *duel = (nw_duel){0};
    nw_question pair = *question;
    pair.tolerance = 0;
    pair.target = first;
    NW_TRY(nw_search_start(graph, method, &pair, &duel->sides[0]));
    pair.target = second;
    return nw_search_start(graph, method, &pair, &duel->sides[1]);
}

static bool has_bounds(const nw_search *search) {
    return search->answer.results.count > 0;
}

static bool is_closer(const nw_search *a, const nw_search *b) {
    const nw_bounds first = a->answer.results.items[0].bounds;
    const nw_bounds second = b->answer.results.items[0].bounds;
    return a->scale.kind == NW_SCALE_SAME ? first.lower > second.upper : first.upper < second.lower;
}

/* The side that knows less. */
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

nw_status nw_duel_advance(nw_duel *duel, uint64_t budget) {
    nw_search *a = duel->sides[0];
    nw_search *b = duel->sides[1];
    NW_TRY(nw_search_advance(next_side(a, b), budget));
    const bool are_bounded = has_bounds(a) && has_bounds(b);
    const bool wins = are_bounded && is_closer(a, b);
    const bool loses = are_bounded && is_closer(b, a);
    duel->is_decided = wins || loses || (a->answer.finished && b->answer.finished);
    duel->outcome = (1 + wins - loses) / 2.0;
    return NW_OK;
}

void nw_duel_free(nw_duel *duel) {
    nw_search_free(duel->sides[0]);
    nw_search_free(duel->sides[1]);
    *duel = (nw_duel){0};
}
