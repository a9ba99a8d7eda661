/*
 * Truncated and discounted hitting times, after Sarkar, "Fast Algorithms for Proximity Search
 * on Large Graphs". Both are one problem. A walk that first hits its goal at step t earns
 *
 *     reward[t] = T - t   (truncated)      or      gamma^t / (1 - gamma)   (discounted),
 *
 * closeness is the expected reward, and the hitting time is reward[0] - closeness.
 *
 * A walk at a dead end never hits anything new, so the code lets it vanish. A query of several
 * nodes acts as one node, which leaves by the weighted mean of their rows.
 */
#ifndef NW_WALK_H
#define NW_WALK_H

#include "search/search.h"

/* The variants of the algorithms below. */
enum {
    NW_WALK_FROM = 1,
    NW_WALK_TO = 2,
    NW_WALK_COMMUTE = NW_WALK_FROM | NW_WALK_TO,
    NW_WALK_DISCOUNTED = 4
};

extern const nw_algorithm nw_walk_push;
extern const nw_algorithm nw_walk_hybrid;
extern const nw_algorithm nw_walk_sample;
extern const nw_algorithm nw_walk_exact;
extern const nw_algorithm nw_walk_granch; /* rankings of one node only */

typedef struct {
    nw_search *search;
    bool from;       /* the score counts the way out from the query */
    bool to;         /* and the way to it */
    bool merged;     /* the query is several nodes */
    bool reversible; /* d_i P^t(i,j) = d_j P^t(j,i) */
    double discount; /* 0 when truncated */
    uint32_t steps;  /* the last step that earns more than rounding hides */
    double *reward;  /* [0 .. steps + 1], which ends in 0 */
    double *later;   /* later[s] = the sum of reward[t] over t > s */
} nw_walk;

/* Also sets the search's scale and slack. Free it after a failure too. */
nw_status nw_walk_init(nw_walk *walk, nw_search *search);

/* A small graph is quick enough without, and so always gives the same answer to the last digit. */
static inline bool nw_walk_may_cache(const nw_walk *walk) {
    return walk->from && walk->search->question.cache && !nw_is_small(walk->search->graph);
}

/* Answers the questions that need no search: a horizon of 1, and a node paired with itself. */
bool nw_walk_is_trivial(const nw_walk *walk);
nw_status nw_walk_answer_trivial(const nw_walk *walk);

/* earned[t] = the sum over s >= 1 of chance[s] * reward[t + s], for t in 0 .. steps. O(steps). */
void nw_walk_earn_later(const nw_walk *walk, const double *chance, double *earned);

void nw_walk_free(nw_walk *walk);

#endif
