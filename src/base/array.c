#include "base/array.h"

#include <string.h>

nw_status nw_array_grow(const nw_allocator *allocator, void *items, size_t *capacity, size_t needed,
                        size_t size) {
    const size_t roomy = *capacity + *capacity / 2 + 16;
    const size_t grown = needed > roomy ? needed : roomy;
    void *block = NULL;
    memcpy(&block, items, sizeof block);
    block = nw_resize(allocator, block, grown, size);
    if (block == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    memcpy(items, &block, sizeof block);
    *capacity = grown;
    return NW_OK;
}
