/*
 * Traps u' E^-1 u between bounds, for a symmetric positive definite E known only by its products:
 * Algorithm 1 in Esfandiar and others, "Fast Katz and Commuters". u need not be a unit vector.
 */
#ifndef NW_LANCZOS_H
#define NW_LANCZOS_H

#include "base/alloc.h"
#include "base/status.h"
#include "linear/radau.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    void (*apply)(void *context, const double *x, double *y); /* y = E x */
    void *context;
    uint32_t length;
} nw_operator;

typedef struct {
    nw_operator matrix;
    double *current; /* all zeros after init: write u here, then begin */
    double *previous;
    double *next;
    double weight; /* |u|^2 */
    double omega;  /* the last step's coefficients */
    double gamma;
    nw_radau radau;
    uint32_t steps;
    bool has_ended; /* no direction is left, so the bounds have met but for rounding */
} nw_lanczos;

/* Free it after a failure too. */
nw_status nw_lanczos_init(nw_lanczos *lanczos, const nw_allocator *allocator, nw_operator matrix);

/* `below` and `above` enclose the spectrum, as in radau.h. The bounds hold from here on. */
void nw_lanczos_begin(nw_lanczos *lanczos, double below, double above);

/* One product with E, and O(length). Does nothing once it has ended. */
void nw_lanczos_step(nw_lanczos *lanczos);

/* The caller allows for rounding, as in radau.h. */
static inline double nw_lanczos_lower(const nw_lanczos *lanczos) {
    return lanczos->weight * nw_radau_lower(&lanczos->radau);
}

static inline double nw_lanczos_upper(const nw_lanczos *lanczos) {
    return lanczos->weight * nw_radau_upper(&lanczos->radau);
}

/* Accepts one that is all zeros. */
void nw_lanczos_free(nw_lanczos *lanczos, const nw_allocator *allocator);

#endif
