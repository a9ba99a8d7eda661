#include "linear/lanczos.h"

#include "linear/product.h"

#include <float.h>
#include <math.h>

nw_status nw_lanczos_init(nw_lanczos *lanczos, const nw_allocator *allocator, nw_operator matrix) {
    *lanczos = (nw_lanczos){.matrix = matrix};
    lanczos->current = nw_alloc_zeroed(allocator, matrix.length, sizeof(double));
    lanczos->previous = nw_alloc_zeroed(allocator, matrix.length, sizeof(double));
    lanczos->next = nw_alloc_zeroed(allocator, matrix.length, sizeof(double));
    const bool has_all = lanczos->current && lanczos->previous && lanczos->next;
    return has_all ? NW_OK : NW_OUT_OF_MEMORY;
}

static void scale(double *vector, uint32_t length, double factor) {
    for (uint32_t i = 0; i < length; i++) {
        vector[i] *= factor;
    }
}

/* y -= factor * x. Returns y' z, where z may be y. */
static double subtract(double *y, double factor, const double *x, const double *z,
                       uint32_t length) {
    double dot = 0;
    for (uint32_t i = 0; i < length; i++) {
        y[i] -= factor * x[i];
        dot += y[i] * z[i];
    }
    return dot;
}

void nw_lanczos_begin(nw_lanczos *lanczos) {
    const uint32_t length = lanczos->matrix.length;
    scale(lanczos->current, length, 1 / sqrt(nw_dot(lanczos->current, lanczos->current, length)));
}

void nw_lanczos_step(nw_lanczos *lanczos) {
    if (lanczos->has_ended) {
        return;
    }
    const uint32_t length = lanczos->matrix.length;
    double *current = lanczos->current;
    double *next = lanczos->next;
    lanczos->matrix.apply(lanczos->matrix.context, current, next);
    lanczos->omega = subtract(next, lanczos->gamma, lanczos->previous, current, length);
    lanczos->gamma = sqrt(subtract(next, lanczos->omega, current, next, length));
    lanczos->steps++;

    lanczos->has_ended = !(lanczos->gamma > DBL_EPSILON * fabs(lanczos->omega));
    if (!lanczos->has_ended) {
        scale(next, length, 1 / lanczos->gamma);
        lanczos->next = lanczos->previous;
        lanczos->previous = current;
        lanczos->current = next;
    }
}

void nw_lanczos_free(nw_lanczos *lanczos, const nw_allocator *allocator) {
    nw_free(allocator, lanczos->current);
    nw_free(allocator, lanczos->previous);
    nw_free(allocator, lanczos->next);
}
