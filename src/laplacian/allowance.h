/* Turns computed values into bounds on the exact ones (Lemma 6.2). */
#ifndef NW_LAPLACIAN_ALLOWANCE_H
#define NW_LAPLACIAN_ALLOWANCE_H

#include <float.h>

/* 2(k + 1)u: covers k roundings, and that of the product which applies it. */
static inline double nw_margin(double roundings) {
    return (roundings + 1) * DBL_EPSILON;
}

/* At most the exact value, if `value` is not negative and has so many roundings. */
static inline double nw_deflate(double value, double roundings) {
    return value * (1 - nw_margin(roundings));
}

/*
 * At least the exact value of an error bound. Those need few digits, so one count serves them all:
 * none has 2³⁶ roundings, and their underflows add up to less than DBL_MIN.
 */
static inline double nw_inflate(double value) {
    return value * (1 + nw_margin(0x1p36)) + DBL_MIN;
}

#endif
