#include "picture/shape.h"

#include "graph/traverse/bfs.h"

static bool is_explored(const nw_search *search, nw_node node) {
    const uint32_t reached = search->region.places[node].reached;
    return reached != 0 && reached <= search->answer.rounds;
}

nw_status nw_count_by_hops(nw_hop_tree *tree, nw_hop_counts *counts) {
    const nw_search *search = tree->search;
    const bool has_only_explored = tree->has_all && tree->count == search->answer.explored.nodes;
    for (size_t i = 0; i < search->answer.results.count; i++) {
        nw_hop_tree_unmark(tree, search->answer.results.items[i].node);
    }
    for (uint32_t i = 0; i < tree->count; i++) {
        const nw_hop_entry entry = tree->entries[i];
        if (!has_only_explored && !is_explored(search, entry.node)) {
            continue;
        }
        NW_TRY(NW_RESERVE(search->graph->allocator, counts, entry.hops + 1));
        while (counts->count <= entry.hops) {
            counts->items[counts->count++] = (nw_hop_count){0};
        }
        counts->items[entry.hops].explored++;
        counts->items[entry.hops].ranked += !nw_hop_tree_has(tree, entry.node);
    }
    return NW_OK;
}

static nw_status meet(const nw_search *search, nw_bfs sides[2], bool *connected) {
    const nw_question *question = &search->question;
    NW_TRY(nw_bfs_start(&sides[0], search->graph, NW_BOTH_WAYS, question->sources,
                        question->source_count));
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
