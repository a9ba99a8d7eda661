/* Unusual links and overlaps, for wasm/binding/apps/overview.ts. */
#include "../export.h"
#include "apps/unusual_links.h"
#include "apps/walk_overlap.h"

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
