#ifndef NW_TESTS_READ_CHECK_H
#define NW_TESTS_READ_CHECK_H

#include "base/alloc.h"

#include <stdio.h>
#include <stdlib.h>

#define CHECK(claim) check((claim), #claim, __LINE__)

static inline void check(int holds, const char *claim, int line) {
    if (!holds) {
        (void)fprintf(stderr, "line %d: %s\n", line, claim);
        abort();
    }
}

/* An allocator whose context counts down the requests left before one fails. */
static inline void *resize_or_fail(void *context, void *block, size_t bytes) {
    long *left = context;
    return bytes > 0 && (*left)-- == 0 ? NULL : nw_system_allocator.resize(NULL, block, bytes);
}

#endif
