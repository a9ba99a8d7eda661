/*
 * The builder's second sort. Dealing the groups out to their tails, head by ascending head, leaves
 * every row sorted and its repeats side by side. Both sorts are stable, so the repeats of an edge
 * add up in one order from either end, and an undirected W is symmetric to the last bit.
 */
#include "graph/builder.h"

static inline nw_node renumbered(const nw_node *numbers, nw_node node) {
    return numbers != NULL ? numbers[node] : node;
}

/* `next` and `group_of` hold a zero for each node. `next` goes by the groups' numbering. */
static void deal(nw_groups groups, const nw_node *numbers, uint32_t *next, nw_node *group_of,
                 nw_arcs *arcs) {
    for (uint32_t arc = 0; groups.directed && arc < groups.starts[groups.node_count]; arc++) {
        next[groups.tails[arc]]++;
    }
    for (nw_node node = 0; node < groups.node_count; node++) {
        group_of[renumbered(numbers, node)] = node;
        arcs->rows[renumbered(numbers, node)].count =
            groups.directed ? next[node] : groups.starts[node + 1] - groups.starts[node];
    }
    uint32_t first = 0;
    for (nw_node node = 0; node < groups.node_count; node++) {
        arcs->rows[node].first = first;
        first += arcs->rows[node].count;
    }
    for (nw_node node = 0; node < groups.node_count; node++) {
        next[node] = arcs->rows[renumbered(numbers, node)].first;
    }
    const nw_arcs filling = *arcs;
    for (nw_node head = 0; head < groups.node_count; head++) {
        const uint32_t end = groups.starts[group_of[head] + 1];
        for (uint32_t given = groups.starts[group_of[head]]; given < end; given++) {
            const uint32_t arc = next[groups.tails[given]]++;
            filling.ends[arc] = head;
            if (groups.weights != NULL) {
                filling.weights[arc] = groups.weights[given];
            }
        }
    }
}

static nw_status fill_rows(const nw_graph *graph, nw_groups groups, const nw_node *numbers,
                           nw_arcs *arcs) {
    const size_t count = graph->node_count;
    const bool weighted = groups.weights != NULL;
    arcs->used = arcs->capacity = groups.starts[count];
    arcs->ends = nw_alloc(graph->allocator, arcs->used, sizeof(nw_node));
    arcs->weights = weighted ? nw_alloc(graph->allocator, arcs->used, sizeof(double)) : NULL;
    arcs->rows = nw_alloc_zeroed(graph->allocator, count, sizeof(nw_row));
    if (arcs->ends == NULL || (weighted && arcs->weights == NULL) || arcs->rows == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    uint32_t *work = nw_alloc_zeroed(graph->allocator, count, 2 * sizeof *work);
    if (work == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    deal(groups, numbers, work, work + count, arcs);
    nw_free(graph->allocator, work);
    return NW_OK;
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
    if (used == arcs->capacity) {
        return;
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

/* The packed rows of W are the groups of its transpose. */
static nw_status transpose(nw_graph *graph) {
    const nw_arcs *out = &graph->out;
    uint32_t *starts = nw_alloc(graph->allocator, (size_t)graph->node_count + 1, sizeof *starts);
    if (starts == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        starts[node] = out->rows[node].first;
    }
    starts[graph->node_count] = out->used;
    const nw_groups reversed = {graph->node_count, true, starts, out->ends, out->weights};
    const nw_status status = fill_rows(graph, reversed, NULL, &graph->in);
    nw_free(graph->allocator, starts);
    return status;
}

static nw_status fill(nw_graph *graph, const nw_groups *groups, const nw_node *numbers) {
    NW_TRY(fill_rows(graph, *groups, numbers, &graph->out));
    merge_repeats(graph, &graph->out);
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
