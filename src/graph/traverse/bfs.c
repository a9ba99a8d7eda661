#include "graph/traverse/bfs.h"

#include "graph/scratch.h"

static void find(nw_bfs *bfs, nw_node node, nw_bfs_visit visit) {
    if (bfs->found[node].depth == 0) {
        bfs->found[node] = visit;
        bfs->queue[bfs->count++] = node;
    }
}

nw_status nw_bfs_start(nw_bfs *bfs, nw_graph *graph, unsigned directions, const nw_node *roots,
                       uint32_t root_count) {
    nw_bfs_free(bfs);
    *bfs = (nw_bfs){.graph = graph, .directions = graph->directed ? directions : NW_FORWARD};
    bfs->found = nw_scratch_zeroed(graph, sizeof(nw_bfs_visit));
    bfs->queue = nw_scratch_list(graph, sizeof(nw_node));
    if (bfs->found == NULL || bfs->queue == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t i = 0; i < root_count; i++) {
        find(bfs, roots[i], (nw_bfs_visit){.depth = 1, .parent = NW_NO_NODE});
    }
    return NW_OK;
}

static void follow(nw_bfs *bfs, const nw_arcs *arcs, nw_node node) {
    const nw_bfs_visit next = {.depth = bfs->found[node].depth + 1, .parent = node};
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (bfs->admits == NULL || bfs->admits(bfs->context, arcs->ends[arc])) {
            find(bfs, arcs->ends[arc], next);
        }
    }
}

bool nw_bfs_expand(nw_bfs *bfs) {
    if (bfs->expanded == bfs->count) {
        return false;
    }
    const nw_node node = bfs->queue[bfs->expanded++];
    if (bfs->directions & NW_FORWARD) {
        follow(bfs, &bfs->graph->out, node);
    }
    if (bfs->directions & NW_BACKWARD) {
        follow(bfs, &bfs->graph->in, node);
    }
    return true;
}

nw_node nw_bfs_meet(nw_bfs *a, nw_bfs *b) {
    nw_bfs *sides[2] = {a, b};
    uint32_t checked[2] = {0, 0};
    for (;;) {
        const int side = b->count < a->count;
        for (; checked[side] < sides[side]->count; checked[side]++) {
            const nw_node node = sides[side]->queue[checked[side]];
            if (sides[!side]->found[node].depth > 0) {
                return node;
            }
        }
        if (!nw_bfs_expand(sides[side])) {
            return NW_NO_NODE;
        }
    }
}

void nw_bfs_free(nw_bfs *bfs) {
    for (uint32_t i = 0; i < bfs->count; i++) {
        bfs->found[bfs->queue[i]] = (nw_bfs_visit){0};
    }
    nw_scratch_give(bfs->graph, bfs->found);
    nw_scratch_give(bfs->graph, bfs->queue);
}
