/* Around a query: the closest explored nodes, a share of the boundary, and what links them up. */
#include "picture/selection.h"

/* So that one hub's leaves do not stand for the whole boundary. */
enum { BOUNDARY_PER_NODE = 3 };

static void consider(const nw_selection *selection, nw_best *best, nw_node node) {
    const double closeness = nw_region_closeness(&selection->search->region, node);
    if (closeness >= nw_best_cutoff(best) && selection->number[node] == 0) {
        nw_best_offer(best, node, nw_bounds_exactly(closeness));
    }
}

static nw_status add_best(nw_selection *selection) {
    NW_TRY(selection->best.status);
    nw_best_sort(&selection->best);
    for (size_t i = 0; i < selection->best.kept.count; i++) {
        NW_TRY(nw_selection_add(selection, selection->best.kept.items[i].node));
    }
    return NW_OK;
}

static nw_status add_closest(nw_selection *selection, size_t count, bool boundary_only) {
    const nw_region *region = &selection->search->region;
    nw_best_reset(&selection->best, selection->graph->allocator, count);
    for (uint32_t i = 0; i < selection->search->answer.explored.nodes && count > 0; i++) {
        if (region->closeness[i] >= nw_best_cutoff(&selection->best) &&
            (!boundary_only || nw_region_on_boundary(region, region->nodes[i]))) {
            consider(selection, &selection->best, region->nodes[i]);
        }
    }
    return add_best(selection);
}

static size_t boundary_count(const nw_selection *selection) {
    size_t count = 0;
    for (size_t i = 0; i < selection->picture->nodes.count; i++) {
        count +=
            nw_region_on_boundary(&selection->search->region, selection->picture->nodes.items[i]);
    }
    return count;
}

static void consider_boundary_beside(nw_selection *selection, const nw_arcs *arcs, nw_node node) {
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (nw_region_on_boundary(&selection->search->region, arcs->ends[arc])) {
            consider(selection, &selection->local_best, arcs->ends[arc]);
        }
    }
}

static nw_status add_boundary(nw_selection *selection, uint32_t share) {
    nw_best_reset(&selection->best, selection->graph->allocator, share + 1);
    for (size_t i = 0; i < selection->picture->nodes.count; i++) {
        nw_best_reset(&selection->local_best, selection->graph->allocator, BOUNDARY_PER_NODE);
        consider_boundary_beside(selection, &selection->graph->out,
                                 selection->picture->nodes.items[i]);
        if (selection->graph->directed) {
            consider_boundary_beside(selection, &selection->graph->in,
                                     selection->picture->nodes.items[i]);
        }
        NW_TRY(selection->local_best.status);
        for (size_t j = 0; j < selection->local_best.kept.count; j++) {
            consider(selection, &selection->best, selection->local_best.kept.items[j].node);
        }
    }
    return add_best(selection);
}

/* `entry_of` has a zero for each chosen node, and so an empty path for one that none reaches. */
static nw_status add_paths(nw_selection *selection, uint32_t *entry_of) {
    nw_hop_tree *tree = &selection->tree;
    const size_t chosen = selection->picture->nodes.count;
    for (size_t i = 0; i < chosen; i++) {
        nw_hop_tree_unmark(tree, selection->picture->nodes.items[i]);
    }
    for (uint32_t at = 0; at < tree->count; at++) {
        const nw_node node = tree->entries[at].node;
        if (!nw_hop_tree_has(tree, node) && selection->number[node] > 0) {
            entry_of[selection->number[node] - 1] = at;
        }
    }
    for (size_t i = 0; i < chosen; i++) {
        nw_hop_entry entry = tree->entries[entry_of[i]];
        const bool fits = selection->picture->nodes.count + entry.hops < 2 * chosen + 32;
        while (fits && entry.hops > 0) {
            entry = tree->entries[entry.parent];
            NW_TRY(nw_selection_add(selection, entry.node));
        }
    }
    return NW_OK;
}

/* Adds a shortest path to the query for every node. Most run through the picture as it is. */
static nw_status add_paths_to_query(nw_selection *selection) {
    const nw_allocator *allocator = selection->graph->allocator;
    uint32_t *entry_of =
        nw_alloc_zeroed(allocator, selection->picture->nodes.count, sizeof *entry_of);
    const nw_status status = entry_of != NULL ? add_paths(selection, entry_of) : NW_OUT_OF_MEMORY;
    nw_free(allocator, entry_of);
    return status;
}

nw_status nw_select_around_query(nw_selection *selection, uint32_t limit) {
    const bool all_fit = selection->search->answer.explored.nodes <= limit;
    const uint32_t boundary_share = all_fit ? 0 : limit / 5;
    const size_t taken = selection->picture->nodes.count + boundary_share;
    NW_TRY(add_closest(selection, taken < limit ? limit - taken : 0, false));
    if (!all_fit) {
        NW_TRY(add_boundary(selection, boundary_share));
        /* After a wide search the boundary lies far beyond the closest nodes. */
        NW_TRY(add_closest(selection,
                           boundary_count(selection) < boundary_share / 4 ? boundary_share / 4 : 0,
                           true));
    }
    return add_paths_to_query(selection);
}
