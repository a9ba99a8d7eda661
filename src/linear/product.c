#include "linear/product.h"

double nw_dot(const double *x, const double *y, uint32_t length) {
    double even = 0;
    double odd = 0;
    uint32_t i = 0;
    for (; i + 1 < length; i += 2) {
        even += x[i] * y[i];
        odd += x[i + 1] * y[i + 1];
    }
    return even + odd + (i < length ? x[i] * y[i] : 0);
}
