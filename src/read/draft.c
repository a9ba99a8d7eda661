#include "read/draft.h"

#include "graph/build/builder.h"
#include "graph/build/locality.h"
#include "read/cells/date.h"

/* A smaller graph fits in the cache as it is, and keeps the order of its file. */
enum { FEWEST_TO_RENUMBER = 1 << 14 };

nw_status nw_draft_keep_weights(nw_draft *draft) {
    NW_TRY(NW_RESERVE(draft->names->allocator, &draft->weights, draft->sources.count));
    while (draft->weights.count < draft->sources.count) {
        draft->weights.items[draft->weights.count++] = 1;
    }
    draft->weighted = true;
    return NW_OK;
}

nw_status nw_draft_reserve(nw_draft *draft, size_t more) {
    const nw_allocator *allocator = draft->names->allocator;
    const size_t needed = draft->sources.count + more;
    NW_TRY(NW_RESERVE(allocator, &draft->sources, needed));
    NW_TRY(NW_RESERVE(allocator, &draft->targets, needed));
    return draft->weighted ? NW_RESERVE(allocator, &draft->weights, needed) : NW_OK;
}

nw_status nw_draft_add(nw_draft *draft, nw_node source, nw_node target, double weight,
                       bool two_way) {
    if (weight == 0) {
        return nw_dropped_add(draft->names->allocator, draft->dropped, source, target);
    }
    NW_TRY(nw_draft_reserve(draft, 1));
    if (two_way) {
        NW_TRY(NW_RESERVE(draft->names->allocator, &draft->two_way, draft->two_way.count + 1));
        draft->two_way.items[draft->two_way.count++] = (uint32_t)draft->sources.count;
    }
    draft->sources.items[draft->sources.count++] = source;
    draft->targets.items[draft->targets.count++] = target;
    if (draft->weighted) {
        draft->weights.items[draft->weights.count++] = weight;
    }
    return NW_OK;
}

nw_status nw_draft_add_all(nw_draft *draft, size_t count, const nw_node *ends,
                           const double *weights, bool two_way) {
    for (size_t edge = 0; edge < count; edge++) {
        NW_TRY(nw_draft_add(draft, ends[2 * edge], ends[2 * edge + 1], weights[edge], two_way));
    }
    return NW_OK;
}

nw_status nw_draft_add_time(nw_draft *draft, nw_timed_edge edge) {
    nw_timeline *timeline = draft->timeline;
    if (timeline != NULL) {
        NW_TRY(NW_RESERVE(draft->names->allocator, timeline, timeline->count + 1));
        timeline->items[timeline->count++] = edge;
    }
    return NW_OK;
}

nw_status nw_draft_add_times(nw_draft *draft, size_t count, const nw_node *ends, const char *times,
                             bool day_first) {
    for (size_t at = 0; at < count; at++) {
        const nw_text text = {times, strlen(times)};
        nw_timed_edge edge = {ends[2 * at], ends[2 * at + 1], 0};
        if (nw_time_parse(text, '.', day_first, &edge.time)) {
            NW_TRY(nw_draft_add_time(draft, edge));
        }
        times += text.length + 1;
    }
    return NW_OK;
}

nw_status nw_draft_add_label(nw_draft *draft, nw_text label) {
    const size_t most = draft->labels.count + label.length + 1;
    NW_TRY(NW_RESERVE(draft->names->allocator, &draft->labels, most));
    for (size_t at = 0; at < label.length && label.bytes[at] != '\0'; at++) {
        draft->labels.items[draft->labels.count++] = label.bytes[at];
    }
    draft->labels.items[draft->labels.count++] = '\0';
    return NW_OK;
}

static nw_status add_reverse_arcs(nw_draft *draft) {
    for (size_t at = 0; at < draft->two_way.count; at++) {
        const uint32_t edge = draft->two_way.items[at];
        const nw_node from = draft->targets.items[edge];
        const nw_node to = draft->sources.items[edge];
        const double weight = draft->weighted ? draft->weights.items[edge] : 1;
        if (from != to) {
            NW_TRY(nw_draft_add(draft, from, to, weight, false));
        }
    }
    return NW_OK;
}

static nw_edge_list edges_of(const nw_draft *draft, bool directed) {
    return (nw_edge_list){.node_count = (uint32_t)draft->names->starts.count,
                          .count = draft->sources.count,
                          .sources = draft->sources.items,
                          .targets = draft->targets.items,
                          .weights = draft->weights.items,
                          .directed = directed};
}

/* A mirrored list has as many rows with source < target as with source > target. Few other lists
 * do, so this is a quick first test. */
static bool is_balanced(const nw_draft *draft) {
    size_t ascending = 0;
    size_t descending = 0;
    for (size_t edge = 0; edge < draft->sources.count; edge++) {
        ascending += draft->sources.items[edge] < draft->targets.items[edge];
        descending += draft->sources.items[edge] > draft->targets.items[edge];
    }
    return ascending == descending && ascending > 0;
}

