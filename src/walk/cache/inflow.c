#include "walk/cache/inflow.h"

#include "base/numbers.h"
#include "graph/memo.h"

#include <assert.h>

enum { MOST_STEPS = 30 };

/* Searches take turns at raising `steps`, so none of them loses work or waits for another. */
typedef struct nw_inflow_memo {
    double work; /* arcs that queries have read without it */
    uint32_t steps;
    double *inflow;     /* by node; it owns the two arrays below as well */
    double *per_degree; /* of d P^steps */
    double *next_per_degree;
    double highest;
} nw_inflow_memo;

static const nw_memo_kind memo_kind = {sizeof(nw_inflow_memo), NULL};

static nw_status begin(nw_inflow_memo *memo, const nw_graph *graph) {
    const size_t count = graph->node_count;
    memo->inflow = nw_arena_alloc(nw_memo_arena(memo), count, 3 * sizeof(double));
    if (memo->inflow == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    memo->per_degree = memo->inflow + count;
    memo->next_per_degree = memo->inflow + 2 * count;
    for (size_t node = 0; node < count; node++) {
        memo->per_degree[node] = 1;
    }
    return NW_OK;
}

const double *nw_inflow_by_node(const nw_inflow_cache *inflow, double *highest) {
    if (inflow->memo == NULL || inflow->memo->inflow == NULL) {
        return NULL;
    }
    assert(!nw_inflow_is_busy(inflow));
    *highest = inflow->memo->highest;
    return inflow->memo->inflow;
}

nw_status nw_inflow_init(nw_inflow_cache *inflow, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    *inflow = (nw_inflow_cache){.walk = walk};
    if (!nw_walk_may_cache(walk) || !graph->directed || walk->steps > MOST_STEPS) {
        return NW_OK;
    }
    nw_inflow_memo *memo = inflow->memo = nw_memo(graph, &memo_kind);
    if (memo == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (memo->inflow == NULL && memo->work >= 2.0 * graph->arc_count) {
        NW_TRY(begin(memo, graph));
    }
    return NW_OK;
}

bool nw_inflow_is_busy(const nw_inflow_cache *inflow) {
    const nw_inflow_memo *memo = inflow->memo;
    return memo != NULL && memo->inflow != NULL && memo->steps < inflow->walk->steps;
}

void nw_inflow_step(nw_inflow_cache *inflow) {
    nw_search *search = inflow->walk->search;
    const nw_graph *graph = search->graph;
    nw_inflow_memo *memo = inflow->memo;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->in.rows[node];
        double mass = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            mass += nw_arc_weight(&graph->in, arc) * memo->per_degree[graph->in.ends[arc]];
        }
        /* Lemma 3.10: rounded up, for this sum and for the strength that divides it. */
        const nw_row out = graph->out.rows[node];
        mass = (mass + row.count * NW_UNDERFLOW_GUARD) *
               (1 + nw_rounding_error(8.0 + row.count + out.count));
        memo->next_per_degree[node] = out.count > 0 ? mass / out.strength + NW_UNDERFLOW_GUARD : 0;
        memo->inflow[node] = nw_max(memo->inflow[node], mass);
        memo->highest = nw_max(memo->highest, mass);
    }
    double *const done = memo->per_degree;
    memo->per_degree = memo->next_per_degree;
    memo->next_per_degree = done;
    memo->steps++;
    search->work += graph->arc_count;
}

void nw_inflow_free(nw_inflow_cache *inflow) {
    if (inflow->memo != NULL) {
        inflow->memo->work += (double)inflow->walk->search->work;
    }
}
