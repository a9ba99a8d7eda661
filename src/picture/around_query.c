/* Around a query: the closest explored nodes, a share of the boundary, and what links them up. */
#include "picture/canvas.h"
#include "picture/shape.h"

/* So that one hub's leaves do not stand for the whole boundary. */
enum { BOUNDARY_PER_NODE = 3 };

static void consider(const nw_canvas *canvas, nw_best *best, nw_node node) {
    const double closeness = canvas->search->region.places[node].closeness;
    if (canvas->number[node] == 0 && closeness >= nw_best_bar(best)) {
        nw_best_offer(best, node, nw_bounds_exactly(closeness));
    }
}

static nw_status add_best(nw_canvas *canvas) {
    NW_TRY(canvas->best.status);
    nw_best_sort(&canvas->best);
    for (size_t i = 0; i < canvas->best.kept.count; i++) {
        NW_TRY(nw_canvas_add(canvas, canvas->best.kept.items[i].node));
    }
    return NW_OK;
}

static nw_status add_closest(nw_canvas *canvas, size_t count, bool boundary_only) {
    const nw_region *region = &canvas->search->region;
    nw_best_reset(&canvas->best, canvas->graph->allocator, count);
    for (uint32_t i = 0; i < canvas->search->answer.explored.nodes && count > 0; i++) {
        if (!boundary_only || nw_region_on_boundary(region, region->nodes[i])) {
            consider(canvas, &canvas->best, region->nodes[i]);
        }
    }
    return add_best(canvas);
}

static size_t boundary_count(const nw_canvas *canvas) {
    size_t count = 0;
    for (size_t i = 0; i < canvas->picture->nodes.count; i++) {
        count += nw_region_on_boundary(&canvas->search->region, canvas->picture->nodes.items[i]);
    }
    return count;
}

static void consider_boundary_beside(nw_canvas *canvas, const nw_arcs *arcs, nw_node node) {
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (nw_region_on_boundary(&canvas->search->region, arcs->ends[arc])) {
            consider(canvas, &canvas->local_best, arcs->ends[arc]);
        }
    }
}

static nw_status add_boundary(nw_canvas *canvas, uint32_t share) {
    nw_best_reset(&canvas->best, canvas->graph->allocator, share + 1);
    for (size_t i = 0; i < canvas->picture->nodes.count; i++) {
        nw_best_reset(&canvas->local_best, canvas->graph->allocator, BOUNDARY_PER_NODE);
        consider_boundary_beside(canvas, &canvas->graph->out, canvas->picture->nodes.items[i]);
        if (canvas->graph->directed) {
            consider_boundary_beside(canvas, &canvas->graph->in, canvas->picture->nodes.items[i]);
        }
        NW_TRY(canvas->local_best.status);
        for (size_t j = 0; j < canvas->local_best.kept.count; j++) {
            consider(canvas, &canvas->best, canvas->local_best.kept.items[j].node);
        }
    }
    return add_best(canvas);
}

/* Adds a shortest path to the query for every node. Most run through the picture as it is. */
static nw_status add_links(nw_canvas *canvas) {
    nw_hops *hops = &canvas->from_query;
    const size_t chosen = canvas->picture->nodes.count;
    for (size_t i = 0; i < chosen; i++) {
        const nw_node node = canvas->picture->nodes.items[i];
        NW_TRY(nw_trace_back(canvas->search, hops, node));
        if (hops->found[node].depth > 0) {
            NW_TRY(nw_canvas_add_path(canvas, hops, node,
                                      2 * chosen + 32 - canvas->picture->nodes.count));
        }
    }
    return NW_OK;
}

nw_status nw_choose_around_query(nw_canvas *canvas, uint32_t limit) {
    const bool all_fit = canvas->search->answer.explored.nodes <= limit;
    const uint32_t boundary_share = all_fit ? 0 : limit / 5;
    const size_t taken = canvas->picture->nodes.count + boundary_share;
    NW_TRY(add_closest(canvas, taken < limit ? limit - taken : 0, false));
    if (!all_fit) {
        NW_TRY(add_boundary(canvas, boundary_share));
        /* After a wide search the boundary lies far beyond the closest nodes. */
        NW_TRY(add_closest(
            canvas, boundary_count(canvas) < boundary_share / 4 ? boundary_share / 4 : 0, true));
    }
    return add_links(canvas);
}
