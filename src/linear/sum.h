/* A compensated sum, whose error hardly grows with the number of terms (Lemma 6.1). */
#ifndef NW_SUM_H
#define NW_SUM_H

#include <stdint.h>

typedef struct {
    double rounded;
    double errors; /* the sum of what each addition lost */
} nw_sum;

/* Knuth's TwoSum finds the error of the addition exactly. */
static inline void nw_sum_add(nw_sum *sum, double term) {
    const double rounded = sum->rounded + term;
    const double added = rounded - sum->rounded;
    sum->errors += (sum->rounded - (rounded - added)) + (term - added);
    sum->rounded = rounded;
}

static inline double nw_sum_total(nw_sum sum) {
    return sum.rounded + sum.errors;
}

/* The total is as accurate as if no term had passed through more roundings: 3 + ⌊2n²u⌋. */
static inline uint32_t nw_sum_roundings(uint32_t terms) {
    return 3 + (uint32_t)((uint64_t)terms * terms >> 52);
}

#endif
