#include "picture/shape.h"

#include "graph/hops.h"

static nw_status start_at_query(nw_hops *hops, const nw_search *search) {
    const nw_question *question = &search->question;
    return nw_hops_start(hops, search->graph, NW_BOTH_WAYS, question->sources,
                         question->source_count);
}

static nw_status count_rings(const nw_search *search, nw_hops *hops, nw_rings *rings) {
    NW_TRY(start_at_query(hops, search));
    for (uint32_t i = 0; i < search->answer.explored.nodes; i++) {
        const nw_node node = search->region.nodes[i];
        if (nw_hops_seek(hops, node)) {
            const uint32_t depth = hops->found[node].depth;
            NW_TRY(NW_RESERVE(search->graph->allocator, rings, depth));
            while (rings->count < depth) {
                rings->items[rings->count++] = (nw_ring){0};
            }
            rings->items[depth - 1].explored++;
        }
    }
    for (size_t i = 0; i < search->answer.results.count; i++) {
        const uint32_t depth = hops->found[search->answer.results.items[i].node].depth;
        if (depth > 0 && depth <= rings->count) {
            rings->items[depth - 1].ranked++;
        }
    }
    return NW_OK;
}

nw_status nw_search_shape(const nw_search *search, nw_rings *rings) {
    nw_hops hops = {0};
    const nw_status status = count_rings(search, &hops, rings);
    nw_hops_free(&hops);
    return status;
}

static nw_status meet(const nw_search *search, nw_hops sides[2], bool *connected) {
    NW_TRY(start_at_query(&sides[0], search));
    NW_TRY(nw_hops_start(&sides[1], search->graph, NW_BOTH_WAYS, &search->question.target, 1));
    *connected = nw_hops_meet(&sides[0], &sides[1]) != NW_NO_NODE;
    return NW_OK;
}

nw_status nw_search_connected(const nw_search *search, bool *connected) {
    const nw_entries *list = &search->ranking.kept;
    *connected = search->answer.guarantee == NW_CERTAIN && list->count == 1 &&
                 list->items[0].bounds.lower > 0;
    if (*connected) {
        return NW_OK;
    }
    nw_hops sides[2] = {0};
    const nw_status status = meet(search, sides, connected);
    nw_hops_free(&sides[0]);
    nw_hops_free(&sides[1]);
    return status;
}
