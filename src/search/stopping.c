#include "search/stopping.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>

/*
 * A list can be proved while its scores are still vague. As long as its work is cheap, a search
 * goes on to bring them within the tolerance too; after that, only within this share.
 */
#define WIDEST_SHARE 0.5

/* Takes off more than the roundings of a margin and of the difference that it is compared with. */
#define ROUNDED_DOWN (1 - 4 * DBL_EPSILON)

/* A width that further rounds cannot be counted on to get below. It never enters `converged`. */
static double rounding_width(const nw_search *search, double closeness) {
    const bool is_time_pair =
        nw_asks_pair(&search->question) && nw_scale_has_ceiling(search->scale);
    const double size = is_time_pair ? search->scale.ceiling : fabs(closeness);
    return (8 * search->slack + 64 * DBL_EPSILON) * size + 4 * search->absolute_slack;
}

/*
 * Lemma 2.3: how much closer than a listed node, of closeness c or more, one left out may be.
 * It is tolerance * c, and for a time at most (ceiling - c) * tolerance / (1 + tolerance).
 */
static double margin_above(const nw_search *search, double closeness, double tolerance) {
    double margin = tolerance * closeness;
    if (nw_scale_has_ceiling(search->scale)) {
        const double time = nw_scale_bounds(search->scale, nw_bounds_exactly(closeness)).lower;
        margin = nw_min(margin, time * tolerance / (1 + tolerance));
    }
    return margin * ROUNDED_DOWN;
}

/* What a tolerance is a share of: the closeness, a pair's time, or a listed time's lesser. */
static double size_of(const nw_search *search, double closeness) {
    if (!nw_scale_has_ceiling(search->scale)) {
        return fabs(closeness);
    }
    const double time = search->scale.ceiling - closeness;
    return nw_asks_pair(&search->question) ? time : nw_min(closeness, time);
}

double nw_ranking_allowance(const nw_search *search, double closeness) {
    return nw_max(nw_ranking_goal(search) * size_of(search, closeness),
                  rounding_width(search, closeness));
}

static double weakest_lower(const nw_entries *list) {
    double weakest = INFINITY;
    for (size_t i = 0; i < list->count; i++) {
        weakest = nw_min(weakest, list->items[i].bounds.lower);
    }
    return weakest;
}

double nw_ranking_cutoff(const nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    if (list->count < search->question.k) {
        return search->floor;
    }
    const double weakest = weakest_lower(list);
    const double margin = nw_max(margin_above(search, weakest, nw_ranking_tolerance(search)),
                                 rounding_width(search, weakest));
    return nw_max(search->floor, weakest + margin);
}

/* Lemma 2.3. With `up_to_rounding`, whether nothing but rounding stands in its way. */
static bool list_is_proved(const nw_search *search, bool up_to_rounding) {
    const nw_entries *list = &search->ranking.kept;
    const double rest = search->ranking.rest;
    if (list->count == 0) {
        return rest <= search->floor;
    }
    const double weakest = weakest_lower(list);
    const double margin = nw_max(margin_above(search, weakest, nw_ranking_tolerance(search)),
                                 up_to_rounding ? rounding_width(search, weakest) : 0);
    const bool is_full = list->count == search->question.k;
    return search->all_are_positive && search->floor - weakest <= margin &&
           (rest <= search->floor || (is_full && rest - weakest <= margin));
}

/* Lemma 2.4: upper - lower <= share * |estimate|. */
static bool is_within(nw_bounds bounds, double share) {
    const double width = nw_bounds_width(bounds);
    return bounds.lower == bounds.upper ||
           (isfinite(width) && width <= share * fabs(bounds.estimate) * ROUNDED_DOWN);
}

/* Whether a listed interval is within `share` of both its closeness and its score. */
static bool entry_is_within(const nw_search *search, size_t rank, double share) {
    return is_within(search->ranking.kept.items[rank].bounds, share) &&
           is_within(search->answer.results.items[rank].bounds, share);
}

