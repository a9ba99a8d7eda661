/* Distances in hops, for wasm/binding/shape.ts. */
#include "picture/shape.h"
#include "export.h"

/* `rings` is three zero words, and gets the address and the count of its items in the first two. */
nw_status NW_EXPORT(search_shape)(const nw_search *search, nw_rings *rings) {
    return nw_search_shape(search, rings);
}

nw_status NW_EXPORT(search_connected)(const nw_search *search, bool *connected) {
    return nw_search_connected(search, connected);
}
