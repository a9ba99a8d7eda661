/* Why b is close to a: what joins them, and how the score splits among the neighbours of a. */
#ifndef NW_EXPLANATION_H
#define NW_EXPLANATION_H

#include "explain/walk_split.h"
#include "search/search.h"

enum { NW_EXPLAIN_OUTWARD = 1, NW_EXPLAIN_RETURN = 2 };

/* With neither walks nor a current, nothing is split. */
typedef struct {
    nw_node a;
    nw_node b;
    unsigned legs;            /* those that the measure counts */
    double tolerance;         /* the share of the weight that may be missed */
    nw_walk_weights weights;  /* of the walks to split; a factor of 0 for none */
    const nw_method *current; /* finds the current to split instead, or NULL */
} nw_explanation_question;

/* In the lists, an entry's estimate is its weight. All weights of one explanation share a scale. */
typedef struct {
    nw_task task;
    nw_search *current;
    nw_walk_split split;   /* holds the graph, a and b */
    unsigned legs;         /* those that the measure counts */
    unsigned legs_to_walk; /* those with a path within the horizon, until they are done */

    uint32_t hops;     /* along the first leg that has a path, or UINT32_MAX */
    double direct;     /* the weight of an edge along the first leg that has one, or 0 */
    nw_entries shared; /* the common neighbours, with their numbers of arcs as weights */
    nw_entries via;    /* a neighbour may be listed once for each leg */
    nw_entries paths;  /* one after another, each from a to b and with its weight at a */
} nw_explanation;

NW_EXPORT nw_status nw_explanation_start(nw_graph *graph, const nw_explanation_question *question,
                                         nw_explanation **started);

#endif
