#include "search/region.h"

nw_status nw_region_init(nw_region *region, nw_arena *arena) {
    *region = (nw_region){.graph = arena->graph, .round = 1};
    region->places = nw_arena_borrow_zeroed(arena, sizeof(nw_place));
    region->nodes = nw_arena_borrow(arena, sizeof(nw_node));
    region->closeness = nw_arena_borrow(arena, sizeof(float));
    return arena->status;
}

static void mark_followed(nw_region *region, nw_node node, unsigned directions) {
    region->places[node].followed |= region->graph->directed ? directions : NW_BOTH_WAYS;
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
        const nw_place place = places[end];
        const unsigned is_new = place.reached == 0;
        new_edges += (place.followed & opposite) == 0;
        places[end].index = place.index | (count & (0U - is_new));
        places[end].reached = place.reached | (round & (0U - is_new));
        nodes[count] = end;
        count += is_new;
    }
    region->count = count;
    region->edge_count += new_edges;
    mark_followed(region, node, direction);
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
        region->places[end] = (nw_place){.index = i, .reached = round, .opened = is_leaf * round};
        region->closeness[i] = 0;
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

void nw_region_recount_edges(nw_region *region) {
    const nw_graph *graph = region->graph;
    uint32_t unfollowed = 0;
    for (nw_node node = 0; node < graph->node_count; node++) {
        if ((region->places[node].followed & NW_FORWARD) != 0) {
            continue;
        }
        const nw_row row = graph->out.rows[node];
        const nw_node *ends = graph->out.ends + row.first;
        const nw_node lowest = graph->directed ? 0 : node; /* an edge counts at its lower end */
        for (uint32_t i = row.count; i > 0 && ends[i - 1] >= lowest; i--) {
            unfollowed += (region->places[ends[i - 1]].followed & NW_BACKWARD) == 0;
        }
    }
    region->edge_count = graph->edge_count - unfollowed;
}

/* Without a branch, which could not be predicted. */
void nw_region_open_marked(nw_region *region, const bool *marks, unsigned directions) {
    const nw_region known = *region; /* a copy, which no store to a place can alias */
    const unsigned followed = known.graph->directed ? directions : NW_BOTH_WAYS;
    const uint32_t node_count = known.graph->node_count;
    uint32_t opened = 0;
    for (nw_node node = 0; node < node_count; node++) {
        nw_place place = known.places[node];
        const unsigned is_new = marks[node] & (place.opened == 0);
        place.followed |= marks[node] * followed;
        place.opened |= is_new * known.round;
        known.places[node] = place;
        opened += is_new;
    }
    region->open_count += opened;
}

void nw_region_fill(nw_region *region, const nw_node *nodes, uint32_t count, uint32_t edges) {
    nw_region filled = *region; /* a copy, which no store to a place can alias */
    for (uint32_t i = 0; i < count; i++) {
        nw_region_reach(&filled, nodes[i]);
        mark_followed(&filled, nodes[i], NW_BOTH_WAYS);
    }
    filled.edge_count = edges;
    *region = filled;
}

void nw_region_free(nw_region *region) {
    for (uint32_t i = 0; i < region->count; i++) {
        region->places[region->nodes[i]] = (nw_place){0};
    }
}
