#include "laplacian/directed/chain.h"

#include "graph/memo.h"
#include "linear/components.h"

typedef struct {
    nw_node *order;
    uint32_t *sizes;
    nw_chain_node *at;
} chains;

static const nw_memo_kind chains_kind = {sizeof(chains), NULL};

static nw_status find_chains(const nw_graph *graph, void *memo, nw_arena *arena) {
    chains *all = memo;
    const uint32_t count = graph->node_count;
    all->order = nw_arena_alloc(arena, count, sizeof *all->order);
    all->sizes = nw_arena_alloc(arena, count, sizeof *all->sizes);
    all->at = nw_arena_alloc(arena, count, sizeof *all->at);
    NW_TRY(arena->status);
    NW_TRY(nw_strong_components(graph, all->order, all->sizes));
    for (uint32_t i = 0, first = 0; i < count; i++) {
        first = i == first + all->sizes[first] ? i : first;
        all->at[all->order[i]].component = first;
    }
    for (nw_node node = 0; node < count; node++) {
        const nw_row row = graph->out.rows[node];
        nw_chain_node *own = &all->at[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = graph->out.ends[arc];
            if (all->at[end].component == own->component) {
                own->degree += nw_arc_weight(&graph->out, arc);
                own->diagonal += end != node ? nw_arc_weight(&graph->out, arc) : 0;
            }
        }
    }
    return NW_OK;
}

nw_status nw_chain_of(nw_graph *graph, nw_node node, nw_chain *chain) {
    const chains *all = nw_memo_built(graph, &chains_kind, find_chains);
    if (all == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const uint32_t first = all->at[node].component;
    *chain = (nw_chain){.graph = graph,
                        .at = all->at,
                        .nodes = all->order + first,
                        .component = first,
                        .size = all->sizes[first]};
    for (uint32_t i = 0; i < chain->size; i++) {
        const uint32_t out = graph->out.rows[chain->nodes[i]].count;
        const uint32_t in = graph->in.rows[chain->nodes[i]].count;
        const uint32_t wider = out > in ? out : in;
        chain->arcs += out;
        chain->widest_row = wider > chain->widest_row ? wider : chain->widest_row;
    }
    return NW_OK;
}
