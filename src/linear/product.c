#include "linear/product.h"

void nw_product(const nw_arcs *arcs, uint32_t node_count, const double *x, double *y) {
    const nw_arcs local = *arcs; /* a copy, which no store to y can alias */
    for (nw_node node = 0; node < node_count; node++) {
        y[node] = nw_row_dot(&local, local.rows[node], x);
    }
}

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
