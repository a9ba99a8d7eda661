#include "picture/selection.h"

nw_status nw_selection_add(nw_selection *selection, nw_node node) {
    nw_picture *picture = selection->picture;
    if (selection->number[node] == 0) {
        NW_TRY(NW_RESERVE(selection->graph->allocator, &picture->nodes, picture->nodes.count + 1));
        picture->nodes.items[picture->nodes.count++] = node;
        selection->number[node] = (uint32_t)picture->nodes.count;
    }
    return NW_OK;
}

nw_status nw_selection_add_path(nw_selection *selection, const nw_bfs *hops, nw_node node,
                                size_t max_length) {
    const bool fits = hops->found[node].depth <= max_length;
    for (; fits && node != NW_NO_NODE; node = hops->found[node].parent) {
        NW_TRY(nw_selection_add(selection, node));
    }
    return NW_OK;
}
