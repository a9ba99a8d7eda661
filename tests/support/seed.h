/* `testSeed` of seed.mjs, which checks the variable and names it when a test fails. */
#ifndef NW_TESTS_SEED_H
#define NW_TESTS_SEED_H

#include <stdint.h>
#include <stdlib.h>

static inline uint64_t test_seed(uint64_t own) {
    const char *text = getenv("NEARWALK_SEED");
    return text == NULL || *text == '\0' ? own : own + 1000 * (strtoull(text, NULL, 10) - 1);
}

#endif
