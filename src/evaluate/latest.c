#include "evaluate/latest.h"

#include <math.h>
#include <stdlib.h>

static int by_time(const void *a, const void *b) {
    const double first = ((const nw_timed_edge *)a)->time;
    const double second = ((const nw_timed_edge *)b)->time;
    return (first > second) - (first < second);
}

/* Keeps the first row of each edge, in order. `seen` has a zero for each arc. */
static size_t keep_firsts(const nw_graph *graph, nw_timed_edge *rows, size_t count, bool *seen) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const nw_timed_edge row = rows[i];
        const bool swaps = !graph->directed && row.target < row.source;
        const uint32_t arc = swaps ? nw_arcs_find(&graph->out, row.target, row.source)
                                   : nw_arcs_find(&graph->out, row.source, row.target);
        if (row.source != row.target && arc != UINT32_MAX && !seen[arc]) {
            seen[arc] = true;
            rows[kept++] = row;
        }
    }
    return kept;
}

/* Of the places where the time changes, the nearest to the one wanted; `count` if there is none. */
static size_t nearest_cut(const nw_timed_edge *edges, size_t count, double wanted) {
    size_t cut = count;
    for (size_t i = 1; i < count; i++) {
        const bool is_nearer =
            cut == count || fabs((double)i - wanted) < fabs((double)cut - wanted);
        cut = edges[i].time > edges[i - 1].time && is_nearer ? i : cut;
    }
    return cut;
}

nw_status nw_latest_edges(const nw_graph *graph, const nw_timeline *timeline, double share,
                          nw_node *sources, nw_node *targets, uint32_t *count) {
    nw_timed_edge *edges = nw_alloc(graph->allocator, timeline->count, sizeof *edges);
    bool *seen = nw_alloc_zeroed(graph->allocator, graph->out.used, sizeof *seen);
    const nw_status status = edges != NULL && seen != NULL ? NW_OK : NW_OUT_OF_MEMORY;
    *count = 0;
    if (status == NW_OK) {
        for (size_t i = 0; i < timeline->count; i++) {
            edges[i] = timeline->items[i];
        }
        qsort(edges, timeline->count, sizeof *edges, by_time);
        const size_t dated = keep_firsts(graph, edges, timeline->count, seen);
        for (size_t i = nearest_cut(edges, dated, (1 - share) * (double)dated); i < dated; i++) {
            sources[*count] = edges[i].source;
            targets[(*count)++] = edges[i].target;
        }
    }
    nw_free(graph->allocator, edges);
    nw_free(graph->allocator, seen);
    return status;
}
