/* Seeded random numbers: SplitMix64 (Steele, Lea and Flood). The same on every platform. */
#ifndef NW_RANDOM_H
#define NW_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} nw_random;

static inline uint64_t nw_random_bits(nw_random *random) {
    random->state += 0x9e3779b97f4a7c15U;
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* Uniform in [0, 1). */
static inline double nw_random_unit(nw_random *random) {
    return (double)(int64_t)(nw_random_bits(random) >> 11) * 0x1p-53;
}

/* Uniform in [0, limit). */
static inline uint32_t nw_random_below(nw_random *random, uint32_t limit) {
    return (uint32_t)(nw_random_unit(random) * limit);
}

#endif
