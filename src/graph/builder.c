/*
 * The builder's second sort. Dealing the groups out to their tails, head by ascending head, leaves
 * every row sorted and its repeats side by side. Both sorts are stable, so the repeats of an edge
 * add up in one order from either end, and an undirected W is symmetric to the last bit.
 */
#include "graph/builder.h"

#include <string.h>

/* Turns the rows' counts into empty rows with that much room. */
static nw_status make_room(const nw_graph *graph, nw_arcs *arcs, bool weighted) {
    uint32_t total = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const uint32_t count = arcs->rows[node].count;
        arcs->rows[node] = (nw_row){.first = total};
        total += count;
    }
    arcs->used = arcs->capacity = total;
    arcs->ends = nw_alloc(graph->allocator, total, sizeof(nw_node));
    arcs->weights = weighted ? nw_alloc(graph->allocator, total, sizeof(double)) : NULL;
    return arcs->ends == NULL || (weighted && arcs->weights == NULL) ? NW_OUT_OF_MEMORY : NW_OK;
}

static inline void append(nw_arcs arcs, nw_node from, nw_node to, const double *weights,
                          uint32_t given) {
    nw_row *row = &arcs.rows[from];
    const uint32_t arc = row->first + row->count;
    if (row->count == 0 || arcs.ends[arc - 1] != to) {
        row->count++;
        arcs.ends[arc] = to;
        if (weights != NULL) {
            arcs.weights[arc] = weights[given];
        }
    } else if (weights != NULL) {
        arcs.weights[arc - 1] += weights[given];
    }
}

static inline nw_node renumbered(const nw_node *numbers, nw_node node) {
    return numbers != NULL ? numbers[node] : node;
}

static nw_status deal_groups(nw_graph *graph, const nw_groups *groups, const nw_node *numbers) {
    const uint32_t *starts = groups->starts;
    nw_row *rows = graph->out.rows;
    if (groups->directed) {
        for (uint32_t arc = 0; arc < starts[graph->node_count]; arc++) {
            rows[renumbered(numbers, groups->tails[arc])].count++;
        }
    } else {
        for (nw_node node = 0; node < graph->node_count; node++) {
            rows[renumbered(numbers, node)].count = starts[node + 1] - starts[node];
        }
    }
    NW_TRY(make_room(graph, &graph->out, groups->weights != NULL));

    nw_node *group_of = nw_alloc(graph->allocator, graph->node_count, sizeof(nw_node));
    if (group_of == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        group_of[renumbered(numbers, node)] = node;
    }
    const nw_arcs out = graph->out;
    for (nw_node head = 0; head < graph->node_count; head++) {
        const uint32_t end = starts[group_of[head] + 1];
        for (uint32_t arc = starts[group_of[head]]; arc < end; arc++) {
            append(out, renumbered(numbers, groups->tails[arc]), head, groups->weights, arc);
        }
    }
    nw_free(graph->allocator, group_of);
    return NW_OK;
}

static void *shrink(const nw_allocator *allocator, void *block, size_t count, size_t size) {
    void *smaller = block != NULL ? nw_resize(allocator, block, count, size) : NULL;
    return smaller != NULL ? smaller : block;
}

/* Closes the gaps that repeats left between the rows. */
static void pack_rows(const nw_graph *graph, nw_arcs *arcs) {
    uint32_t used = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        nw_row *row = &arcs->rows[node];
        if (row->first != used) {
            memmove(arcs->ends + used, arcs->ends + row->first, row->count * sizeof(nw_node));
            if (arcs->weights != NULL) {
                memmove(arcs->weights + used, arcs->weights + row->first,
                        row->count * sizeof(double));
            }
            row->first = used;
        }
        used += row->count;
    }
    arcs->used = arcs->capacity = used;
    arcs->ends = shrink(graph->allocator, arcs->ends, used, sizeof(nw_node));
    arcs->weights = shrink(graph->allocator, arcs->weights, used, sizeof(double));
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

static nw_status transpose(nw_graph *graph) {
    const nw_arcs out = graph->out;
    graph->in.rows = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(nw_row));
    if (graph->in.rows == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t arc = 0; arc < out.used; arc++) {
        graph->in.rows[out.ends[arc]].count++;
    }
    NW_TRY(make_room(graph, &graph->in, out.weights != NULL));
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_row row = out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            append(graph->in, out.ends[arc], node, out.weights, arc);
        }
    }
    return NW_OK;
}

static nw_status fill(nw_graph *graph, const nw_groups *groups, const nw_node *numbers) {
    graph->out.rows = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(nw_row));
    if (graph->out.rows == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    NW_TRY(deal_groups(graph, groups, numbers));
    pack_rows(graph, &graph->out);
    drop_unit_weights(graph, &graph->out);
    if (graph->directed) {
        NW_TRY(transpose(graph));
    } else {
        graph->in = graph->out;
    }
    graph->edge_count = nw_count_edges(graph);
    nw_graph_survey(graph);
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
