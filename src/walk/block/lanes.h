/* One number for each of sixteen queries: a cache line, and four SIMD registers. */
#ifndef NW_LANES_H
#define NW_LANES_H

#include <stdbool.h>
#include <stdint.h>

enum { NW_LANES = 16 };

typedef float nw_quad __attribute__((vector_size(16)));

typedef union {
    struct {
        nw_quad a, b, c, d;
    };
    float lane[NW_LANES];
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

#endif
