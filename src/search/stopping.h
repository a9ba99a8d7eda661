/*
 * The stopping rule of every measure: the only place where bounds become a promise.
 *
 * A ranking has converged when no node left out can be more than 1 + tolerance times as close as
 * one listed, and no time left out can be below a listed one divided by 1 + tolerance. With a
 * precision, each listed interval and the order of the list must be that close too. A pair has
 * converged when upper - lower is at most tolerance * |score|. Rounding never loosens a test.
 */
#ifndef NW_STOPPING_H
#define NW_STOPPING_H

#include "base/numbers.h"
#include "search/search.h"

#include <math.h>

/* What a tolerance of 0 stands for. */
#define NW_NINE_DIGITS 1e-9

static inline double nw_ranking_tolerance(const nw_search *search) {
    return search->question.tolerance > 0 ? search->question.tolerance : NW_NINE_DIGITS;
}

/*
 * Sets `answer.converged` and `answer.finished` from the list that nw_ranking_publish has settled.
 * A search that only rounding keeps from converging is finished, and has not converged.
 */
void nw_stopping_decide(nw_search *search);

/* The rest tells an algorithm where to aim. No promise rests on it. */

/* A relative width that is narrow enough for all that was asked (Lemma 2.5 has the third). */
static inline double nw_ranking_goal(const nw_search *search) {
    const double precision = nw_min(search->question.precision, 0.25);
    return nw_min(nw_ranking_tolerance(search), precision > 0 ? precision / 3 : INFINITY);
}

/* While it is, a search also brings the listed scores within the tolerance. */
static inline bool nw_search_is_cheap(const nw_search *search) {
    return search->work < (nw_is_small(search->graph) ? 40000U : 10000U);
}

/* After publishing: the closeness that a node must be able to exceed to matter still. */
double nw_ranking_cutoff(const nw_search *search);

/* The width to aim for around `closeness`: what the goal grants, or what rounding leaves. */
double nw_ranking_allowance(const nw_search *search, double closeness);

#endif
