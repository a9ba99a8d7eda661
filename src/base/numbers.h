/* Small helpers for doubles. */
#ifndef NW_NUMBERS_H
#define NW_NUMBERS_H

/* The u of docs/proofs.md: the relative error of one rounding. */
#define NW_UNIT_ROUNDOFF 0x1p-53

/* At least the relative error of so many roundings, nu / (1 - nu), for nu < 1/2 (Lemmas 1.1
 * and 1.2). */
static inline double nw_rounding_error(double roundings) {
    const double first_order = roundings * NW_UNIT_ROUNDOFF;
    return first_order / (1 - first_order) * (1 + 4 * NW_UNIT_ROUNDOFF);
}

/* fmin and fmax are library calls in WebAssembly; these compile to one comparison. */
static inline double nw_min(double a, double b) {
    return b < a ? b : a;
}

static inline double nw_max(double a, double b) {
    return b > a ? b : a;
}

static inline double nw_clamp(double value, double lowest, double highest) {
    return nw_min(nw_max(value, lowest), highest);
}

#endif
