#include "base/alloc.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static void *system_resize(void *context, void *block, size_t bytes) {
    (void)context;
    if (bytes == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, bytes);
}

const nw_allocator nw_system_allocator = {.resize = system_resize};

const nw_allocator *nw_default_allocator(void) {
    return &nw_system_allocator;
}

void *nw_resize(const nw_allocator *allocator, void *block, size_t count, size_t size) {
    if (size != 0 && count > (size_t)PTRDIFF_MAX / size) {
        return NULL;
    }
    const size_t bytes = count * size;
    return allocator->resize(allocator->context, block, bytes > 0 ? bytes : 1);
}

void *nw_alloc(const nw_allocator *allocator, size_t count, size_t size) {
    return nw_resize(allocator, NULL, count, size);
}

void *nw_alloc_zeroed(const nw_allocator *allocator, size_t count, size_t size) {
    void *block = nw_alloc(allocator, count, size);
    if (block != NULL) {
        memset(block, 0, count * size);
    }
    return block;
}

void nw_free(const nw_allocator *allocator, void *block) {
    if (block != NULL) {
        allocator->resize(allocator->context, block, 0);
    }
}
