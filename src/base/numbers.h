/* fmin and fmax are library calls in WebAssembly; these compile to one comparison. */
#ifndef NW_NUMBERS_H
#define NW_NUMBERS_H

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
