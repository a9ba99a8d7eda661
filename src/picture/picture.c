#include "graph/scratch.h"
#include "picture/selection.h"

/* Paths read best when there are far fewer nodes than a neighbourhood can show. */
enum { PAIR_SHARE = 5 };

static nw_status add_edges(nw_selection *selection) {
    const nw_arcs *arcs = &selection->graph->out;
    nw_picture *picture = selection->picture;
    for (uint32_t source = 0; source < picture->nodes.count; source++) {
        const nw_row row = arcs->rows[picture->nodes.items[source]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const uint32_t number = selection->number[arcs->ends[arc]];
            if (number > (selection->graph->directed ? 0 : source)) {
                NW_TRY(NW_RESERVE(selection->graph->allocator, &picture->edges,
                                  picture->edges.count + 3));
                picture->edges.items[picture->edges.count++] = source;
                picture->edges.items[picture->edges.count++] = number - 1;
                picture->edges.items[picture->edges.count++] = nw_arc_weight(arcs, arc);
            }
        }
    }
    return NW_OK;
}

static nw_status select_all(nw_selection *selection, uint32_t limit, nw_hop_counts *counts) {
    const nw_search *search = selection->search;
    NW_TRY(nw_hop_tree_grow(&selection->tree, search));
    NW_TRY(nw_count_by_hops(&selection->tree, counts));
    for (uint32_t i = 0; i < search->question.source_count && i < limit; i++) {
        NW_TRY(nw_selection_add(selection, search->question.sources[i]));
    }
    for (size_t i = 0; i < search->answer.results.count && i < limit; i++) {
        NW_TRY(nw_selection_add(selection, search->answer.results.items[i].node));
    }
    NW_TRY(nw_asks_pair(&search->question) ? nw_select_between_pair(selection, limit / PAIR_SHARE)
                                           : nw_select_around_query(selection, limit));
    return add_edges(selection);
}

nw_status nw_picture_select(const nw_search *search, uint32_t limit, nw_picture *picture,
                            nw_hop_counts *counts) {
    nw_selection selection = {.search = search, .graph = search->graph, .picture = picture};
    selection.number = nw_scratch_zeroed(selection.graph, sizeof *selection.number);
    if (selection.number == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const nw_status status = select_all(&selection, limit, counts);
    for (size_t i = 0; i < picture->nodes.count; i++) {
        selection.number[picture->nodes.items[i]] = 0;
    }
    nw_scratch_give(selection.graph, selection.number);
    nw_hop_tree_free(&selection.tree);
    nw_best_free(&selection.best);
    nw_best_free(&selection.local_best);
    nw_bfs_free(&selection.from_query);
    nw_bfs_free(&selection.from_target);
    return status;
}

void nw_picture_free(const nw_allocator *allocator, nw_picture *picture) {
    nw_free(allocator, picture->nodes.items);
    nw_free(allocator, picture->edges.items);
}
