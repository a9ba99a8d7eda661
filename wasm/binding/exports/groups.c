/* Groups, for wasm/binding/apps/overview.ts and explored-groups.ts. */
#include "export.h"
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
