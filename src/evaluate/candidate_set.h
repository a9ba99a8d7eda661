/* The candidates of one query, and which of them are targets or already listed. */
#ifndef NW_CANDIDATE_SET_H
#define NW_CANDIDATE_SET_H

#include "base/array.h"
#include "base/random.h"
#include "search/question.h"

enum { NW_EXCLUDED = 1, NW_TARGET = 2, NW_LISTED = 4 };

typedef struct {
    nw_graph *graph;
    uint32_t type;
    uint8_t *marks;           /* by node */
    NW_ARRAY(nw_node) marked; /* the nodes with any mark */
    uint32_t count;           /* nodes that a ranking could list */
    uint32_t targets;         /* the targets among them */
} nw_candidate_set;

/* A target may be NW_NO_NODE. Free it after a failure too. O(targets + the sources' arcs). */
nw_status nw_candidate_set_init(nw_candidate_set *set, nw_graph *graph, const nw_question *question,
                                const nw_node *targets, uint32_t target_count);

nw_status nw_candidate_set_mark(nw_candidate_set *set, nw_node node, uint8_t mark);

/* Each is uniform over the candidates that are not listed. There must be one to draw. */
nw_node nw_candidate_set_draw_target(const nw_candidate_set *set, nw_random *random);
nw_node nw_candidate_set_draw_other(const nw_candidate_set *set, nw_random *random);

/* Accepts one that is all zeros. */
void nw_candidate_set_free(nw_candidate_set *set);

#endif
