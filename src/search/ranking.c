#include "search/ranking.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static bool is_neighbor(const nw_search *search, nw_node node) {
    const nw_question *question = &search->question;
    for (uint32_t i = 0; i < question->source_count; i++) {
        if (nw_arcs_find(&search->graph->out, question->sources[i], node) != UINT32_MAX) {
            return true;
        }
    }
    return false;
}

bool nw_ranking_allows(const nw_search *search, nw_node node) {
    const nw_question *question = &search->question;
    if (nw_asks_pair(question)) {
        return node == question->target;
    }
    return nw_passes_filters(search->graph, question, node) &&
           !search->region.places[node].is_source &&
           !(question->exclude_neighbors && is_neighbor(search, node));
}

void nw_ranking_begin(nw_search *search) {
    nw_best_reset(&search->ranking, &search->arena.allocator, search->question.k);
}

/* Lemma 2.1: x (1 + slack) + absolute_slack. A bound of 0 is exact. */
static double widened_upper(const nw_search *search, double upper) {
    const nw_bounds relative = nw_bounds_widen(nw_bounds_exactly(upper), search->slack);
    return upper > 0 ? nw_bounds_pad(relative, search->absolute_slack).upper : upper;
}

void nw_ranking_consider(nw_search *search, nw_node node, nw_bounds closeness) {
    if (!nw_ranking_allows(search, node)) {
        return;
    }
    const bool may_be_within =
        search->floor == 0 || widened_upper(search, closeness.upper) >= search->floor;
    if (nw_asks_pair(&search->question) || (closeness.estimate > 0 && may_be_within)) {
        nw_best_offer(&search->ranking, node, closeness);
    } else {
        nw_ranking_bound_rest(search, closeness.upper);
    }
}

static int by_node(const void *a, const void *b) {
    const nw_node first = ((const nw_entry *)a)->node;
    const nw_node second = ((const nw_entry *)b)->node;
    return (first > second) - (first < second);
}

static int by_rank(const void *a, const void *b) {
    const double first = ((const nw_entry *)a)->bounds.estimate;
    const double second = ((const nw_entry *)b)->bounds.estimate;
    return first != second ? (first < second) - (first > second) : by_node(a, b);
}

/* Allows for rounding, and keeps what the last round proved: a listed interval never grows. */
static nw_status settle_list(nw_search *search) {
    nw_entries *list = &search->ranking.kept;
    nw_entries *previous = &search->previous;
    search->all_are_positive = true;
    if (list->count == 0) {
        previous->count = 0;
        return NW_OK;
    }
    NW_TRY(NW_RESERVE(&search->arena.allocator, previous, list->count));
    qsort(list->items, list->count, sizeof(nw_entry), by_node);
    size_t old = 0;
    for (size_t i = 0; i < list->count; i++) {
        nw_entry *entry = &list->items[i];
        const nw_bounds relative = nw_bounds_widen(entry->bounds, search->slack); /* Lemma 2.1 */
        entry->bounds = nw_bounds_pad(relative, search->absolute_slack);
        while (old < previous->count && previous->items[old].node < entry->node) {
            old++;
        }
        if (old < previous->count && previous->items[old].node == entry->node) {
            entry->bounds = nw_bounds_meet(entry->bounds, previous->items[old].bounds);
        }
        assert(entry->bounds.lower <= entry->bounds.upper);
        search->all_are_positive &= relative.lower > 0 || entry->bounds.lower > 0;
    }
    memcpy(previous->items, list->items, list->count * sizeof(nw_entry));
    previous->count = list->count;
    qsort(list->items, list->count, sizeof(nw_entry), by_rank);
    return NW_OK;
}

nw_status nw_ranking_publish(nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    nw_answer *answer = &search->answer;
    assert(search->slack >= 0 && search->absolute_slack >= 0);
    NW_TRY(search->ranking.status);
    NW_TRY(NW_RESERVE(&search->arena.allocator, &answer->results, list->count));
    NW_TRY(settle_list(search));
    const bool is_anyone_left = list->count < search->filter_count;
    search->ranking.rest = is_anyone_left ? widened_upper(search, search->ranking.rest) : 0;

    for (size_t i = 0; i < list->count; i++) {
        const nw_entry entry = list->items[i];
        answer->results.items[i] =
            (nw_entry){nw_scale_bounds(search->scale, entry.bounds), entry.node};
    }
    answer->results.count = list->count;
    const nw_bounds rest = nw_scale_bounds(search->scale, nw_bounds_exactly(search->ranking.rest));
    answer->unlisted = search->scale.kind == NW_SCALE_SAME ? rest.upper : rest.lower;
    nw_stopping_decide(search);
    answer->explored = nw_region_extent(&search->region);
    answer->rounds++;
    search->region.round += search->region.round < NW_LAST_ROUND;
    return NW_OK;
}

nw_status nw_ranking_publish_pair(nw_search *search, nw_bounds closeness) {
    nw_ranking_begin(search);
    if (nw_asks_pair(&search->question)) {
        nw_ranking_offer(search, search->question.target, closeness);
    }
    return nw_ranking_publish(search);
}
