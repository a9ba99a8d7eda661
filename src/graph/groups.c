/* The builder's first sort: arcs by their head. */
#include "graph/builder.h"
#include "graph/row_sort.h"

enum { BATCH = 512 };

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

/* Claims the places of a batch of edges and then fills them, so that no write waits for a read. */
static void put_batch(nw_groups groups, nw_edge_list edges, size_t first, size_t count) {
    const nw_node *sources = edges.sources + first;
    const nw_node *targets = edges.targets + first;
    uint32_t *next = groups.starts + 1;
    uint32_t forward[BATCH];
    uint32_t backward[BATCH];
    for (size_t at = 0; at < count; at++) {
        const nw_node from = sources[at];
        const nw_node to = targets[at];
        forward[at] = next[to]++;
        backward[at] = groups.directed || from == to ? forward[at] : next[from]++;
    }
    /* An edge with one arc has the same place twice, and the second write stands. */
    for (size_t at = 0; at < count; at++) {
        groups.tails[backward[at]] = targets[at];
        groups.tails[forward[at]] = sources[at];
    }
    for (size_t at = 0; edges.weights != NULL && at < count; at++) {
        groups.weights[backward[at]] = groups.weights[forward[at]] = edges.weights[first + at];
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
    for (size_t first = 0; first < edges->count; first += BATCH) {
        const size_t left = edges->count - first;
        put_batch(*groups, *edges, first, left < BATCH ? left : BATCH);
    }
    return NW_OK;
}

void nw_groups_free(const nw_allocator *allocator, nw_groups *groups) {
    nw_free(allocator, groups->starts);
    nw_free(allocator, groups->tails);
    nw_free(allocator, groups->weights);
    *groups = (nw_groups){0};
}