/* For a directed graph fresh from the builder, whose rows are packed in order. */
static bool is_symmetric(const nw_graph *graph) {
    const nw_arcs *out = &graph->out;
    const nw_arcs *in = &graph->in;
    for (nw_node node = 0; node < graph->node_count; node++) {
        if (out->rows[node].count != in->rows[node].count) {
            return false;
        }
    }
    for (uint32_t arc = 0; arc < out->used; arc++) {
        if (out->ends[arc] != in->ends[arc] || nw_arc_weight(out, arc) != nw_arc_weight(in, arc)) {
            return false;
        }
    }
    return true;
}

static void make_undirected(nw_graph *graph) {
    nw_free(graph->allocator, graph->in.rows);
    nw_free(graph->allocator, graph->in.ends);
    nw_free(graph->allocator, graph->in.weights);
    graph->in = graph->out;
    graph->directed = false;
    graph->edge_count = nw_count_edges(graph);
}

static nw_status check_mirrored(const nw_draft *draft, bool *mirrored) {
    const nw_edge_list arcs = edges_of(draft, true);
    nw_graph *trial = NULL;
    NW_TRY(nw_graph_from_edges(draft->names->allocator, &arcs, &trial));
    *mirrored = is_symmetric(trial);
    nw_graph_free(trial);
    return NW_OK;
}

static nw_status renumber(nw_draft *draft, const nw_groups *groups, nw_node **numbers) {
    nw_names *names = draft->names;
    *numbers = nw_alloc(names->allocator, groups->node_count, sizeof(nw_node));
    if (*numbers == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    NW_TRY(nw_local_numbers(names->allocator, groups, *numbers));
    NW_TRY(nw_names_renumber(names, *numbers));
    for (size_t at = 0; draft->timeline != NULL && at < draft->timeline->count; at++) {
        nw_timed_edge *edge = &draft->timeline->items[at];
        edge->source = (*numbers)[edge->source];
        edge->target = (*numbers)[edge->target];
    }
    for (size_t at = 0; draft->dropped != NULL && at < draft->dropped->count; at++) {
        draft->dropped->items[at] = (*numbers)[draft->dropped->items[at]];
    }
    return NW_OK;
}

/* Frees the edge list before it allocates the graph, so that the graph can reuse that memory. */
static nw_status build(nw_draft *draft, bool directed, nw_graph **graph) {
    const nw_allocator *allocator = draft->names->allocator;
    const nw_edge_list edges = edges_of(draft, directed);
    nw_groups groups;
    nw_status status = nw_group_edges(allocator, &edges, &groups);
    nw_draft_free(draft);
    nw_node *numbers = NULL;
    if (status == NW_OK && groups.node_count >= FEWEST_TO_RENUMBER) {
        status = renumber(draft, &groups, &numbers);
    }
    if (status == NW_OK) {
        status = nw_graph_from_groups(allocator, &groups, numbers, graph);
    }
    nw_free(allocator, numbers);
    nw_groups_free(allocator, &groups);
    return status;
}

static nw_status drop_weak_edges(const nw_draft *draft, nw_graph **graph, nw_merges *merges) {
    const uint32_t before = (*graph)->edge_count;
    const nw_status status =
        nw_drop_weak_edges(graph, draft->timeline, draft->dropped, draft->min_weight);
    merges->weak = before - (*graph)->edge_count;
    if (status != NW_OK) {
        nw_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}

nw_status nw_draft_finish(nw_draft *draft, nw_orientation direction, nw_merges *merges,
                          nw_graph **graph) {
    *graph = NULL;
    *merges = (nw_merges){0};
    for (size_t edge = 0; draft->distances && edge < draft->weights.count; edge++) {
        draft->weights.items[edge] = 1 / draft->weights.items[edge];
    }
    if (direction != NW_UNDIRECTED && draft->two_way.count < draft->sources.count) {
        NW_TRY(add_reverse_arcs(draft));
    }
    /* Without weights the two directions merge anyway. */
    if (direction == NW_UNDIRECTED && draft->weighted && is_balanced(draft)) {
        NW_TRY(check_mirrored(draft, &merges->mirrored));
    }
    const size_t listed = draft->sources.count;
    NW_TRY(build(draft, direction != NW_UNDIRECTED || merges->mirrored, graph));
    merges->repeats = (uint32_t)listed - (*graph)->edge_count;
    if (direction == NW_DIRECTED_UNLESS_MIRRORED) {
        merges->mirrored = is_symmetric(*graph);
    }
    if (merges->mirrored) {
        make_undirected(*graph);
    }
    return draft->min_weight > 0 ? drop_weak_edges(draft, graph, merges) : NW_OK;
}

void nw_draft_free(nw_draft *draft) {
    const nw_allocator *allocator = draft->names->allocator;
    nw_free(allocator, draft->sources.items);
    nw_free(allocator, draft->targets.items);
    nw_free(allocator, draft->weights.items);
    nw_free(allocator, draft->two_way.items);
    nw_free(allocator, draft->labels.items);
    *draft = (nw_draft){.names = draft->names,
                        .timeline = draft->timeline,
                        .dropped = draft->dropped,
                        .distances = draft->distances,
                        .min_weight = draft->min_weight};
}
