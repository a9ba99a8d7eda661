/* Groups, unusual links and overlaps, for wasm/binding/apps/overview.ts. */
#include "../export.h"
#include "apps/unusual_links.h"
#include "apps/walk_overlap.h"
#include "groups/leiden.h"
#include "search/search.h"

nw_status NW_EXPORT(leiden_start)(nw_leiden *leiden, const nw_graph *graph, double seed) {
    return nw_leiden_start(leiden, graph, (uint64_t)seed);
}

nw_status NW_EXPORT(leiden_advance)(nw_leiden *leiden, uint32_t budget) {
    return nw_leiden_advance(leiden, budget);
}

double NW_EXPORT(leiden_progress)(const nw_leiden *leiden) {
    return nw_leiden_progress(leiden);
}

/* How many entries of the last level's `ends` and `weights` belong to the group. */
uint32_t NW_EXPORT(leiden_row_length)(const nw_leiden *leiden, uint32_t group) {
    return leiden->level.rows != NULL ? leiden->level.rows[group].count : 0;
}

void NW_EXPORT(leiden_free)(nw_leiden *leiden) {
    nw_leiden_free(leiden);
}

/* Writes 2 * node + (1 if it is on the boundary) for the first `count` nodes of the region. */
void NW_EXPORT(search_region)(const nw_search *search, uint32_t *entries, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const nw_node node = search->region.nodes[i];
        entries[i] = 2 * node + nw_region_on_boundary(&search->region, node);
    }
}

nw_status NW_EXPORT(unusual_links_start)(nw_unusual_links *links, nw_graph *graph, uint32_t k) {
    return nw_unusual_links_start(links, graph, k);
}

nw_status NW_EXPORT(unusual_links_advance)(nw_unusual_links *links, uint32_t budget) {
    return nw_unusual_links_advance(links, budget);
}

const nw_unusual_link *NW_EXPORT(unusual_links_at)(const nw_unusual_links *links, uint32_t rank) {
    return &links->seen.items[links->best.kept.items[rank].node];
}

void NW_EXPORT(unusual_links_free)(nw_unusual_links *links) {
    nw_unusual_links_free(links);
}

nw_status NW_EXPORT(walk_overlap_find)(nw_graph *graph, nw_node a, nw_node b,
                                       nw_walk_overlap *overlap) {
    return nw_walk_overlap_find(graph, a, b, overlap);
}
