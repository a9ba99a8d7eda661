#include "linear/dense_radius.h"

/* `matrix` is W / s. Nothing is subtracted but from the 1 on the diagonal. */
static bool has_positive_pivots(double *matrix, size_t count) {
    for (size_t k = 0; k < count; k++) {
        const double *top = matrix + k * count;
        const double pivot = 1 - top[k];
        if (!(pivot > 0)) {
            return false;
        }
        for (size_t i = k + 1; i < count; i++) {
            double *row = matrix + i * count;
            const double share = row[k] / pivot;
            for (size_t j = k + 1; j < count && share > 0; j++) {
                row[j] += share * top[j];
            }
        }
    }
    return true;
}

nw_status nw_is_above_radius(const nw_graph *graph, const nw_node *nodes, uint32_t count,
                             double shift, bool *is_above) {
    double *matrix = nw_alloc(graph->allocator, count, count * sizeof(double));
    if (matrix == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            matrix[i * count + j] = nw_graph_weight(graph, nodes[i], nodes[j]) / shift;
        }
    }
    *is_above = has_positive_pivots(matrix, count);
    nw_free(graph->allocator, matrix);
    return NW_OK;
}
