/* Single-precision vectors with a lane for each of several walks, and sums of them (Lemma 4.1). */
#ifndef NW_LANES_H
#define NW_LANES_H

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

enum { NW_LANE_COUNT = 16 };

typedef float nw_quad __attribute__((vector_size(16), aligned(4)));

/* A cache line, and four SIMD registers. Lanes that nothing reads are compiled away. */
typedef union {
    struct {
        nw_quad a, b, c, d;
    };
    float lane[NW_LANE_COUNT];
} nw_lanes;

/* Adding 0 keeps the compiler from a load-and-splat, which LLVM 14 can misplace. */
static inline nw_lanes nw_lanes_all(float value) {
    const float x = value + 0.0F;
    const nw_quad quad = {x, x, x, x};
    return (nw_lanes){{quad, quad, quad, quad}};
}

static inline nw_lanes nw_lanes_add(nw_lanes x, nw_lanes y) {
    return (nw_lanes){{x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d}};
}

static inline nw_lanes nw_lanes_multiply(nw_lanes x, nw_lanes y) {
    return (nw_lanes){{x.a * y.a, x.b * y.b, x.c * y.c, x.d * y.d}};
}

static inline bool nw_lanes_any_above(nw_lanes x, nw_lanes y) {
    typedef int64_t halves __attribute__((vector_size(16)));
    const halves above = (halves)((x.a > y.a) | (x.b > y.b) | (x.c > y.c) | (x.d > y.d));
    return (above[0] | above[1]) != 0;
}

/* Gives term number i of a sum. The sums below are always inlined, and so is the term. */
typedef nw_lanes (*nw_lanes_term)(const void *context, uint32_t i);

__attribute__((always_inline)) static inline nw_lanes
nw_lanes_sum_chunk(nw_lanes_term term, const void *context, uint32_t first, uint32_t end) {
    nw_lanes sum = nw_lanes_all(0);
    for (uint32_t i = first; i < end; i++) {
        sum = nw_lanes_add(sum, term(context, i));
    }
    return sum;
}

/* The sum of the terms first .. end, by chunks so that few roundings fall on any one. */
__attribute__((always_inline)) static inline nw_lanes nw_lanes_sum(nw_lanes_term term,
                                                                   const void *context,
                                                                   uint32_t first, uint32_t end,
                                                                   uint32_t chunk) {
    if (end - first <= chunk) {
        return nw_lanes_sum_chunk(term, context, first, end);
    }
    nw_lanes sum = nw_lanes_all(0);
    for (uint32_t i = first; i < end; i += chunk) {
        sum = nw_lanes_add(sum,
                           nw_lanes_sum_chunk(term, context, i, end - i > chunk ? i + chunk : end));
    }
    return sum;
}

/* Lemma 4.1: a term of such a sum meets at most min(m, chunk) - 1 + floor(m / chunk) roundings. */
static inline double nw_lanes_sum_roundings(uint32_t terms, uint32_t chunk) {
    const uint32_t further_chunks = terms / chunk;
    return (terms < chunk ? terms : chunk) - 1.0 + further_chunks;
}

/* Lemma 1.1 in single precision: n u / (1 - n u), or infinity where that says nothing. */
static inline double nw_float_error(double roundings) {
    const double product = roundings * FLT_EPSILON / 2;
    return product < 1 ? product / (1 - product) : INFINITY;
}

#endif
