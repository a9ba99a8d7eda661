/* Sparse products with a graph's arcs. Vectors are indexed by node. */
#ifndef NW_PRODUCT_H
#define NW_PRODUCT_H

#include "graph/graph.h"

/* The sum over the row of weight * x[end]. Two running sums, so that one need not wait for each. */
static inline double nw_row_dot(const nw_arcs *arcs, nw_row row, const double *x) {
    const nw_node *ends = arcs->ends;
    const uint32_t last = row.first + row.count;
    uint32_t arc = row.first;
    double even = 0;
    double odd = 0;
    if (arcs->weights == NULL) {
        for (; arc + 1 < last; arc += 2) {
            even += x[ends[arc]];
            odd += x[ends[arc + 1]];
        }
        return even + odd + (arc < last ? x[ends[arc]] : 0);
    }
    const double *weights = arcs->weights;
    for (; arc + 1 < last; arc += 2) {
        even += weights[arc] * x[ends[arc]];
        odd += weights[arc + 1] * x[ends[arc + 1]];
    }
    return even + odd + (arc < last ? weights[arc] * x[ends[arc]] : 0);
}

double nw_dot(const double *x, const double *y, uint32_t length);

#endif
