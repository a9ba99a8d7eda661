#include "walk/cache/inflow.h"

#include "base/numbers.h"
#include "graph/memo.h"

enum { MOST_STEPS = 30 };

/* Searches take turns at raising `steps`, so none of them loses work or waits for another. */
typedef struct nw_inflow_memo {
    double spent;
    uint32_t steps;
    double *inflow; /* by node; it owns the two arrays below as well */
    double *level;  /* of d P^steps */
    double *next_level;
    double highest;
} nw_inflow_memo;

static void release(const nw_allocator *allocator, void *memo) {
    nw_free(allocator, ((nw_inflow_memo *)memo)->inflow);
}

static const nw_memo_kind memo_kind = {sizeof(nw_inflow_memo), release};

static nw_status begin(nw_inflow_memo *memo, const nw_graph *graph) {
    const size_t count = graph->node_count;
    memo->inflow = nw_alloc_zeroed(graph->allocator, count, 3 * sizeof(double));
    if (memo->inflow == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    memo->level = memo->inflow + count;
    memo->next_level = memo->inflow + 2 * count;
    for (size_t node = 0; node < count; node++) {
        memo->level[node] = 1;
    }
    return NW_OK;
}

static void take_if_ready(nw_inflow *inflow) {
    if (inflow->memo->inflow != NULL && !nw_inflow_is_busy(inflow)) {
        inflow->by_node = inflow->memo->inflow;
        inflow->highest = inflow->memo->highest;
    }
}

nw_status nw_inflow_init(nw_inflow *inflow, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    *inflow = (nw_inflow){.walk = walk};
    if (!nw_walk_may_cache(walk) || !graph->directed || walk->steps > MOST_STEPS) {
        return NW_OK;
    }
    nw_inflow_memo *memo = inflow->memo = nw_memo(graph, &memo_kind);
    if (memo == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (memo->inflow == NULL && memo->spent >= 2.0 * graph->arc_count) {
        NW_TRY(begin(memo, graph));
    }
    take_if_ready(inflow);
    return NW_OK;
}

bool nw_inflow_is_busy(const nw_inflow *inflow) {
    const nw_inflow_memo *memo = inflow->memo;
    return memo != NULL && memo->inflow != NULL && memo->steps < inflow->walk->steps;
}

void nw_inflow_step(nw_inflow *inflow) {
    nw_search *search = inflow->walk->search;
    const nw_graph *graph = search->graph;
    nw_inflow_memo *memo = inflow->memo;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->in.rows[node];
        double mass = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            mass += nw_arc_weight(&graph->in, arc) * memo->level[graph->in.ends[arc]];
        }
        const double strength = graph->out.rows[node].strength;
        memo->next_level[node] = strength > 0 ? mass / strength : 0;
        memo->inflow[node] = nw_max(memo->inflow[node], mass);
        memo->highest = nw_max(memo->highest, mass);
    }
    double *const done = memo->level;
    memo->level = memo->next_level;
    memo->next_level = done;
    memo->steps++;
    search->work += graph->arc_count;
    take_if_ready(inflow);
}

void nw_inflow_free(nw_inflow *inflow) {
    if (inflow->memo != NULL) {
        inflow->memo->spent += (double)inflow->walk->search->work;
    }
}
