/* Growable arrays. One that is all zeros is empty; release it with nw_free(allocator, a.items). */
#ifndef NW_ARRAY_H
#define NW_ARRAY_H

#include "base/alloc.h"
#include "base/status.h"

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define NW_ARRAY(type)                                                                             \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }
// NOLINTEND(bugprone-macro-parentheses)

/* Makes room for `needed` items in all. On failure the array is as it was. */
#define NW_RESERVE(allocator, array, needed)                                                       \
    ((needed) <= (array)->capacity                                                                 \
         ? NW_OK                                                                                   \
         : nw_array_grow((allocator), &(array)->items, &(array)->capacity, (needed),               \
                         sizeof *(array)->items))

/* `items` is the address of the array's pointer. Capacity grows by half at least. */
nw_status nw_array_grow(const nw_allocator *allocator, void *items, size_t *capacity, size_t needed,
                        size_t size);

#endif
