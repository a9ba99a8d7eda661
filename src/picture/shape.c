#include "picture/shape.h"

static nw_status start_at_query(nw_bfs *hops, const nw_search *search) {
    const nw_question *question = &search->question;
    return nw_bfs_start(hops, search->graph, NW_BOTH_WAYS, question->sources,
                        question->source_count);
}

static bool is_explored(const void *places, nw_node node) {
    return ((const nw_place *)places)[node].reached != 0;
}

nw_status nw_find_from_query(const nw_search *search, nw_bfs *hops, nw_node node) {
    if (hops->found == NULL) {
        NW_TRY(start_at_query(hops, search));
        hops->admits = is_explored;
        hops->context = search->region.places;
    }
    if (!nw_bfs_seek(hops, node) && hops->admits != NULL) {
        NW_TRY(start_at_query(hops, search));
        nw_bfs_seek(hops, node);
    }
    return NW_OK;
}

static nw_status count_by_hops(const nw_search *search, nw_bfs *hops, nw_hop_counts *counts) {
    const nw_node *nodes = search->region.nodes;
    NW_TRY(nw_find_from_query(search, hops, nodes[0]));
    /* All are found before any is counted, in case the search has to start over. */
    for (uint32_t i = 1; i < search->answer.explored.nodes; i++) {
        NW_TRY(nw_find_from_query(search, hops, nodes[i]));
    }
    for (uint32_t i = 0; i < search->answer.explored.nodes; i++) {
        if (nw_bfs_seek(hops, nodes[i])) {
            const uint32_t depth = hops->found[nodes[i]].depth;
            NW_TRY(NW_RESERVE(search->graph->allocator, counts, depth));
            while (counts->count < depth) {
                counts->items[counts->count++] = (nw_hop_count){0};
            }
            counts->items[depth - 1].explored++;
        }
    }
    for (size_t i = 0; i < search->answer.results.count; i++) {
        const uint32_t depth = hops->found[search->answer.results.items[i].node].depth;
        if (depth > 0 && depth <= counts->count) {
            counts->items[depth - 1].ranked++;
        }
    }
    return NW_OK;
}

nw_status nw_search_shape(const nw_search *search, nw_hop_counts *counts) {
    nw_bfs hops = {0};
    const nw_status status = count_by_hops(search, &hops, counts);
    nw_bfs_free(&hops);
    return status;
}

static nw_status meet(const nw_search *search, nw_bfs sides[2], bool *connected) {
    NW_TRY(start_at_query(&sides[0], search));
    NW_TRY(nw_bfs_start(&sides[1], search->graph, NW_BOTH_WAYS, &search->question.target, 1));
    *connected = nw_bfs_meet(&sides[0], &sides[1]) != NW_NO_NODE;
    return NW_OK;
}

nw_status nw_search_connected(const nw_search *search, bool *connected) {
    const nw_entries *list = &search->ranking.kept;
    *connected = search->answer.guarantee == NW_CERTAIN && list->count == 1 &&
                 list->items[0].bounds.lower > 0;
    if (*connected) {
        return NW_OK;
    }
    nw_bfs sides[2] = {0};
    const nw_status status = meet(search, sides, connected);
    nw_bfs_free(&sides[0]);
    nw_bfs_free(&sides[1]);
    return status;
}
