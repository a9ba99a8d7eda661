/* What to draw of a search, for wasm/binding/picture.ts. */
#include "picture/picture.h"
#include "export.h"
#include "picture/shape.h"

#include <math.h>

nw_status NW_EXPORT(picture_select)(const nw_search *search, uint32_t limit, nw_picture *picture,
                                    nw_hop_counts *counts) {
    return nw_picture_select(search, limit, picture, counts);
}

void NW_EXPORT(picture_free)(nw_picture *picture) {
    nw_picture_free(&nw_system_allocator, picture);
}

nw_status NW_EXPORT(search_connected)(const nw_search *search, bool *connected) {
    return nw_search_connected(search, connected);
}

double NW_EXPORT(place_closeness)(const nw_search *search, nw_node node) {
    return nw_region_closeness(&search->region, node);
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
