/*
 * Sharpens the closeness of single nodes, in stages. Where solves are dear, a ball around the node
 * comes first. The first solve is for L⁺(j,j), which later queries reuse. If that leaves it vague,
 * a second is for its score with this query, in a form whose error is the square of the residual.
 */
#ifndef NW_CIRCUIT_CANDIDATES_H
#define NW_CIRCUIT_CANDIDATES_H

#include "laplacian/top/column.h"

typedef struct {
    nw_node node;
    enum { NW_UNSOLVED, NW_HAS_DIAGONAL, NW_SETTLED } stage;
    nw_bounds diagonal;
    nw_bounds closeness; /* once settled */
} nw_circuit_candidate;

typedef struct {
    nw_circuit *circuit; /* whose second solver they use */
    nw_column *column;
    uint32_t *slots; /* by node: its index in `known` + 1, or 0 */
    NW_ARRAY(nw_circuit_candidate) known;
    bool is_solving;
    uint64_t work; /* of the solve under way */
    nw_preconditioner preconditioner;
} nw_circuit_candidates;

/* Free them after a failure too. */
nw_status nw_circuit_candidates_init(nw_circuit_candidates *candidates, nw_circuit *circuit,
                                     nw_column *column);

/* NULL for a node that was never taken up. */
static inline const nw_circuit_candidate *
nw_circuit_candidate_at(const nw_circuit_candidates *candidates, nw_node node) {
    const uint32_t slot = candidates->slots[node];
    return slot > 0 ? &candidates->known.items[slot - 1] : NULL;
}

/* Whether the node's next stage is a ball. */
bool nw_circuit_candidate_is_cheap(const nw_circuit_candidates *candidates, nw_node node);

/* One step toward the node's next stage. Go on with the same node until it `has_advanced`. */
nw_status nw_circuit_candidate_step(nw_circuit_candidates *candidates, nw_node node,
                                    bool *has_advanced);

/* Accepts ones that are all zeros. */
void nw_circuit_candidates_free(nw_circuit_candidates *candidates);

#endif
