#include "walk/block/packed.h"

#include "base/numbers.h"
#include "graph/memo.h"

#include <math.h>

double nw_least_weight(const nw_graph *graph) {
    if (graph->out.weights == NULL) {
        return 1;
    }
    double least = INFINITY;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            least = nw_min(least, graph->out.weights[arc]);
        }
    }
    return least;
}

/* A counting sort, which keeps nodes of one degree in the graph's own, local order. */
static nw_status order_rows(const nw_graph *graph, nw_packed *packed) {
    const uint32_t widest = graph->widest_row;
    uint32_t *next = nw_alloc_zeroed(graph->allocator, (size_t)widest + 2, sizeof *next);
    if (next == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        next[widest - graph->out.rows[node].count + 1]++;
    }
    for (uint32_t gap = 1; gap <= widest; gap++) {
        next[gap] += next[gap - 1];
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        const uint32_t row = next[widest - graph->out.rows[node].count]++;
        packed->row_of[node] = row;
        packed->node_at[row] = node;
    }
    nw_free(graph->allocator, next);
    return NW_OK;
}

static nw_status pack_arcs(const nw_graph *graph, nw_packed *packed, const nw_arcs *arcs,
                           double unit, nw_packed_arcs *into) {
    nw_arena *arena = nw_memo_arena(packed);
    const bool weighted = arcs->weights != NULL;
    into->starts = nw_arena_alloc(arena, (size_t)graph->node_count + 1, sizeof(uint32_t));
    into->ends = nw_arena_alloc(arena, graph->arc_count, sizeof(uint32_t));
    into->weights = weighted ? nw_arena_alloc(arena, graph->arc_count, sizeof(float)) : NULL;
    NW_TRY(arena->status);
    uint32_t used = 0;
    for (uint32_t at = 0; at < graph->node_count; at++) {
        const nw_row row = arcs->rows[packed->node_at[at]];
        into->starts[at] = used;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++, used++) {
            into->ends[used] = packed->row_of[arcs->ends[arc]];
            if (weighted) {
                into->weights[used] = (float)(arcs->weights[arc] / unit);
            }
        }
    }
    into->starts[graph->node_count] = used;
    return NW_OK;
}

static nw_status pack(const nw_graph *graph, void *memo, nw_arena *arena) {
    nw_packed *packed = memo;
    packed->node_at = nw_arena_alloc(arena, graph->node_count, sizeof(nw_node));
    packed->row_of = nw_arena_alloc(arena, graph->node_count, sizeof(uint32_t));
    packed->strengths = nw_arena_alloc(arena, graph->node_count, sizeof(float));
    NW_TRY(arena->status);
    NW_TRY(order_rows(graph, packed));
    const double unit = nw_least_weight(graph);
    for (uint32_t at = 0; at < graph->node_count; at++) {
        const nw_row row = graph->out.rows[packed->node_at[at]];
        packed->strengths[at] = row.count > 0 ? (float)(row.strength / unit) : 1;
    }
    NW_TRY(pack_arcs(graph, packed, &graph->out, unit, &packed->out));
    if (graph->directed) {
        NW_TRY(pack_arcs(graph, packed, &graph->in, unit, &packed->in));
    } else {
        packed->in = packed->out;
    }
    packed->count = graph->node_count;
    return NW_OK;
}

nw_status nw_packed_of(nw_graph *graph, const nw_packed **packed) {
    static const nw_memo_kind kind = {sizeof(nw_packed), NULL};
    *packed = nw_memo_built(graph, &kind, pack);
    return *packed != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}
