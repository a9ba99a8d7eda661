/* Kahan's compensated sum: its error is at most 2 DBL_EPSILON times the sum of the magnitudes. */
#ifndef NW_SUM_H
#define NW_SUM_H

typedef struct {
    double value;
    double excess;
} nw_sum;

static inline void nw_sum_add(nw_sum *sum, double term) {
    const double corrected = term - sum->excess;
    const double value = sum->value + corrected;
    sum->excess = (value - sum->value) - corrected;
    sum->value = value;
}

#endif