static bool all_are_within(const nw_search *search, double share) {
    for (size_t i = 0; i < search->ranking.kept.count; i++) {
        if (!entry_is_within(search, i, share)) {
            return false;
        }
    }
    return true;
}

/* The same interval, with the least that it allows for its estimate. */
static nw_bounds at_least(nw_bounds bounds) {
    bounds.estimate = nw_max(bounds.lower, 0);
    return bounds;
}

/*
 * Lemma 2.5: whether the interval that is reported is within the precision of the true score and
 * of the true closeness. That of a time is never narrower than the rounding of its ceiling.
 */
static bool is_precise(const nw_search *search, nw_bounds closeness, nw_bounds score) {
    const double precision = search->question.precision;
    const nw_bounds time = {score.lower, closeness.lower, score.upper};
    return is_within(at_least(closeness), precision) && is_within(at_least(score), precision) &&
           (!nw_scale_has_ceiling(search->scale) || is_within(time, precision));
}

/* Lemma 2.5: all are precise, and none can beat an earlier one by more than the margin. */
static bool order_is_proved(const nw_search *search) {
    const nw_entries *list = &search->ranking.kept;
    const double precision = search->question.precision;
    double best_later = 0;
    for (size_t i = list->count; i-- > 0;) {
        const nw_bounds closeness = list->items[i].bounds;
        if (!is_precise(search, closeness, search->answer.results.items[i].bounds) ||
            best_later - closeness.lower > margin_above(search, closeness.lower, precision)) {
            return false;
        }
        best_later = nw_max(best_later, closeness.upper);
    }
    return true;
}

/* Whether each listed interval is within its allowance, or within `share` of its size. */
static bool all_are_narrow(const nw_search *search, double share) {
    const nw_entries *list = &search->ranking.kept;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        const double allowed = nw_max(nw_ranking_allowance(search, bounds.estimate),
                                      share * size_of(search, bounds.estimate));
        if (bounds.lower != bounds.upper && !(nw_bounds_width(bounds) <= allowed)) {
            return false;
        }
    }
    return true;
}

static void decide_pair(nw_search *search) {
    nw_answer *answer = &search->answer;
    answer->converged = false;
    answer->finished = false;
    if (answer->results.count == 1) {
        const nw_bounds closeness = search->ranking.kept.items[0].bounds;
        const double width = nw_bounds_width(closeness);
        answer->converged =
            is_within(answer->results.items[0].bounds, nw_ranking_tolerance(search));
        answer->finished = answer->converged ||
                           (isfinite(width) && width <= rounding_width(search, closeness.estimate));
    }
}

/* Whether rounding alone accounts for each listed interval that is wider than the goal. */
static bool is_limited_by_rounding(const nw_search *search) {
    for (size_t i = 0; i < search->ranking.kept.count; i++) {
        const nw_bounds closeness = search->ranking.kept.items[i].bounds;
        if (!entry_is_within(search, i, nw_ranking_goal(search)) &&
            !(nw_bounds_width(closeness) <= rounding_width(search, closeness.estimate))) {
            return false;
        }
    }
    return true;
}

static void decide_ranking(nw_search *search) {
    nw_answer *answer = &search->answer;
    const bool is_exact = search->question.tolerance == 0;
    answer->converged = list_is_proved(search, false) &&
                        (!is_exact || all_are_within(search, NW_NINE_DIGITS)) &&
                        (search->question.precision == 0 || order_is_proved(search));
    if (answer->converged) {
        answer->finished = all_are_narrow(search, nw_search_is_cheap(search) ? 0 : WIDEST_SHARE);
    } else {
        answer->finished = list_is_proved(search, true) && is_limited_by_rounding(search);
    }
}

void nw_stopping_decide(nw_search *search) {
    nw_asks_pair(&search->question) ? decide_pair(search) : decide_ranking(search);
}
