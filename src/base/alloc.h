/* The one seam through which the core gets memory, so that a test can fail any request. */
#ifndef NW_ALLOC_H
#define NW_ALLOC_H

#include "base/export.h"

#include <stddef.h>

typedef struct {
    /* As realloc, except that 0 bytes always frees the block. */
    void *(*resize)(void *context, void *block, size_t bytes);
    void *context;
} nw_allocator;

extern const nw_allocator nw_system_allocator;

/* Its address, for JavaScript. */
NW_EXPORT const nw_allocator *nw_default_allocator(void);

/* Each gives NULL when memory runs out or count * size overflows, and only then. */
NW_EXPORT void *nw_alloc(const nw_allocator *allocator, size_t count, size_t size);
void *nw_alloc_zeroed(const nw_allocator *allocator, size_t count, size_t size);
void *nw_resize(const nw_allocator *allocator, void *block, size_t count, size_t size);

/* Accepts NULL. */
NW_EXPORT void nw_free(const nw_allocator *allocator, void *block);

#endif
