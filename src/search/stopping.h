/*
 * The stopping rule of every measure: the only place where bounds become a promise.
 *
 * A ranking has converged when no node left out can be more than 1 + tolerance times as close as
 * one listed, and no time left out can be below a listed one divided by 1 + tolerance. A pair has
 * converged when upper - lower is at most tolerance * |score|. Rounding never loosens either test.
 */
#ifndef NW_STOPPING_H
#define NW_STOPPING_H

#include "search/search.h"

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

/* The two below tell an algorithm where to aim. No promise rests on them. */

/* After publishing: the closeness that a node must be able to exceed to matter still. */
double nw_ranking_cutoff(const nw_search *search);

/* The width to aim for around `closeness`: what the tolerance grants, or what rounding leaves. */
double nw_ranking_allowance(const nw_search *search, double closeness);

#endif
