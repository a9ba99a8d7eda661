/*
 * From groups to rows. Each pass makes at most one kind of scattered access, behind branches that
 * can be predicted, so that its cache misses overlap. Every sort is stable, so the repeats of an
 * edge add up in one order from either end, and an undirected W is symmetric to the last bit.
 */
#include "graph/build/builder.h"

#include "graph/build/row_sort.h"

#include <string.h>

static nw_status allocate_arcs(const nw_graph *graph, uint32_t count, bool weighted,
                               nw_arcs *arcs) {
    arcs->used = arcs->capacity = count;
    arcs->ends = nw_alloc(graph->allocator, count, sizeof(nw_node));
    arcs->weights = weighted ? nw_alloc(graph->allocator, count, sizeof(double)) : NULL;
    arcs->rows = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(nw_row));
    const bool failed =
        arcs->ends == NULL || (weighted && arcs->weights == NULL) || arcs->rows == NULL;
    return failed ? NW_OUT_OF_MEMORY : NW_OK;
}

/* Four at a time where both sides have `room` for the excess, which the next row overwrites. */
static inline void copy_ends(nw_node *to, const nw_node *from, uint32_t count, uint32_t room) {
    if (room - count < 4) {
        memcpy(to, from, count * sizeof *to);
        return;
    }
    for (uint32_t at = 0; at < count; at += 4) {
        memcpy(to + at, from + at, 4 * sizeof *to);
    }
}

/* Packs the groups into rows, in the new order and with the new numbers. Gives the widest. */
static uint32_t copy_groups(nw_groups groups, const nw_node *numbers, nw_arcs arcs) {
    uint32_t widest = 0;
    for (nw_node node = 0; node < groups.node_count; node++) {
        nw_row *row = &arcs.rows[numbers != NULL ? numbers[node] : node];
        const uint32_t count = groups.starts[node + 1] - groups.starts[node];
        row->first = groups.starts[node];
        row->count = count;
        widest = count > widest ? count : widest;
    }
    uint32_t arc = 0;
    for (nw_node node = 0; node < groups.node_count; node++) {
        const nw_row group = arcs.rows[node];
        arcs.rows[node].first = arc;
        const uint32_t room = arcs.used - (arc > group.first ? arc : group.first);
        copy_ends(arcs.ends + arc, groups.tails + group.first, group.count, room);
        for (uint32_t at = 0; groups.weights != NULL && at < group.count; at++) {
            arcs.weights[arc + at] = groups.weights[group.first + at];
        }
        arc += group.count;
    }
    for (arc = 0; numbers != NULL && arc < arcs.used; arc++) {
        arcs.ends[arc] = numbers[arcs.ends[arc]];
    }
    return widest;
}

static nw_status sort_rows(const nw_graph *graph, nw_arcs arcs, uint32_t widest, bool *repeats) {
    const nw_allocator *allocator = graph->allocator;
    const bool weighted = arcs.weights != NULL;
    const nw_run spare = {nw_alloc(allocator, widest, sizeof(nw_node)),
                          weighted ? nw_alloc(allocator, widest, sizeof(double)) : NULL};
    const bool ready = spare.ends != NULL && (!weighted || spare.weights != NULL);
    for (nw_node node = 0; ready && node < graph->node_count; node++) {
        const nw_row row = arcs.rows[node];
        const nw_run run = {arcs.ends + row.first, weighted ? arcs.weights + row.first : NULL};
        *repeats |= nw_sort_row(run, row.count, spare);
    }
    nw_free(allocator, spare.ends);
    nw_free(allocator, spare.weights);
    return ready ? NW_OK : NW_OUT_OF_MEMORY;
}

static void *shrink(const nw_allocator *allocator, void *block, size_t count, size_t size) {
    void *smaller = block != NULL ? nw_resize(allocator, block, count, size) : NULL;
    return smaller != NULL ? smaller : block;
}

