/* A question in the terms of system.h, and the way from bounds on D y to an answer. */
#ifndef NW_PROBLEM_H
#define NW_PROBLEM_H

#include "pagerank_katz/system/certificate.h"
#include "search/ranking.h"

#include <math.h>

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

    /* Affinity (Lemma 5.10): a score is scaled by (query_degree / d)^novelty. Else novelty is 0. */
    double novelty;
    double query_degree;  /* the largest on the query's side */
    double target_degree; /* the least on the far side */
    double roundings;     /* in the shares, in b and in the scaling */
} nw_problem;

nw_status nw_problem_init(nw_problem *problem, nw_search *search,
                          const nw_certificate *certificate);

/* Takes in new bounds on the sum of D y. */
void nw_problem_bound_total(nw_problem *problem, nw_bounds total);

/* (query_degree / degree)^novelty. */
static inline double nw_problem_weight(const nw_problem *problem, double degree) {
    if (problem->novelty == 0) {
        return 1;
    }
    const double ratio = problem->query_degree / degree;
    return problem->novelty == 0.5 ? sqrt(ratio) : pow(ratio, problem->novelty);
}

/* Bounds on a positive entry of D y, at a node of this degree, as bounds on the score. */
static inline nw_bounds nw_problem_scaled(const nw_problem *problem, nw_bounds raw, double degree,
                                          uint32_t degree_roundings) {
    const double weight = nw_problem_weight(problem, degree);
    const double error = nw_system_epsilon(degree_roundings);
    const double lower = (raw.lower - NW_TINY) * weight * problem->scale.lower * (1 - error);
    const double upper = (raw.upper + NW_TINY) * weight * problem->scale.upper * (1 + error);
    return (nw_bounds){nw_max(lower - DBL_MIN, 0), raw.estimate * weight * problem->scale.estimate,
                       upper + DBL_MIN};
}

static inline nw_bounds nw_problem_score(const nw_problem *problem, nw_node node, nw_bounds raw) {
    if (problem->novelty == 0) {
        return nw_problem_scaled(problem, raw, 1, 0);
    }
    return nw_problem_scaled(problem, raw, nw_system_diagonal(&problem->system, node),
                             nw_system_diagonal_roundings(&problem->system, node));
}

/* Lemma 5.15: a weighted entry of D y below this can change neither the list nor `rest`. */
static inline double nw_problem_least_to_matter(const nw_problem *problem) {
    const nw_best *ranking = &problem->search->ranking;
    const double score = nw_min(ranking->rest, nw_best_cutoff(ranking));
    return score * problem->total.lower * (1 - 1e-5) - 2 * NW_TINY;
}

/* Lemma 5.15: spares most nodes their weight, which is at most max(1, query_degree / d). */
static inline bool nw_problem_may_reach(const nw_problem *problem, double upper, double degree,
                                        double least) {
    return !(upper < least &&
             (problem->novelty == 0 || (upper + NW_TINY) * problem->query_degree < least * degree));
}

/* Notes an estimate of D y for the picture. */
static inline void nw_problem_mark(const nw_problem *problem, nw_node node, double degree,
                                   double estimate) {
    const double score = estimate * nw_problem_weight(problem, degree) * problem->scale.estimate;
    nw_region_set_closeness(&problem->search->region, node, nw_clamp(score, 0, FLT_MAX));
}

/* A bound on the score of any node whose entry of D y is at most theta N v. */
double nw_problem_unseen(const nw_problem *problem, double theta);

/* Ends a pair's round. An upper bound of 0 says that no walk leads from one side to the other. */
nw_status nw_problem_publish_pair(const nw_problem *problem, nw_bounds raw);

/* The relative error from the shares, b, a sum over a side and the scaling (Lemma 5.8). */
static inline double nw_problem_rounding(const nw_problem *problem) {
    return nw_system_epsilon(problem->roundings);
}

#endif
