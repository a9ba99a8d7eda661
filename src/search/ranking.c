#include "search/ranking.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/*
 * A list can be proved while its scores are still vague. As long as its work is cheap, a search
 * goes on to bring them within the tolerance too; after that, only within this share of the
 * closeness.
 */
#define WIDEST_SHARE 0.5

static bool is_cheap(const nw_search *search) {
    return search->work < (nw_is_small(search->graph) ? 40000U : 10000U);
}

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
    const uint8_t *types = search->graph->types;
    if (question->type != NW_ANY_TYPE && question->type != (types != NULL ? types[node] : 0U)) {
        return false;
    }
    return !search->region.places[node].is_source &&
           !(question->exclude_neighbors && is_neighbor(search, node));
}

double nw_ranking_tolerance(const nw_search *search) {
    return nw_max(search->question.tolerance, 8 * search->slack + 64 * DBL_EPSILON);
}

double nw_ranking_allowance(const nw_search *search, double closeness) {
    const double relative = nw_ranking_tolerance(search);
    if (nw_asks_pair(&search->question) && search->scale.kind == NW_SCALE_BELOW) {
        /* Measured on the score; rounding, though, is relative to the ceiling. */
        const double on_score = search->question.tolerance * (search->scale.ceiling - closeness);
        return nw_max(on_score, (8 * search->slack + 64 * DBL_EPSILON) * search->scale.ceiling);
    }
    return relative * fabs(closeness);
}

void nw_ranking_begin(nw_search *search) {
    nw_best_reset(&search->ranking, search->graph->allocator, search->question.k);
}

void nw_ranking_weigh(nw_search *search, nw_node node, nw_bounds closeness) {
    if (!nw_ranking_allows(search, node)) {
        return;
    }
    const bool may_be_within = closeness.upper * (1 + search->slack) >= search->floor;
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
    if (list->count == 0) {
        previous->count = 0;
        return NW_OK;
    }
    NW_TRY(NW_RESERVE(search->graph->allocator, previous, list->count));
    qsort(list->items, list->count, sizeof(nw_entry), by_node);
    size_t old = 0;
    for (size_t i = 0; i < list->count; i++) {
        nw_entry *entry = &list->items[i];
        entry->bounds = nw_bounds_widen(entry->bounds, search->slack);
        while (old < previous->count && previous->items[old].node < entry->node) {
            old++;
        }
        if (old < previous->count && previous->items[old].node == entry->node) {
            entry->bounds = nw_bounds_meet(entry->bounds, previous->items[old].bounds);
        }
    }
    memcpy(previous->items, list->items, list->count * sizeof(nw_entry));
    previous->count = list->count;
    qsort(list->items, list->count, sizeof(nw_entry), by_rank);
    return NW_OK;
}

static double weakest_lower(const nw_entries *list) {
    double weakest = INFINITY;
    for (size_t i = 0; i < list->count; i++) {
        weakest = nw_min(weakest, list->items[i].bounds.lower);
    }
    return weakest;
}

/* Whether each listed interval is within the tolerance, or within `share` of its closeness. */
static bool all_are_narrow(const nw_search *search, double share) {
    const nw_entries *list = &search->ranking.kept;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        const double allowed =
            nw_max(nw_ranking_allowance(search, bounds.estimate), share * bounds.estimate);
        if (bounds.lower != bounds.upper && !(nw_bounds_width(bounds) <= allowed)) {
            return false;
        }
    }
    return true;
}

static bool pair_has_converged(const nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    if (list->count == 1 && search->scale.kind == NW_SCALE_RECIPROCAL) {
        const nw_bounds score = nw_scale_bounds(search->scale, list->items[0].bounds);
        return score.lower == score.upper ||
               (isfinite(score.upper) &&
                nw_bounds_width(score) <= nw_ranking_tolerance(search) * score.estimate);
    }
    return list->count == 1 && all_are_narrow(search, 0);
}

double nw_ranking_bar(const nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    if (list->count < search->question.k) {
        return search->floor;
    }
    return nw_max(search->floor, (1 + nw_ranking_tolerance(search)) * weakest_lower(list));
}

static bool ranking_has_converged(const nw_search *search) {
    const double weakest = weakest_lower(&search->ranking.kept);
    return search->ranking.rest <= nw_ranking_bar(search) && weakest > 0 &&
           (1 + nw_ranking_tolerance(search)) * weakest >= search->floor &&
           (search->question.tolerance > 0 || all_are_narrow(search, 0));
}

nw_status nw_ranking_publish(nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    nw_answer *answer = &search->answer;
    NW_TRY(search->ranking.status);
    NW_TRY(NW_RESERVE(search->graph->allocator, &answer->results, list->count));
    NW_TRY(settle_list(search));
    search->ranking.rest *= 1 + search->slack;

    for (size_t i = 0; i < list->count; i++) {
        const nw_entry entry = list->items[i];
        answer->results.items[i] =
            (nw_entry){nw_scale_bounds(search->scale, entry.bounds), entry.node};
    }
    answer->results.count = list->count;
    const nw_bounds rest = nw_scale_bounds(search->scale, nw_bounds_exactly(search->ranking.rest));
    answer->unlisted = search->scale.kind == NW_SCALE_SAME ? rest.upper : rest.lower;
    answer->converged = nw_asks_pair(&search->question) ? pair_has_converged(search)
                                                        : ranking_has_converged(search);
    answer->finished =
        answer->converged && (nw_asks_pair(&search->question) ||
                              all_are_narrow(search, is_cheap(search) ? 0 : WIDEST_SHARE));
    answer->explored = nw_region_extent(&search->region);
    answer->rounds++;
    search->region.round += search->region.round < NW_LAST_ROUND;
    return NW_OK;
}
