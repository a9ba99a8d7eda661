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

/* Without a branch, so that the misses of many arcs overlap. */
void nw_region_read_arcs(nw_region *region, nw_node node, nw_direction direction,
                         const nw_node *ends, uint32_t end_count) {
    nw_place *places = region->places;
    nw_node *nodes = region->nodes;
    const unsigned opposite = NW_BOTH_WAYS ^ direction;
    const unsigned round = region->round;
    uint32_t count = region->count;
    uint32_t new_edges = 0;
    for (uint32_t i = 0; i < end_count; i++) {
        const nw_node end = ends[i];
        const unsigned reached = places[end].reached;
        new_edges += (places[end].followed & opposite) == 0;
        places[end].reached = reached | (round & (0U - (reached == 0)));
        nodes[count] = end;
        count += reached == 0;
    }
    region->count = count;
    region->edge_count += new_edges;
    places[node].followed |= region->graph->directed ? direction : NW_BOTH_WAYS;
    mark_open(region, node);
}

void nw_region_open_leaves(nw_region *region, uint32_t first, nw_direction direction) {
    const nw_row *rows = nw_arcs_toward(region->graph, direction)->rows;
    const uint32_t leaf_arcs = region->graph->directed ? 0 : 1;
    const uint32_t round = region->round;
    const uint32_t count = region->count;
    uint32_t leaves = 0;
    for (uint32_t i = first; i < count; i++) {
        const nw_node end = region->nodes[i];
        const uint32_t is_leaf = rows[end].count == leaf_arcs;
        region->places[end] = (nw_place){.reached = round, .opened = is_leaf * round};
        leaves += is_leaf;
    }
    region->open_count += leaves;
}

void nw_region_follow(nw_region *region, nw_node node, nw_direction direction) {
    const nw_arcs *arcs = nw_arcs_toward(region->graph, direction);
    const nw_row row = arcs->rows[node];
    nw_region_reach(region, node);
    const uint32_t known = region->count;
    nw_region_read_arcs(region, node, direction, arcs->ends + row.first, row.count);
    nw_region_open_leaves(region, known, direction);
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
