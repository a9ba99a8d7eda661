#include "laplacian/shorted.h"

typedef struct {
    const nw_arcs *from;
    nw_arcs *to;
    const nw_place *places;
    nw_node query;
} copier;

static void append(const copier *c, nw_node node, nw_node end, uint32_t arc) {
    nw_row *row = &c->to->rows[node];
    c->to->ends[row->first + row->count] = end;
    if (c->to->weights != NULL) {
        c->to->weights[row->first + row->count] = c->from->weights[arc];
    }
    row->count++;
    row->strength += nw_arc_weight(c->from, arc);
}

/* An arc to a source now ends at the query, and the query gets the arc back. */
static void copy_arcs_to_sources(const copier *c, nw_node node, nw_row row) {
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (c->places[c->from->ends[arc]].is_source) {
            append(c, node, c->query, arc);
            if (node != c->query) {
                append(c, c->query, node, arc);
            }
        }
    }
}

static void copy_other_arcs(const copier *c, nw_node node, bool are_before_query) {
    const nw_row row = c->from->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = c->from->ends[arc];
        if (!c->places[end].is_source && (end < c->query) == are_before_query) {
            append(c, node, end, arc);
        }
    }
}

/* The nodes are taken in order, so the ends of every row ascend. The query's row comes last. */
static void copy_rows(const copier *c, const nw_search *search) {
    const nw_question *question = &search->question;
    uint32_t used = 0;
    for (nw_node node = 0; node < search->graph->node_count; node++) {
        c->to->rows[node] = (nw_row){.first = used};
        used += c->places[node].is_source ? 0 : c->from->rows[node].count;
    }
    c->to->rows[c->query].first = used;
    for (nw_node node = 0; node < search->graph->node_count; node++) {
        if (!c->places[node].is_source) {
            copy_other_arcs(c, node, true);
            copy_arcs_to_sources(c, node, c->from->rows[node]);
            copy_other_arcs(c, node, false);
        }
        for (uint32_t i = 0; node == c->query && i < question->source_count; i++) {
            copy_arcs_to_sources(c, node, c->from->rows[question->sources[i]]);
        }
    }
}

nw_status nw_short_sources(nw_search *search, nw_graph **shorted) {
    const nw_graph *graph = search->graph;
    nw_arena *arena = &search->arena;
    const uint32_t count = graph->arc_count;
    const bool is_weighted = graph->out.weights != NULL;
    const nw_arcs arcs = {.rows = nw_arena_alloc(arena, graph->node_count, sizeof(nw_row)),
                          .ends = nw_arena_alloc(arena, count, sizeof(nw_node)),
                          .weights =
                              is_weighted ? nw_arena_alloc(arena, count, sizeof(double)) : NULL};
    nw_graph *copy = *shorted = nw_arena_alloc(arena, 1, sizeof *copy);
    NW_TRY(arena->status);
    *copy = (nw_graph){.allocator = &arena->allocator,
                       .node_count = graph->node_count,
                       .arc_count = count,
                       .out = arcs,
                       .in = arcs};
    const copier c = {&graph->out, &copy->out, search->region.places, search->question.sources[0]};
    copy_rows(&c, search);
    return NW_OK;
}
