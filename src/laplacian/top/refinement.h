/*
 * Narrows the closeness of single nodes, in stages. Where solves are costly, a ball around the node
 * comes first. The first solve is for L⁺(j,j), which later queries reuse. If that leaves it vague,
 * a second is for its score with this query, in a form whose error is the square of the residual.
 */
#ifndef NW_REFINEMENT_H
#define NW_REFINEMENT_H

#include "laplacian/top/query_column.h"

typedef struct {
    nw_node node;
    enum { NW_UNSOLVED, NW_HAS_DIAGONAL, NW_SETTLED } stage;
    nw_bounds diagonal;
    nw_bounds closeness; /* once settled */
} nw_circuit_candidate;

typedef struct {
    nw_circuit *circuit; /* whose second solver they use */
    nw_query_column *column;
    uint32_t *slots; /* by node: its index in `candidates` + 1, or 0 */
    NW_ARRAY(nw_circuit_candidate) candidates;
    bool is_solving;
    uint64_t work; /* of the solve under way */
    nw_preconditioner preconditioner;
} nw_refinement;

/* Free them after a failure too. */
nw_status nw_refinement_init(nw_refinement *refinement, nw_circuit *circuit,
                             nw_query_column *column);

/* NULL for a node that is no candidate yet. */
static inline const nw_circuit_candidate *nw_refinement_find(const nw_refinement *refinement,
                                                             nw_node node) {
    const uint32_t slot = refinement->slots[node];
    return slot > 0 ? &refinement->candidates.items[slot - 1] : NULL;
}

/* Whether the node's next stage is a ball. */
bool nw_refinement_needs_ball(const nw_refinement *refinement, nw_node node);

/* One step toward the node's next stage. Go on with the same node until it `has_advanced`. */
nw_status nw_refinement_step(nw_refinement *refinement, nw_node node, bool *has_advanced);

/* Accepts ones that are all zeros. */
void nw_refinement_free(nw_refinement *refinement);

#endif
