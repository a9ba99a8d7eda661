#include "graph/hops.h"

#include "graph/scratch.h"

static void find(nw_hops *hops, nw_node node, nw_hop hop) {
    if (hops->found[node].depth == 0) {
        hops->found[node] = hop;
        hops->queue[hops->count++] = node;
    }
}

nw_status nw_hops_start(nw_hops *hops, nw_graph *graph, unsigned directions, const nw_node *roots,
                        uint32_t root_count) {
    nw_hops_free(hops);
    *hops = (nw_hops){.graph = graph, .directions = graph->directed ? directions : NW_FORWARD};
    hops->found = nw_scratch_zeroed(graph, sizeof(nw_hop));
    hops->queue = nw_scratch_list(graph, sizeof(nw_node));
    if (hops->found == NULL || hops->queue == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t i = 0; i < root_count; i++) {
        find(hops, roots[i], (nw_hop){.depth = 1, .parent = NW_NO_NODE});
    }
    return NW_OK;
}

static void follow(nw_hops *hops, const nw_arcs *arcs, nw_node node) {
    const nw_hop next = {.depth = hops->found[node].depth + 1, .parent = node};
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (hops->admits == NULL || hops->admits(hops->context, arcs->ends[arc])) {
            find(hops, arcs->ends[arc], next);
        }
    }
}

bool nw_hops_expand(nw_hops *hops) {
    if (hops->expanded == hops->count) {
        return false;
    }
    const nw_node node = hops->queue[hops->expanded++];
    if (hops->directions & NW_FORWARD) {
        follow(hops, &hops->graph->out, node);
    }
    if (hops->directions & NW_BACKWARD) {
        follow(hops, &hops->graph->in, node);
    }
    return true;
}

bool nw_hops_seek(nw_hops *hops, nw_node node) {
    while (hops->found[node].depth == 0) {
        if (!nw_hops_expand(hops)) {
            return false;
        }
    }
    return true;
}

nw_node nw_hops_meet(nw_hops *a, nw_hops *b) {
    nw_hops *sides[2] = {a, b};
    uint32_t checked[2] = {0, 0};
    for (;;) {
        const int side = b->count < a->count;
        for (; checked[side] < sides[side]->count; checked[side]++) {
            const nw_node node = sides[side]->queue[checked[side]];
            if (sides[!side]->found[node].depth > 0) {
                return node;
            }
        }
        if (!nw_hops_expand(sides[side])) {
            return NW_NO_NODE;
        }
    }
}

void nw_hops_free(nw_hops *hops) {
    for (uint32_t i = 0; i < hops->count; i++) {
        hops->found[hops->queue[i]] = (nw_hop){0};
    }
    nw_scratch_give(hops->graph, hops->found);
    nw_scratch_give(hops->graph, hops->queue);
}
