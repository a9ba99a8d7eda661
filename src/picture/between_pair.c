/* What joins a pair: the nodes that carry the most current if there is one, else short paths. */
#include "picture/selection.h"

#include <math.h>

enum {
    MAX_EXTRA_HOPS = 2,        /* the most hops by which a drawn path exceeds the shortest */
    EXTRA_NODES = 4000,        /* how much further each side looks for such paths */
    DISCONNECTED_NEIGHBORS = 8 /* drawn around each side when nothing joins them */
};

static double potential_at(const nw_selection *selection, nw_node node) {
    return selection->search->algorithm->potential(selection->search, node);
}

typedef struct {
    double total;
    nw_node strongest_end; /* NW_NO_NODE if nothing flows that way */
} flow;

/* The current out of a node for a `sign` of 1, and into it for -1. */
static flow flow_at(const nw_selection *selection, nw_node node, double sign) {
    const nw_arcs *arcs = &selection->graph->out;
    const nw_row row = arcs->rows[node];
    const double potential = potential_at(selection, node);
    flow found = {0, NW_NO_NODE};
    double strongest = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const double drop = sign * (potential - potential_at(selection, arcs->ends[arc]));
        const double current = drop * nw_arc_weight(arcs, arc);
        found.total += current > 0 ? current : 0;
        if (current > strongest) {
            strongest = current;
            found.strongest_end = arcs->ends[arc];
        }
    }
    return found;
}

/* Follows the strongest current from a node until it joins the picture, within `max_length`. */
static nw_status add_current_path(nw_selection *selection, nw_node start, double sign,
                                  uint32_t max_length) {
    uint32_t length = 0;
    nw_node node = flow_at(selection, start, sign).strongest_end;
    for (; node != NW_NO_NODE && selection->number[node] == 0 && length <= max_length; length++) {
        node = flow_at(selection, node, sign).strongest_end;
    }
    for (node = start; length > 0 && length <= max_length; length--) {
        node = flow_at(selection, node, sign).strongest_end;
        NW_TRY(nw_selection_add(selection, node));
    }
    return NW_OK;
}

/* Offers the neighbours of a drawn node by the current that each exchanges with it. */
static void offer_neighbors(nw_selection *selection, nw_node node) {
    const nw_arcs *arcs = &selection->graph->out;
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const double drop = fabs(potential_at(selection, node) - potential_at(selection, end));
        if (selection->number[end] == 0) {
            nw_best_offer(&selection->best, end,
                          nw_bounds_exactly(drop * nw_arc_weight(arcs, arc)));
        }
    }
}

/* Adds the strongest edge that leaves the picture and the current path through it, repeatedly. */
static nw_status add_currents(nw_selection *selection, uint32_t limit) {
    const double least_current = 1e-3;
    nw_best_reset(&selection->best, selection->graph->allocator, limit);
    size_t offered = 0;
    while (selection->picture->nodes.count < limit) {
        for (; offered < selection->picture->nodes.count; offered++) {
            offer_neighbors(selection, selection->picture->nodes.items[offered]);
        }
        NW_TRY(selection->best.status);
        nw_entry strongest = {nw_bounds_exactly(least_current), NW_NO_NODE};
        for (size_t i = 0; i < selection->best.kept.count; i++) {
            const nw_entry neighbor = selection->best.kept.items[i];
            if (!selection->number[neighbor.node] &&
                neighbor.bounds.estimate > strongest.bounds.estimate) {
                strongest = neighbor;
            }
        }
        if (strongest.node == NW_NO_NODE) {
            break;
        }
        NW_TRY(nw_selection_add(selection, strongest.node));
        NW_TRY(add_current_path(selection, strongest.node, 1, limit));
        NW_TRY(add_current_path(selection, strongest.node, -1, limit));
    }
    return NW_OK;
}

static nw_status meet(nw_selection *selection, unsigned out, unsigned back, bool *met) {
    const nw_question *question = &selection->search->question;
    NW_TRY(nw_bfs_start(&selection->from_query, selection->graph, out, question->sources,
                        question->source_count));
    NW_TRY(nw_bfs_start(&selection->from_target, selection->graph, back, &question->target, 1));
    *met = nw_bfs_meet(&selection->from_query, &selection->from_target) != NW_NO_NODE;
    return NW_OK;
}

static void extend_search(nw_bfs *hops) {
    const size_t enough = 2 * (size_t)hops->count + EXTRA_NODES;
    while (hops->count < enough && nw_bfs_expand(hops)) {
    }
}

static uint32_t length_through(const nw_selection *selection, nw_node node) {
    return selection->from_query.found[node].depth + selection->from_target.found[node].depth;
}

/* Shorter paths first, and of those the ones that avoid hubs, which a walk takes more often. */
static nw_status add_short_paths(nw_selection *selection, uint32_t limit) {
    const nw_bfs *out = &selection->from_query;
    const nw_bfs *back = &selection->from_target;
    extend_search(&selection->from_query);
    extend_search(&selection->from_target);
    nw_best_reset(&selection->best, selection->graph->allocator, 4 * (size_t)limit);
    for (uint32_t i = 0; i < out->count; i++) {
        const nw_node node = out->queue[i];
        const bool turns_back = out->found[node].parent == back->found[node].parent;
        if (back->found[node].depth > 0 && !turns_back) {
            const double hub_share = 1 - 1.0 / (1 + selection->graph->out.rows[node].count);
            const double priority = 1 / (length_through(selection, node) + hub_share);
            nw_best_offer(&selection->best, node, nw_bounds_exactly(priority));
        }
    }
    NW_TRY(selection->best.status);
    nw_best_sort(&selection->best);
    const nw_entries *middles = &selection->best.kept;
    for (size_t i = 0; i < middles->count && selection->picture->nodes.count < limit; i++) {
        const nw_node node = middles->items[i].node;
        if (length_through(selection, node) <=
            length_through(selection, middles->items[0].node) + MAX_EXTRA_HOPS) {
            NW_TRY(nw_selection_add_path(selection, out, node, limit));
            NW_TRY(nw_selection_add_path(selection, back, node, limit));
        }
    }
    return NW_OK;
}

static nw_status add_neighbors(nw_selection *selection, nw_bfs *hops) {
    nw_bfs_expand(hops);
    for (uint32_t i = 0; i < hops->count && i <= DISCONNECTED_NEIGHBORS; i++) {
        NW_TRY(nw_selection_add(selection, hops->queue[i]));
    }
    return NW_OK;
}

nw_status nw_select_between_pair(nw_selection *selection, uint32_t limit) {
    const nw_search *search = selection->search;
    const size_t ends = selection->picture->nodes.count;
    if (search->algorithm->potential != NULL) {
        NW_TRY(add_currents(selection, limit));
    }
    if (selection->picture->nodes.count > ends) {
        return NW_OK;
    }
    const unsigned out = search->question.reversed ? NW_BACKWARD : NW_FORWARD;
    bool met = false;
    NW_TRY(meet(selection, out, NW_BOTH_WAYS ^ out, &met));
    if (!met && selection->graph->directed) {
        NW_TRY(meet(selection, NW_BOTH_WAYS, NW_BOTH_WAYS, &met));
    }
    if (met) {
        return add_short_paths(selection, limit);
    }
    NW_TRY(add_neighbors(selection, &selection->from_query));
    return add_neighbors(selection, &selection->from_target);
}
