/* The builder's first sort: arcs by their head. */
#include "graph/build/builder.h"
#include "graph/build/row_sort.h"

/* Leaves the start of group v in starts[v + 1], which filling the group moves on to its end. */
static uint32_t place_groups(const nw_edge_list *edges, uint32_t *starts) {
    uint32_t *sizes = starts + 1;
    for (size_t edge = 0; edge < edges->count; edge++) {
        sizes[edges->targets[edge]]++;
        if (!edges->directed && edges->sources[edge] != edges->targets[edge]) {
            sizes[edges->sources[edge]]++;
        }
    }
    return nw_sizes_to_starts(sizes, edges->node_count, 0);
}

static inline void put(nw_groups groups, nw_node tail, nw_node head, const double *weights,
                       size_t edge) {
    const uint32_t arc = groups.starts[head + 1]++;
    groups.tails[arc] = tail;
    if (weights != NULL) {
        groups.weights[arc] = weights[edge];
    }
}

nw_status nw_group_edges(const nw_allocator *allocator, const nw_edge_list *edges,
                         nw_groups *groups) {
    *groups = (nw_groups){.node_count = edges->node_count, .directed = edges->directed};
    if (edges->count >= UINT32_MAX / 2 || edges->node_count == NW_NO_NODE) {
        return NW_TOO_LARGE;
    }
    groups->starts = nw_alloc_zeroed(allocator, (size_t)edges->node_count + 1, sizeof(uint32_t));
    if (groups->starts == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const uint32_t total = place_groups(edges, groups->starts);
    const double *weights = edges->weights;
    groups->tails = nw_alloc(allocator, total, sizeof(nw_node));
    groups->weights = weights != NULL ? nw_alloc(allocator, total, sizeof(double)) : NULL;
    if (groups->tails == NULL || (weights != NULL && groups->weights == NULL)) {
        return NW_OUT_OF_MEMORY;
    }
    const nw_groups filling = *groups;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const nw_node from = edges->sources[edge];
        const nw_node to = edges->targets[edge];
        put(filling, from, to, weights, edge);
        if (!filling.directed && from != to) {
            put(filling, to, from, weights, edge);
        }
    }
    return NW_OK;
}

void nw_groups_free(const nw_allocator *allocator, nw_groups *groups) {
    nw_free(allocator, groups->starts);
    nw_free(allocator, groups->tails);
    nw_free(allocator, groups->weights);
    *groups = (nw_groups){0};
}
