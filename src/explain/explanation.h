/* Why b is close to a: what joins them, and how the score splits among the neighbours of a. */
#ifndef NW_EXPLANATION_H
#define NW_EXPLANATION_H

#include "explain/walk_split.h"
#include "search/search.h"

enum { NW_EXPLAIN_OUTWARD = 1, NW_EXPLAIN_RETURN = 2 };

/* In the lists, an entry's estimate is its weight. All weights of one explanation share a scale. */
typedef struct {
    nw_walk_split split;   /* holds the graph, a and b */
    unsigned legs;         /* those that the measure counts */
    unsigned legs_to_walk; /* those with a path within the horizon, until they are done */

    uint32_t hops;     /* along the first leg that has a path, or UINT32_MAX */
    double direct;     /* the weight of an edge along the first leg that has one, or 0 */
    nw_entries shared; /* the common neighbours, with their numbers of arcs as weights */
    nw_entries via;    /* a neighbour may be listed once for each leg */
    nw_entries paths;  /* one after another, each from a to b and with its weight at a */
} nw_explanation;

/*
 * Finds the hops, the direct edge and the common neighbours. The explanation is all zeros but for
 * `legs` and the settings of its split. Free it after a failure too.
 */
nw_status nw_explanation_start(nw_explanation *explanation);

/* Splits the walks, for about `budget` arcs. It is done once `legs_to_walk` is 0. */
nw_status nw_explanation_follow_walks(nw_explanation *explanation, uint64_t budget);

/* Splits the current instead, from the potentials of a finished search for the pair. */
nw_status nw_explanation_follow_current(nw_explanation *explanation, const nw_search *search);

void nw_explanation_free(nw_explanation *explanation);

#endif
