/*
 * Truncated and discounted hitting times, after Sarkar, "Fast Algorithms for Proximity Search
 * on Large Graphs". Both are one problem. A walk that first hits its goal at step t earns
 *
 *     reward[t] = T - t   (truncated)      or      gamma^t / (1 - gamma)   (discounted),
 *
 * closeness is the expected reward, and the hitting time is reward[0] - closeness.
 *
 * Algorithms follow a walk for `steps` steps, and take later rewards as 0. The search's absolute
 * slack allows for what a discounted walk earns after that.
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

/* Added to a positive value that could underflow, so that 0 always means exactly 0 (Lemma 3.9). */
#define NW_UNDERFLOW_GUARD 1e-290

extern const nw_algorithm nw_walk_last_visit; /* what callers know as the method `push` */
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
    uint32_t steps;  /* the last step that earns a reward */
    double *reward;  /* [0 .. steps + 1], which ends in 0. Discounted, t + 2 roundings at t */
    double *later;   /* later[s] = the sum of reward[t] over t > s */
    double tail;     /* the most closeness that a discounted walk earns after `steps` */
    bool is_cut_off; /* the last round missed a node because it is more than `steps` away */
} nw_walk;

/* Also sets the search's scale and slacks. */
nw_status nw_walk_init(nw_walk *walk, nw_search *search);

/* The roundings that a term meets in one step among rows of at most so many arcs (Lemma 3.8). */
double nw_walk_step_roundings(const nw_walk *walk, uint32_t widest_row);

/* The relative error of a closeness that is summed over so many such steps. */
double nw_walk_rounding(const nw_walk *walk, uint32_t widest_row, uint32_t steps);

/* The closeness that visits prove whatever the return time, given the sum of their rewards. */
static inline double nw_walk_least_closeness(const nw_walk *walk, double visit_rewards) {
    return visit_rewards / walk->reward[0]; /* Lemma 3.1: R_t >= reward[t] / reward[0] */
}

/* A small graph is quick enough without, and so always gives the same answer to the last digit. */
static inline bool nw_walk_may_cache(const nw_walk *walk) {
    return walk->from && walk->search->question.cache && !nw_is_small(walk->search->graph);
}

/* Answers the questions that need no search: a horizon of 1, and a node paired with itself. */
bool nw_walk_is_trivial(const nw_walk *walk);
nw_status nw_walk_answer_trivial(const nw_walk *walk);

/* Whether the horizon is long, and longer than the number of arcs within reach. O(horizon). */
nw_status nw_walk_outlasts_graph(const nw_walk *walk, bool *outlasts);

/* As nw_ranking_publish, but also bounds the nodes that lie more than `steps` away. */
nw_status nw_walk_publish(nw_walk *walk);

/* After publishing: whether the ranking needs a discounted walk to be followed for longer. */
bool nw_walk_is_too_short(const nw_walk *walk);

/* Raises `steps`, and reopens the answer. Whatever was computed by step is then out of date. */
nw_status nw_walk_lengthen(nw_walk *walk);

#endif
