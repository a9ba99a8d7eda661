/* What a search is asked. wasm/contract/parameters.ts has the defaults and ranges. */
#ifndef NW_QUESTION_H
#define NW_QUESTION_H

#include "graph/graph.h"

enum { NW_ANY_TYPE = 256 };

/* Values of alpha that depend on the graph. */
enum { NW_ALPHA_DEFAULT = 0, NW_ALPHA_EASY = -1, NW_ALPHA_HARD = -2 };

typedef struct {
    const nw_node *sources; /* the query: distinct nodes, at least one */
    const double *shares;   /* their weights: positive, and summing to 1 (Lemma 1.3) */
    uint32_t source_count;
    nw_node target; /* the other side of a pair, or NW_NO_NODE for a ranking */
    bool reversed;  /* a pair only: score the way from the target to the sources */
    double tolerance;
    bool cache; /* may use and keep what depends on earlier queries */

    /* Rankings. */
    uint32_t k;
    double within; /* list only nodes that score at least this well; NaN for no such limit */
    uint32_t type; /* list only nodes of this kind, or NW_ANY_TYPE */
    const uint8_t *allowed; /* a bit for each node that may be listed, or NULL for all */
    bool exclude_neighbors;
    double precision; /* the share to which listed scores must be proved, or 0 */

    /* Hitting and commute times. */
    uint32_t horizon;
    double discount;

    /* Katz, PageRank and affinity. */
    double alpha;
    double restart;
    double novelty;

    /* The spectral distance. */
    uint32_t dimensions;

    /* Methods that sample. */
    double confidence;
    double walks;
    uint64_t seed;
} nw_question;

static inline bool nw_is_of_type(const nw_graph *graph, nw_node node, uint32_t type) {
    return type == NW_ANY_TYPE || type == (graph->types != NULL ? graph->types[node] : 0U);
}

/* Whether the question's filters, by type and by attribute, let a ranking list this node. */
static inline bool nw_passes_filters(const nw_graph *graph, const nw_question *question,
                                     nw_node node) {
    return nw_is_of_type(graph, node, question->type) &&
           (question->allowed == NULL || ((question->allowed[node / 8] >> (node % 8)) & 1) != 0);
}

static inline bool nw_asks_pair(const nw_question *question) {
    return question->target != NW_NO_NODE;
}

#endif
