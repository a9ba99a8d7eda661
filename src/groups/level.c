#include "groups/level.h"

static nw_status allocate_nodes(nw_level *level, const nw_allocator *allocator, uint32_t count) {
    level->degrees = nw_alloc_zeroed(allocator, count, sizeof(double));
    level->inside = nw_alloc_zeroed(allocator, count, sizeof(double));
    return level->degrees != NULL && level->inside != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

nw_status nw_level_of_graph(nw_level *level, const nw_graph *graph) {
    const nw_adjacency both = nw_adjacency_of(graph, NW_FOLLOW_BOTH);
    *level = (nw_level){
        .count = graph->node_count, .arcs = {graph->out, graph->in}, .sides = both.count};
    NW_TRY(allocate_nodes(level, graph->allocator, graph->node_count));
    for (nw_node node = 0; node < graph->node_count; node++) {
        /* Modularity counts a self loop twice, where an undirected W has it once. */
        const double loop = nw_graph_weight(graph, node, node);
        level->degrees[node] = nw_adjacency_strength(&both, node) + (graph->directed ? 0 : loop);
        level->inside[node] = 2 * loop;
    }
    return NW_OK;
}

nw_status nw_level_init(nw_level *level, const nw_allocator *allocator, uint32_t most) {
    *level = (nw_level){.sides = 1, .rows = nw_alloc(allocator, most, sizeof(nw_row))};
    return level->rows != NULL ? allocate_nodes(level, allocator, most) : NW_OUT_OF_MEMORY;
}

nw_status nw_level_add_node(nw_level *level, const nw_allocator *allocator, const nw_level *below,
                            const nw_node *members, uint32_t member_count, const uint32_t *labels,
                            nw_label_weights *sums, uint64_t *work) {
    const nw_node node = level->count++;
    for (uint32_t i = 0; i < member_count; i++) {
        *work += nw_level_gather(below, members[i], labels, NULL, sums);
        level->degrees[node] += below->degrees[members[i]];
        level->inside[node] += below->inside[members[i]];
    }
    level->inside[node] += sums->weights[node];

    const size_t first = level->ends.count;
    NW_TRY(NW_RESERVE(allocator, &level->ends, first + sums->count + 1));
    NW_TRY(NW_RESERVE(allocator, &level->weights, first + sums->count + 1));
    for (uint32_t i = 0; i < sums->count; i++) {
        if (sums->labels[i] != node) {
            level->ends.items[level->ends.count++] = sums->labels[i];
            level->weights.items[level->weights.count++] = sums->weights[sums->labels[i]];
        }
    }
    nw_label_weights_clear(sums);
    level->rows[node] = (nw_row){(uint32_t)first, (uint32_t)(level->ends.count - first), 0};
    level->arcs[0] =
        (nw_arcs){.rows = level->rows, .ends = level->ends.items, .weights = level->weights.items};
    return NW_OK;
}

double nw_level_modularity(const nw_level *level, double volume) {
    double modularity = 0;
    for (nw_node node = 0; node < level->count && volume > 0; node++) {
        const double share = level->degrees[node] / volume;
        modularity += level->inside[node] / volume - share * share;
    }
    return modularity;
}

void nw_level_free(nw_level *level, const nw_allocator *allocator) {
    nw_free(allocator, level->degrees);
    nw_free(allocator, level->inside);
    nw_free(allocator, level->ends.items);
    nw_free(allocator, level->weights.items);
    nw_free(allocator, level->rows);
    *level = (nw_level){0};
}