static void merge_repeats(const nw_graph *graph, nw_arcs *arcs) {
    nw_node *ends = arcs->ends;
    double *weights = arcs->weights;
    uint32_t used = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = arcs->rows[node];
        const uint32_t first = used;
        nw_node previous = NW_NO_NODE;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const bool repeat = ends[arc] == previous;
            used += !repeat;
            ends[used - 1] = previous = ends[arc];
            if (weights != NULL) {
                weights[used - 1] = repeat ? weights[used - 1] + weights[arc] : weights[arc];
            }
        }
        arcs->rows[node] = (nw_row){.first = first, .count = used - first};
    }
    arcs->used = arcs->capacity = used;
    arcs->ends = shrink(graph->allocator, ends, used, sizeof *ends);
    arcs->weights = shrink(graph->allocator, weights, used, sizeof *weights);
}

static void drop_unit_weights(const nw_graph *graph, nw_arcs *arcs) {
    for (uint32_t arc = 0; arcs->weights != NULL && arc < arcs->used; arc++) {
        if (arcs->weights[arc] != 1) {
            return;
        }
    }
    nw_free(graph->allocator, arcs->weights);
    arcs->weights = NULL;
}

/* Dealing the arcs out to their tails, head by ascending head, leaves every row sorted. */
static void transpose(uint32_t node_count, nw_arcs in, nw_arcs out) {
    for (uint32_t arc = 0; arc < in.used; arc++) {
        out.rows[in.ends[arc]].count++;
    }
    uint32_t first = 0;
    for (nw_node node = 0; node < node_count; node++) {
        const uint32_t count = out.rows[node].count;
        out.rows[node] = (nw_row){.first = first};
        first += count;
    }
    for (nw_node head = 0; head < node_count; head++) {
        const nw_row row = in.rows[head];
        for (uint32_t given = row.first; given < row.first + row.count; given++) {
            nw_row *filling = &out.rows[in.ends[given]];
            const uint32_t arc = filling->first + filling->count++;
            out.ends[arc] = head;
            if (in.weights != NULL) {
                out.weights[arc] = in.weights[given];
            }
        }
    }
}

static nw_status fill(nw_graph *graph, const nw_groups *groups, const nw_node *numbers) {
    nw_arcs *in = graph->directed ? &graph->in : &graph->out;
    NW_TRY(allocate_arcs(graph, groups->starts[graph->node_count], groups->weights != NULL, in));
    bool repeats = false;
    NW_TRY(sort_rows(graph, *in, copy_groups(*groups, numbers, *in), &repeats));
    if (repeats) {
        merge_repeats(graph, in);
    }
    drop_unit_weights(graph, in);
    if (graph->directed) {
        NW_TRY(allocate_arcs(graph, in->used, in->weights != NULL, &graph->out));
        transpose(graph->node_count, *in, graph->out);
    } else {
        graph->in = graph->out;
    }
    graph->edge_count = nw_count_edges(graph);
    nw_graph_summarize(graph);
    return NW_OK;
}

uint32_t nw_count_edges(const nw_graph *graph) {
    uint32_t edges = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            edges += graph->directed || graph->out.ends[arc] >= node;
        }
    }
    return edges;
}

nw_status nw_graph_from_groups(const nw_allocator *allocator, const nw_groups *groups,
                               const nw_node *numbers, nw_graph **graph) {
    *graph = nw_alloc(allocator, 1, sizeof(nw_graph));
    if (*graph == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    **graph = (nw_graph){
        .allocator = allocator, .node_count = groups->node_count, .directed = groups->directed};
    const nw_status status = fill(*graph, groups, numbers);
    if (status != NW_OK) {
        nw_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}

nw_status nw_graph_from_edges(const nw_allocator *allocator, const nw_edge_list *edges,
                              nw_graph **graph) {
    nw_groups groups;
    *graph = NULL;
    nw_status status = nw_group_edges(allocator, edges, &groups);
    if (status == NW_OK) {
        status = nw_graph_from_groups(allocator, &groups, NULL, graph);
    }
    nw_groups_free(allocator, &groups);
    return status;
}
