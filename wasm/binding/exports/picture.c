/* What to draw of a search, for wasm/binding/picture.ts. */
#include "picture/picture.h"
#include "export.h"

#include <math.h>

_Static_assert(sizeof(nw_picture_edge) == 2 * sizeof(double), "JavaScript reads edges in place");

void NW_EXPORT(picture_free)(nw_picture *picture) {
    nw_picture_free(&nw_system_allocator, picture);
    nw_free(&nw_system_allocator, picture);
}

/* NULL when memory runs out. */
nw_picture *NW_EXPORT(picture_take)(const nw_search *search, uint32_t limit) {
    nw_picture *picture = nw_alloc_zeroed(&nw_system_allocator, 1, sizeof *picture);
    if (picture != NULL && nw_picture_take(search, limit, picture) != NW_OK) {
        picture_free(picture);
        return NULL;
    }
    return picture;
}

size_t NW_EXPORT(picture_node_count)(const nw_picture *picture) {
    return picture->nodes.count;
}

const nw_node *NW_EXPORT(picture_nodes)(const nw_picture *picture) {
    return picture->nodes.items;
}

size_t NW_EXPORT(picture_edge_count)(const nw_picture *picture) {
    return picture->edges.count;
}

const nw_picture_edge *NW_EXPORT(picture_edges)(const nw_picture *picture) {
    return picture->edges.items;
}

float NW_EXPORT(place_closeness)(const nw_search *search, nw_node node) {
    return search->region.places[node].closeness;
}

/* The region may be ahead of the answer. */
static uint32_t if_ended(const nw_search *search, uint32_t round) {
    return round <= search->answer.rounds ? round : 0;
}

uint32_t NW_EXPORT(place_reached)(const nw_search *search, nw_node node) {
    return if_ended(search, search->region.places[node].reached);
}

uint32_t NW_EXPORT(place_opened)(const nw_search *search, nw_node node) {
    return if_ended(search, search->region.places[node].opened);
}

/* NaN unless the search is a pair's and finds a current. */
double NW_EXPORT(place_potential)(const nw_search *search, nw_node node) {
    const bool has_current =
        nw_asks_pair(&search->question) && search->algorithm->potential != NULL;
    return has_current ? search->algorithm->potential(search, node) : NAN;
}

bool NW_EXPORT(place_is_source)(const nw_search *search, nw_node node) {
    return search->region.places[node].is_source;
}
