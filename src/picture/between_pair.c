/* What joins a pair: the nodes that carry the most current if there is one, else short paths. */
#include "picture/canvas.h"

#include <math.h>

enum {
    DETOUR = 2,         /* the most hops by which a drawn path exceeds the shortest */
    SPARE_NODES = 4000, /* how much further each side looks for such paths */
    LONE_NEIGHBORS = 8  /* drawn around each side when nothing joins them */
};

static double potential_at(const nw_canvas *canvas, nw_node node) {
    return canvas->search->algorithm->potential(canvas->search, node);
}

typedef struct {
    double total;
    nw_node strongest_end; /* NW_NO_NODE if nothing flows that way */
} flow;

/* The current out of a node for a `sign` of 1, and into it for -1. */
static flow flow_at(const nw_canvas *canvas, nw_node node, double sign) {
    const nw_arcs *arcs = &canvas->graph->out;
    const nw_row row = arcs->rows[node];
    const double potential = potential_at(canvas, node);
    flow found = {0, NW_NO_NODE};
    double strongest = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const double drop = sign * (potential - potential_at(canvas, arcs->ends[arc]));
        const double current = drop * nw_arc_weight(arcs, arc);
        found.total += current > 0 ? current : 0;
        if (current > strongest) {
            strongest = current;
            found.strongest_end = arcs->ends[arc];
        }
    }
    return found;
}

/* Follows the strongest current from a node until it joins the picture, if that is soon enough. */
static nw_status add_stream(nw_canvas *canvas, nw_node start, double sign, uint32_t room) {
    uint32_t length = 0;
    nw_node node = flow_at(canvas, start, sign).strongest_end;
    for (; node != NW_NO_NODE && canvas->number[node] == 0 && length <= room; length++) {
        node = flow_at(canvas, node, sign).strongest_end;
    }
    for (node = start; length > 0 && length <= room; length--) {
        node = flow_at(canvas, node, sign).strongest_end;
        NW_TRY(nw_canvas_add(canvas, node));
    }
    return NW_OK;
}

/* Offers the neighbours of a drawn node by the current that each exchanges with it. */
static void offer_branches(nw_canvas *canvas, nw_node node) {
    const nw_arcs *arcs = &canvas->graph->out;
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const double drop = fabs(potential_at(canvas, node) - potential_at(canvas, end));
        if (canvas->number[end] == 0) {
            nw_best_offer(&canvas->best, end, nw_bounds_exactly(drop * nw_arc_weight(arcs, arc)));
        }
    }
}

/* Adds the strongest edge that leaves the picture and the stream it lies on, again and again. */
static nw_status add_currents(nw_canvas *canvas, uint32_t limit) {
    const double faintest = 1e-3;
    nw_best_reset(&canvas->best, canvas->graph->allocator, limit);
    size_t offered = 0;
    while (canvas->picture->nodes.count < limit) {
        for (; offered < canvas->picture->nodes.count; offered++) {
            offer_branches(canvas, canvas->picture->nodes.items[offered]);
        }
        NW_TRY(canvas->best.status);
        nw_entry strongest = {nw_bounds_exactly(faintest), NW_NO_NODE};
        for (size_t i = 0; i < canvas->best.kept.count; i++) {
            const nw_entry branch = canvas->best.kept.items[i];
            if (!canvas->number[branch.node] &&
                branch.bounds.estimate > strongest.bounds.estimate) {
                strongest = branch;
            }
        }
        if (strongest.node == NW_NO_NODE) {
            break;
        }
        NW_TRY(nw_canvas_add(canvas, strongest.node));
        NW_TRY(add_stream(canvas, strongest.node, 1, limit));
        NW_TRY(add_stream(canvas, strongest.node, -1, limit));
    }
    return NW_OK;
}

static nw_status meet(nw_canvas *canvas, unsigned out, unsigned back, bool *met) {
    const nw_question *question = &canvas->search->question;
    NW_TRY(nw_hops_start(&canvas->from_query, canvas->graph, out, question->sources,
                         question->source_count));
    NW_TRY(nw_hops_start(&canvas->from_target, canvas->graph, back, &question->target, 1));
    *met = nw_hops_meet(&canvas->from_query, &canvas->from_target) != NW_NO_NODE;
    return NW_OK;
}

static void look_further(nw_hops *hops) {
    const size_t enough = 2 * (size_t)hops->count + SPARE_NODES;
    while (hops->count < enough && nw_hops_expand(hops)) {
    }
}

static uint32_t length_through(const nw_canvas *canvas, nw_node node) {
    return canvas->from_query.found[node].depth + canvas->from_target.found[node].depth;
}

/* Shorter paths first, and of those the ones that avoid hubs, as a walk is likelier to take them.
 */
static nw_status add_short_paths(nw_canvas *canvas, uint32_t limit) {
    const nw_hops *out = &canvas->from_query;
    const nw_hops *back = &canvas->from_target;
    look_further(&canvas->from_query);
    look_further(&canvas->from_target);
    nw_best_reset(&canvas->best, canvas->graph->allocator, 4 * (size_t)limit);
    for (uint32_t i = 0; i < out->count; i++) {
        const nw_node node = out->queue[i];
        const bool turns_back = out->found[node].parent == back->found[node].parent;
        if (back->found[node].depth > 0 && !turns_back) {
            const double hub_share = 1 - 1.0 / (1 + canvas->graph->out.rows[node].count);
            const double merit = 1 / (length_through(canvas, node) + hub_share);
            nw_best_offer(&canvas->best, node, nw_bounds_exactly(merit));
        }
    }
    NW_TRY(canvas->best.status);
    nw_best_sort(&canvas->best);
    const nw_entries *middles = &canvas->best.kept;
    for (size_t i = 0; i < middles->count && canvas->picture->nodes.count < limit; i++) {
        const nw_node node = middles->items[i].node;
        if (length_through(canvas, node) <=
            length_through(canvas, middles->items[0].node) + DETOUR) {
            NW_TRY(nw_canvas_add_path(canvas, out, node, limit));
            NW_TRY(nw_canvas_add_path(canvas, back, node, limit));
        }
    }
    return NW_OK;
}

static nw_status add_surroundings(nw_canvas *canvas, nw_hops *hops) {
    nw_hops_expand(hops);
    for (uint32_t i = 0; i < hops->count && i <= LONE_NEIGHBORS; i++) {
        NW_TRY(nw_canvas_add(canvas, hops->queue[i]));
    }
    return NW_OK;
}

nw_status nw_choose_between_pair(nw_canvas *canvas, uint32_t limit) {
    const nw_search *search = canvas->search;
    const size_t ends = canvas->picture->nodes.count;
    if (search->algorithm->potential != NULL) {
        NW_TRY(add_currents(canvas, limit));
    }
    if (canvas->picture->nodes.count > ends) {
        return NW_OK;
    }
    const unsigned out = search->question.reversed ? NW_BACKWARD : NW_FORWARD;
    bool met = false;
    NW_TRY(meet(canvas, out, NW_BOTH_WAYS ^ out, &met));
    if (!met && canvas->graph->directed) {
        NW_TRY(meet(canvas, NW_BOTH_WAYS, NW_BOTH_WAYS, &met));
    }
    if (met) {
        return add_short_paths(canvas, limit);
    }
    NW_TRY(add_surroundings(canvas, &canvas->from_query));
    return add_surroundings(canvas, &canvas->from_target);
}
