/* What pairs and rankings share: the query's component, and how entries of L⁺ become scores. */
#ifndef NW_CIRCUIT_H
#define NW_CIRCUIT_H

#include "laplacian/laplacian.h"
#include "laplacian/solve/solver.h"

/* Taken off the estimate for a node without a solve, so that a solved node wins a tie. */
#define NW_TIE_MARGIN 0.004

typedef struct {
    nw_search search;
    nw_circuit_measure measure;
    nw_graph *graph; /* the search's, or a copy in which its sources are shorted */
    nw_node query;
    nw_node target;    /* of a pair: the query, if it is one of the sources */
    bool needs_solves; /* false when the score is plain: 0, 1 or infinite */
    nw_component component;
    double separation_bound;
    nw_solver solvers[2];
} nw_circuit;

/* Sets the scale and the slack, and finds the component. */
nw_status nw_circuit_start(nw_circuit *circuit);

/* Readies `count` solvers. Each iteration reads the whole component, so it all becomes explored. */
nw_status nw_circuit_connect(nw_circuit *circuit, unsigned count);

/* L⁺(node, node) is at least this, and so is any resistance to the node. */
double nw_circuit_least_diagonal(const nw_circuit *circuit, nw_node node);

/* bᵀL⁺b for the iterate's right-hand side: an entry of the diagonal, or a resistance. */
nw_bounds nw_circuit_diagonal(const nw_circuit *circuit, const nw_iterate *iterate);

/* Closeness from a positive resistance, or from a commute or hitting time over the volume. */
nw_bounds nw_circuit_reciprocal(const nw_circuit *circuit, nw_bounds resistance);

/* Bounds on an entry of L⁺, or 0 if they leave room for nothing else (Lemma 6.12). */
static inline nw_bounds nw_circuit_snap(const nw_circuit *circuit, nw_bounds entry) {
    const bool is_zero =
        -circuit->separation_bound < entry.lower && entry.upper < circuit->separation_bound;
    return is_zero ? nw_bounds_exactly(0) : entry;
}

/* From L⁺(q,j), and the positive L⁺(q,q) and L⁺(j,j). */
nw_bounds nw_circuit_cosine(nw_bounds entry, nw_bounds first, nw_bounds second);

/* From L⁺(q,j). */
nw_bounds nw_circuit_diffusion(const nw_circuit *circuit, nw_node node, nw_bounds entry);

/* From the solves for a pair, as pair.c lists them. A resistance reads only `b`. */
nw_bounds nw_circuit_closeness(const nw_circuit *circuit, const nw_iterate *a, const nw_iterate *b);

/* Whether intervals as narrow as this are enough to prove any ranking. */
bool nw_circuit_is_narrow(const nw_circuit *circuit, nw_bounds closeness);

/* `bounds` with none of its parts below `least`, which is known to hold. */
nw_bounds nw_at_least(nw_bounds bounds, double least);

/* The only round of a search that needs no solve: an empty list, or a pair of this closeness. */
nw_status nw_publish_plainly(nw_search *search, double closeness);

#endif
