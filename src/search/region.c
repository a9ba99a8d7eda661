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

void nw_region_follow(nw_region *region, nw_node node, nw_direction direction) {
    const bool directed = region->graph->directed;
    const nw_arcs *arcs = nw_arcs_toward(region->graph, direction);
    const unsigned opposite = NW_BOTH_WAYS ^ direction;
    /* A node with no arc but the one it was reached by hides nothing, so it is no boundary. */
    const uint32_t leaf_arcs = directed ? 0 : 1;

    nw_region_reach(region, node);
    const nw_row row = arcs->rows[node];
    uint32_t new_edges = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const nw_place place = region->places[end];
        new_edges += (place.followed & opposite) == 0;
        if (place.reached == 0) {
            nw_region_reach(region, end);
            if (arcs->rows[end].count == leaf_arcs) {
                mark_open(region, end);
            }
        }
    }
    region->edge_count += new_edges;
    region->places[node].followed |= directed ? direction : NW_BOTH_WAYS;
    mark_open(region, node);
}

void nw_region_free(nw_region *region) {
    for (uint32_t i = 0; i < region->count; i++) {
        region->places[region->nodes[i]] = (nw_place){0};
    }
    nw_scratch_give(region->graph, region->places);
    nw_scratch_give(region->graph, region->nodes);
}
