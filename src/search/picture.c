#include "search/picture.h"

#include "graph/hops.h"
#include "graph/scratch.h"

/* So that one hub's leaves do not stand for the whole boundary. */
enum { BOUNDARY_PER_NODE = 3 };

typedef struct {
    const nw_search *search;
    nw_graph *graph;
    nw_picture *picture;
    uint32_t *number; /* by node: its index in the picture + 1, or 0 */
    nw_best best;
    nw_best local_best;
    nw_hops hops;
} chooser;

static nw_status add(chooser *c, nw_node node) {
    nw_picture *picture = c->picture;
    if (c->number[node] == 0) {
        NW_TRY(NW_RESERVE(c->graph->allocator, &picture->nodes, picture->nodes.count + 1));
        picture->nodes.items[picture->nodes.count++] = node;
        c->number[node] = (uint32_t)picture->nodes.count;
    }
    return NW_OK;
}

static nw_status add_entries(chooser *c, const nw_entries *entries, size_t limit) {
    for (size_t i = 0; i < entries->count && i < limit; i++) {
        NW_TRY(add(c, entries->items[i].node));
    }
    return NW_OK;
}

static void consider(const chooser *c, nw_best *best, nw_node node) {
    const double closeness = c->search->region.places[node].closeness;
    if (c->number[node] == 0 && closeness >= nw_best_bar(best)) {
        nw_best_offer(best, node, nw_bounds_exactly(closeness));
    }
}

static nw_status add_best(chooser *c) {
    NW_TRY(c->best.status);
    nw_best_sort(&c->best);
    return add_entries(c, &c->best.kept, SIZE_MAX);
}

static nw_status add_closest(chooser *c, size_t count, bool boundary_only) {
    const nw_region *region = &c->search->region;
    nw_best_reset(&c->best, c->graph->allocator, count);
    for (uint32_t i = 0; i < c->search->answer.explored.nodes && count > 0; i++) {
        if (!boundary_only || nw_region_on_boundary(region, region->nodes[i])) {
            consider(c, &c->best, region->nodes[i]);
        }
    }
    return add_best(c);
}

static size_t boundary_count(const chooser *c) {
    size_t count = 0;
    for (size_t i = 0; i < c->picture->nodes.count; i++) {
        count += nw_region_on_boundary(&c->search->region, c->picture->nodes.items[i]);
    }
    return count;
}

static void consider_boundary_beside(chooser *c, const nw_arcs *arcs, nw_node node) {
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (nw_region_on_boundary(&c->search->region, arcs->ends[arc])) {
            consider(c, &c->local_best, arcs->ends[arc]);
        }
    }
}

static nw_status add_boundary(chooser *c, uint32_t share) {
    nw_best_reset(&c->best, c->graph->allocator, share + 1);
    for (size_t i = 0; i < c->picture->nodes.count; i++) {
        nw_best_reset(&c->local_best, c->graph->allocator, BOUNDARY_PER_NODE);
        consider_boundary_beside(c, &c->graph->out, c->picture->nodes.items[i]);
        if (c->graph->directed) {
            consider_boundary_beside(c, &c->graph->in, c->picture->nodes.items[i]);
        }
        NW_TRY(c->local_best.status);
        for (size_t j = 0; j < c->local_best.kept.count; j++) {
            consider(c, &c->best, c->local_best.kept.items[j].node);
        }
    }
    return add_best(c);
}

/* Adds a shortest path to the query for every node. Most run through the picture as it is. */
static nw_status add_links(chooser *c) {
    const nw_question *question = &c->search->question;
    NW_TRY(nw_hops_init(&c->hops, c->graph, true));
    for (uint32_t i = 0; i < question->source_count; i++) {
        nw_hops_add_root(&c->hops, question->sources[i]);
    }
    const size_t chosen = c->picture->nodes.count;
    for (size_t i = 0; i < chosen; i++) {
        nw_node node = c->picture->nodes.items[i];
        if (!nw_hops_seek(&c->hops, node)) {
            continue;
        }
        /* A path too long to draw is left out whole. */
        const bool fits = c->picture->nodes.count + c->hops.found[node].depth <= 2 * chosen + 32;
        for (node = c->hops.found[node].parent; fits && node != NW_NO_NODE && !c->number[node];
             node = c->hops.found[node].parent) {
            NW_TRY(add(c, node));
        }
    }
    return NW_OK;
}

static nw_status add_edges(chooser *c) {
    const nw_arcs *arcs = &c->graph->out;
    nw_picture *picture = c->picture;
    for (uint32_t source = 0; source < picture->nodes.count; source++) {
        const nw_row row = arcs->rows[picture->nodes.items[source]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const uint32_t number = c->number[arcs->ends[arc]];
            if (number > (c->graph->directed ? 0 : source)) {
                NW_TRY(NW_RESERVE(c->graph->allocator, &picture->edges, picture->edges.count + 1));
                picture->edges.items[picture->edges.count++] =
                    (nw_picture_edge){source, number - 1, nw_arc_weight(arcs, arc)};
            }
        }
    }
    return NW_OK;
}

static nw_status choose(chooser *c, uint32_t limit) {
    const nw_search *search = c->search;
    for (uint32_t i = 0; i < search->question.source_count && i < limit; i++) {
        NW_TRY(add(c, search->question.sources[i]));
    }
    NW_TRY(add_entries(c, &search->answer.results, limit));
    const bool all_fit = search->answer.explored.nodes <= limit;
    const uint32_t boundary_share = all_fit ? 0 : limit / 5;
    const size_t taken = c->picture->nodes.count + boundary_share;
    NW_TRY(add_closest(c, taken < limit ? limit - taken : 0, false));
    if (!all_fit) {
        NW_TRY(add_boundary(c, boundary_share));
        /* After a wide search the boundary lies far beyond the closest nodes. */
        NW_TRY(
            add_closest(c, boundary_count(c) < boundary_share / 4 ? boundary_share / 4 : 0, true));
    }
    NW_TRY(add_links(c));
    return add_edges(c);
}

nw_status nw_picture_take(const nw_search *search, uint32_t limit, nw_picture *picture) {
    chooser c = {.search = search, .graph = search->graph, .picture = picture};
    c.number = nw_scratch_zeroed(c.graph, sizeof *c.number);
    if (c.number == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const nw_status status = choose(&c, limit);
    for (size_t i = 0; i < picture->nodes.count; i++) {
        c.number[picture->nodes.items[i]] = 0;
    }
    nw_scratch_give(c.graph, c.number);
    nw_best_free(&c.best);
    nw_best_free(&c.local_best);
    nw_hops_free(&c.hops);
    return status;
}

void nw_picture_free(const nw_allocator *allocator, nw_picture *picture) {
    nw_free(allocator, picture->nodes.items);
    nw_free(allocator, picture->edges.items);
}
