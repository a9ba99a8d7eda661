/*
 * A changed row is written afresh after the last one. When that room runs out, all rows are packed
 * into new arrays, which reclaims the holes. Whatever can fail comes before the first change.
 */
#include "graph/edit.h"

#include "base/numbers.h"
#include "graph/memo.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SPARE_SHARE = 8, /* packing leaves room for an eighth more arcs, */
    SPARE_ARCS = 64, /* and a few */
    ROW_STEP = 1024  /* the table of rows grows in such steps, so most resizes do nothing */
};

/* The changes to W or to its transpose, sorted by row and then by end. */
typedef struct {
    nw_arcs *arcs;
    nw_change *changes;
    size_t count;
    nw_arcs roomier; /* arrays to pack into first, if `ends` is not NULL */
} side;

static int by_arc(const void *left, const void *right) {
    const nw_change *a = left;
    const nw_change *b = right;
    if (a->from != b->from) {
        return a->from < b->from ? -1 : 1;
    }
    return (a->to > b->to) - (a->to < b->to);
}

static nw_status list_changes(const nw_graph *graph, const nw_edit *edit, side *s) {
    s->changes = nw_alloc(graph->allocator, edit->change_count, 2 * sizeof(nw_change));
    if (s->changes == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const bool transposed = s->arcs == &graph->in;
    for (size_t at = 0; at < edit->change_count; at++) {
        const nw_change change = edit->changes[at];
        if (!transposed) {
            s->changes[s->count++] = change;
        }
        if (transposed || (!graph->directed && change.from != change.to)) {
            s->changes[s->count++] = (nw_change){change.to, change.from, change.weight};
        }
    }
    qsort(s->changes, s->count, sizeof(nw_change), by_arc);
    for (size_t at = 1; at < s->count; at++) {
        if (by_arc(&s->changes[at - 1], &s->changes[at]) == 0) {
            return NW_BAD_INPUT;
        }
    }
    return NW_OK;
}

static nw_status make_room(const nw_graph *graph, bool weighted, side *s) {
    uint64_t needed = s->count;
    for (size_t at = 0; at < s->count; at++) {
        const nw_node node = s->changes[at].from;
        if (node < graph->node_count && (at == 0 || node != s->changes[at - 1].from)) {
            needed += s->arcs->rows[node].count;
        }
    }
    if (s->arcs->used + needed <= s->arcs->capacity && weighted == (s->arcs->weights != NULL)) {
        return NW_OK;
    }
    const uint64_t room = needed + graph->arc_count + graph->arc_count / SPARE_SHARE + SPARE_ARCS;
    if (room >= UINT32_MAX) {
        return NW_TOO_LARGE;
    }
    nw_arcs *roomier = &s->roomier;
    roomier->capacity = (uint32_t)room;
    roomier->ends = nw_alloc(graph->allocator, roomier->capacity, sizeof(nw_node));
    if (weighted) {
        roomier->weights = nw_alloc(graph->allocator, roomier->capacity, sizeof(double));
    }
    const bool failed = roomier->ends == NULL || (weighted && roomier->weights == NULL);
    return failed ? NW_OUT_OF_MEMORY : NW_OK;
}

static nw_status make_room_for_nodes(nw_graph *graph, uint32_t node_count) {
    const size_t room = ((size_t)node_count / ROW_STEP + 1) * ROW_STEP;
    nw_row *rows = nw_resize(graph->allocator, graph->out.rows, room, sizeof *rows);
    if (rows == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    graph->out.rows = rows;
    if (graph->directed) {
        rows = nw_resize(graph->allocator, graph->in.rows, room, sizeof *rows);
        if (rows == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    graph->in.rows = rows;
    if (graph->types != NULL) {
        uint8_t *types = nw_resize(graph->allocator, graph->types, room, sizeof *types);
        if (types == NULL) {
            return NW_OUT_OF_MEMORY;
        }
        graph->types = types;
    }
    return NW_OK;
}

static void append(nw_arcs *arcs, nw_node end, double weight) {
    if (arcs->weights != NULL) {
        arcs->weights[arcs->used] = weight;
    }
    arcs->ends[arcs->used++] = end;
}

/* Leaves the old arrays in `roomier`, to be freed. */
static void pack(side *s, uint32_t node_count) {
    const nw_arcs old = *s->arcs;
    nw_arcs packed = s->roomier;
    packed.rows = old.rows;
    for (nw_node node = 0; node < node_count; node++) {
        const nw_row row = old.rows[node];
        packed.rows[node].first = packed.used;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            append(&packed, old.ends[arc], nw_arc_weight(&old, arc));
        }
    }
    *s->arcs = packed;
    s->roomier = old;
}

/* Merges a row with its changes, which start at `change`. Gives the first change of the next. */
static const nw_change *rewrite_row(nw_arcs *arcs, const nw_change *change, const nw_change *end) {
    const nw_node node = change->from;
    const uint32_t first = arcs->used;
    uint32_t arc = arcs->rows[node].first;
    const uint32_t last = arc + arcs->rows[node].count;
    for (; change < end && change->from == node; change++) {
        for (; arc < last && arcs->ends[arc] < change->to; arc++) {
            append(arcs, arcs->ends[arc], nw_arc_weight(arcs, arc));
        }
        arc += arc < last && arcs->ends[arc] == change->to;
        if (change->weight > 0) {
            append(arcs, change->to, change->weight);
        }
    }
    for (; arc < last; arc++) {
        append(arcs, arcs->ends[arc], nw_arc_weight(arcs, arc));
    }
    arcs->rows[node] = (nw_row){.first = first, .count = arcs->used - first};
    arcs->rows[node].strength = nw_row_strength(arcs, arcs->rows[node]);
    return change;
}

/* True if a row that held one of the graph's maxima has shrunk. */
static bool rewrite_rows(nw_graph *graph, side *s) {
    bool maximum_lost = false;
    const nw_change *end = s->changes + s->count;
    for (const nw_change *change = s->changes; change < end;) {
        const nw_row *row = &s->arcs->rows[change->from];
        const nw_row old = *row;
        change = rewrite_row(s->arcs, change, end);
        maximum_lost |= old.count == graph->widest_row && row->count < old.count;
        graph->widest_row = row->count > graph->widest_row ? row->count : graph->widest_row;
        if (s->arcs == &graph->out) {
            maximum_lost |= old.strength == graph->max_strength && row->strength < old.strength;
            graph->max_strength = nw_max(graph->max_strength, row->strength);
        }
    }
    return maximum_lost;
}

static void update_counts(nw_graph *graph, const side *out) {
    for (const nw_change *change = out->changes; change < out->changes + out->count; change++) {
        const double old = nw_graph_weight(graph, change->from, change->to);
        const uint32_t gained = (uint32_t)((change->weight > 0) - (old > 0));
        graph->arc_count += gained;
        graph->edge_count += graph->directed || change->from <= change->to ? gained : 0;
        graph->weighted_arcs += change->weight > 0 && change->weight != 1;
        graph->weighted_arcs -= old > 0 && old != 1;
    }
}

static void apply(nw_graph *graph, const nw_edit *edit, side *sides, int side_count) {
    nw_memo_drop(graph);
    const uint32_t old_count = graph->node_count;
    for (int at = 0; at < side_count; at++) {
        memset(sides[at].arcs->rows + old_count, 0, edit->new_nodes * sizeof(nw_row));
    }
    if (graph->types != NULL && edit->new_nodes > 0) {
        memcpy(graph->types + old_count, edit->new_types, edit->new_nodes);
    }
    graph->node_count += edit->new_nodes;
    update_counts(graph, &sides[0]);
    bool maximum_lost = false;
    for (side *s = sides; s < sides + side_count; s++) {
        if (s->roomier.ends != NULL) {
            pack(s, old_count);
        }
        maximum_lost |= rewrite_rows(graph, s);
        if (graph->weighted_arcs == 0) {
            nw_free(graph->allocator, s->arcs->weights);
            s->arcs->weights = NULL;
        }
    }
    if (!graph->directed) {
        graph->in = graph->out;
    }
    if (maximum_lost) {
        nw_graph_find_maxima(graph);
    }
}

static nw_status prepare(nw_graph *graph, const nw_edit *edit, side *sides, int side_count) {
    if (edit->new_nodes >= NW_NO_NODE - ROW_STEP - graph->node_count) {
        return NW_TOO_LARGE;
    }
    const uint32_t node_count = graph->node_count + edit->new_nodes;
    bool weighted = graph->out.weights != NULL;
    for (size_t at = 0; at < edit->change_count; at++) {
        const nw_change change = edit->changes[at];
        if (change.from >= node_count || change.to >= node_count || change.weight < 0 ||
            !isfinite(change.weight)) {
            return NW_BAD_INPUT;
        }
        weighted = weighted || (change.weight > 0 && change.weight != 1);
    }
    for (side *s = sides; s < sides + side_count; s++) {
        NW_TRY(list_changes(graph, edit, s));
        NW_TRY(make_room(graph, weighted, s));
    }
    return edit->new_nodes > 0 ? make_room_for_nodes(graph, node_count) : NW_OK;
}

nw_status nw_graph_edit(nw_graph *graph, const nw_edit *edit) {
    side sides[] = {{.arcs = &graph->out}, {.arcs = &graph->in}};
    const int side_count = graph->directed ? 2 : 1;
    const nw_status status = prepare(graph, edit, sides, side_count);
    if (status == NW_OK) {
        apply(graph, edit, sides, side_count);
    }
    for (side *s = sides; s < sides + side_count; s++) {
        nw_free(graph->allocator, s->changes);
        nw_free(graph->allocator, s->roomier.ends);
        nw_free(graph->allocator, s->roomier.weights);
    }
    return status;
}
