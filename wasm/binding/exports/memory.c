/* Buffers that JavaScript fills or reads. */
#include "base/alloc.h"
#include "export.h"

void *NW_EXPORT(memory_allocate)(size_t bytes) {
    return nw_alloc(&nw_system_allocator, bytes, 1);
}

void NW_EXPORT(memory_release)(void *block) {
    nw_free(&nw_system_allocator, block);
}
