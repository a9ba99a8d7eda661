#include "graph/hops.h"

#include "graph/scratch.h"

nw_status nw_hops_init(nw_hops *hops, nw_graph *graph, bool both_ways) {
    *hops = (nw_hops){.graph = graph, .both_ways = both_ways && graph->directed};
    hops->found = nw_scratch_zeroed(graph, sizeof(nw_hop));
    hops->queue = nw_scratch_list(graph, sizeof(nw_node));
    return hops->found != NULL && hops->queue != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void find(nw_hops *hops, nw_node node, nw_hop hop) {
    if (hops->found[node].depth == 0) {
        hops->found[node] = hop;
        hops->queue[hops->count++] = node;
    }
}

void nw_hops_add_root(nw_hops *hops, nw_node root) {
    find(hops, root, (nw_hop){.depth = 1, .parent = NW_NO_NODE});
}

static void follow(nw_hops *hops, const nw_arcs *arcs, nw_node node) {
    const nw_hop next = {.depth = hops->found[node].depth + 1, .parent = node};
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        find(hops, arcs->ends[arc], next);
    }
}

bool nw_hops_expand(nw_hops *hops) {
    if (hops->expanded == hops->count) {
        return false;
    }
    const nw_node node = hops->queue[hops->expanded++];
    follow(hops, &hops->graph->out, node);
    if (hops->both_ways) {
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
