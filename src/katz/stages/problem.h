/* A question in the terms of system.h, and the way from bounds on D y to an answer. */
#ifndef NW_PROBLEM_H
#define NW_PROBLEM_H

#include "katz/system/certificate.h"
#include "search/ranking.h"

typedef struct {
    const nw_node *nodes;
    const double *shares;
    uint32_t count;
} nw_side;

typedef struct {
    nw_search *search;
    const nw_certificate *certificate;
    nw_system system;
    nw_side from;      /* s */
    nw_side to;        /* a pair's score is the weighted mean over these; empty for a ranking */
    double unit_share; /* the share of a side with one node */

    /* What D y is divided by. Only PageRank with dead ends does not know it from the start. */
    nw_bounds total;
    nw_bounds scale; /* 1 / total */
    bool seeks_total;
} nw_problem;

void nw_problem_init(nw_problem *problem, nw_search *search, const nw_certificate *certificate);

/* Takes in new bounds on the sum of D y. */
void nw_problem_bound_total(nw_problem *problem, nw_bounds total);

/* Bounds on an entry of D y that is known to be positive, as bounds on the score. */
static inline nw_bounds nw_problem_score(const nw_problem *problem, nw_bounds raw) {
    return (nw_bounds){nw_max(raw.lower - NW_TINY, 0) * problem->scale.lower,
                       raw.estimate * problem->scale.estimate,
                       (raw.upper + NW_TINY) * problem->scale.upper};
}

/* Ends a pair's round. An upper bound of 0 says that no walk leads from one side to the other. */
nw_status nw_problem_publish_pair(const nw_problem *problem, nw_bounds raw);

/* The relative error from the shares, b, a sum over a side and the scaling (Lemma 5.8). */
static inline double nw_problem_rounding(const nw_problem *problem) {
    return nw_system_epsilon(24.0 + 4.0 * problem->search->question.source_count);
}

#endif
