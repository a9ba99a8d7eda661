/* Searches and their answers, for wasm/binding/search.ts. */
#include "search/search.h"
#include "export.h"

/* The numbers of a question, in the order of SETTINGS in wasm/binding/search.ts. */
typedef struct {
    double source_count;
    double target;
    double reversed;
    double tolerance;
    double cache;
    double k;
    double within;
    double type;
    double exclude_neighbors;
    double horizon;
    double discount;
    double alpha;
    double restart;
    double confidence;
    double walks;
    double seed;
} settings;

/* Filled for JavaScript, in the order of Standing in wasm/binding/search.ts. */
typedef struct {
    double rounds;
    double finished;
    double converged;
    double guarantee;
    double unlisted;
    double result_count;
    double explored_nodes;
    double boundary_nodes;
    double explored_edges;
    double work;
    double alpha;
    double limit;
} standing;

const nw_method *NW_EXPORT(method_find)(const char *measure, const char *method) {
    return nw_method_find(measure, method);
}

nw_status NW_EXPORT(search_start)(nw_graph *graph, const nw_method *method, const nw_node *sources,
                                  const double *shares, const settings *given,
                                  nw_search **started) {
    const nw_question question = {
        .sources = sources,
        .shares = shares,
        .source_count = (uint32_t)given->source_count,
        .target = given->target < 0 ? NW_NO_NODE : (nw_node)given->target,
        .reversed = given->reversed != 0,
        .tolerance = given->tolerance,
        .cache = given->cache != 0,
        .k = (uint32_t)given->k,
        .within = given->within,
        .type = given->type < 0 ? NW_ANY_TYPE : (uint32_t)given->type,
        .exclude_neighbors = given->exclude_neighbors != 0,
        .horizon = (uint32_t)given->horizon,
        .discount = given->discount,
        .alpha = given->alpha,
        .restart = given->restart,
        .confidence = given->confidence,
        .walks = given->walks,
        .seed = (uint64_t)given->seed,
    };
    return nw_search_start(graph, method, &question, started);
}

nw_status NW_EXPORT(search_advance)(nw_search *search, uint32_t budget) {
    return nw_search_advance(search, budget);
}

/* Valid until the next call. */
const standing *NW_EXPORT(search_standing)(const nw_search *search) {
    static standing now;
    const nw_answer *answer = &search->answer;
    now = (standing){
        .rounds = answer->rounds,
        .finished = answer->finished,
        .converged = answer->converged,
        .guarantee = answer->guarantee,
        .unlisted = answer->unlisted,
        .result_count = (double)answer->results.count,
        .explored_nodes = answer->explored.nodes,
        .boundary_nodes = answer->explored.boundary,
        .explored_edges = answer->explored.edges,
        .work = (double)search->work,
        .alpha = answer->alpha,
        .limit = answer->limit,
    };
    return &now;
}

_Static_assert(sizeof(nw_entry) == 4 * sizeof(double), "JavaScript reads entries in place");

const nw_entry *NW_EXPORT(search_results)(const nw_search *search) {
    return search->answer.results.items;
}

void NW_EXPORT(search_free)(nw_search *search) {
    nw_search_free(search);
}
