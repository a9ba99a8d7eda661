#include "search/region.h"

#include "graph/scratch.h"

nw_status nw_region_init(nw_region *region, nw_graph *graph) {
    *region = (nw_region){.graph = graph, .round = 1};
    region->places = nw_scratch_zeroed(graph, sizeof(nw_place));
    region->nodes = nw_scratch_list(graph, sizeof(nw_node));
    return region->places != NULL && region->nodes != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void mark_open(nw_region *region, nw_node node) {
    if (region->places[node].opened == 0) {
        region->places[node].opened = region->round;
        region->open_count++;
    }
}

/* Without a branch, so that the misses of a whole row overlap. Returns the edges that are new. */
static uint32_t list_unreached(nw_region *region, const nw_arcs *arcs, nw_row row,
                               unsigned opposite) {
    const nw_place *places = region->places;
    nw_node *nodes = region->nodes;
    uint32_t count = region->count;
    uint32_t new_edges = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const nw_place place = places[end];
        new_edges += (place.followed & opposite) == 0;
        nodes[count] = end;
        count += place.reached == 0;
    }
    region->count = count;
    return new_edges;
}

void nw_region_follow(nw_region *region, nw_node node, nw_direction direction) {
    const bool directed = region->graph->directed;
    const nw_arcs *arcs = nw_arcs_toward(region->graph, direction);
    nw_region_reach(region, node);
    const uint32_t known = region->count;
    region->edge_count += list_unreached(region, arcs, arcs->rows[node], NW_BOTH_WAYS ^ direction);

    /* A node with no arc but the one it was reached by hides nothing, so it is no boundary. */
    const uint32_t leaf_arcs = directed ? 0 : 1;
    const uint32_t round = region->round;
    uint32_t leaves = 0;
    for (uint32_t i = known; i < region->count; i++) {
        const nw_node end = region->nodes[i];
        const uint32_t is_leaf = arcs->rows[end].count == leaf_arcs;
        region->places[end] = (nw_place){.reached = round, .opened = is_leaf * round};
        leaves += is_leaf;
    }
    region->open_count += leaves;
    region->places[node].followed |= directed ? direction : NW_BOTH_WAYS;
    mark_open(region, node);
}

void nw_region_fill(nw_region *region, const nw_node *nodes, uint32_t count, uint32_t edges) {
    nw_region filled = *region; /* a copy, which no store to a place can alias */
    for (uint32_t i = 0; i < count; i++) {
        nw_region_reach(&filled, nodes[i]);
        mark_open(&filled, nodes[i]);
        filled.places[nodes[i]].followed = NW_BOTH_WAYS;
    }
    filled.edge_count = edges;
    *region = filled;
}

void nw_region_free(nw_region *region) {
    for (uint32_t i = 0; i < region->count; i++) {
        region->places[region->nodes[i]] = (nw_place){0};
    }
    nw_scratch_give(region->graph, region->places);
    nw_scratch_give(region->graph, region->nodes);
}
