#include "graph/scratch.h"
#include "picture/canvas.h"

/* Paths read best when there are far fewer nodes than a neighbourhood can show. */
enum { PAIR_SHARE = 5 };

nw_status nw_canvas_add(nw_canvas *canvas, nw_node node) {
    nw_picture *picture = canvas->picture;
    if (canvas->number[node] == 0) {
        NW_TRY(NW_RESERVE(canvas->graph->allocator, &picture->nodes, picture->nodes.count + 1));
        picture->nodes.items[picture->nodes.count++] = node;
        canvas->number[node] = (uint32_t)picture->nodes.count;
    }
    return NW_OK;
}

nw_status nw_canvas_add_path(nw_canvas *canvas, const nw_hops *hops, nw_node node, size_t room) {
    const bool fits = hops->found[node].depth <= room;
    for (; fits && node != NW_NO_NODE; node = hops->found[node].parent) {
        NW_TRY(nw_canvas_add(canvas, node));
    }
    return NW_OK;
}

static nw_status add_edges(nw_canvas *canvas) {
    const nw_arcs *arcs = &canvas->graph->out;
    nw_picture *picture = canvas->picture;
    for (uint32_t source = 0; source < picture->nodes.count; source++) {
        const nw_row row = arcs->rows[picture->nodes.items[source]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const uint32_t number = canvas->number[arcs->ends[arc]];
            if (number > (canvas->graph->directed ? 0 : source)) {
                NW_TRY(NW_RESERVE(canvas->graph->allocator, &picture->edges,
                                  picture->edges.count + 1));
                picture->edges.items[picture->edges.count++] =
                    (nw_picture_edge){source, number - 1, nw_arc_weight(arcs, arc)};
            }
        }
    }
    return NW_OK;
}

static nw_status choose(nw_canvas *canvas, uint32_t limit) {
    const nw_search *search = canvas->search;
    for (uint32_t i = 0; i < search->question.source_count && i < limit; i++) {
        NW_TRY(nw_canvas_add(canvas, search->question.sources[i]));
    }
    for (size_t i = 0; i < search->answer.results.count && i < limit; i++) {
        NW_TRY(nw_canvas_add(canvas, search->answer.results.items[i].node));
    }
    NW_TRY(nw_asks_pair(&search->question) ? nw_choose_between_pair(canvas, limit / PAIR_SHARE)
                                           : nw_choose_around_query(canvas, limit));
    return add_edges(canvas);
}

nw_status nw_picture_take(const nw_search *search, uint32_t limit, nw_picture *picture) {
    nw_canvas canvas = {.search = search, .graph = search->graph, .picture = picture};
    canvas.number = nw_scratch_zeroed(canvas.graph, sizeof *canvas.number);
    if (canvas.number == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const nw_status status = choose(&canvas, limit);
    for (size_t i = 0; i < picture->nodes.count; i++) {
        canvas.number[picture->nodes.items[i]] = 0;
    }
    nw_scratch_give(canvas.graph, canvas.number);
    nw_best_free(&canvas.best);
    nw_best_free(&canvas.local_best);
    nw_hops_free(&canvas.from_query);
    nw_hops_free(&canvas.from_target);
    return status;
}

void nw_picture_free(const nw_allocator *allocator, nw_picture *picture) {
    nw_free(allocator, picture->nodes.items);
    nw_free(allocator, picture->edges.items);
}
