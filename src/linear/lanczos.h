/* The Lanczos process: the tridiagonal form of a symmetric E that is known by its products. */
#ifndef NW_LANCZOS_H
#define NW_LANCZOS_H

#include "base/alloc.h"
#include "base/status.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    void (*apply)(void *context, const double *x, double *y); /* y = E x */
    void *context;
    uint32_t length;
} nw_operator;

typedef struct {
    nw_operator matrix;
    double *current; /* all zeros after init: write the start vector here, then begin */
    double *previous;
    double *next;
    double omega; /* the last step's coefficients */
    double gamma;
    uint32_t steps;
    bool has_ended; /* no direction is left */
} nw_lanczos;

/* Free it after a failure too. */
nw_status nw_lanczos_init(nw_lanczos *lanczos, const nw_allocator *allocator, nw_operator matrix);

/* Normalises the start vector, which must not be 0. */
void nw_lanczos_begin(nw_lanczos *lanczos);

/* One product with E, and O(length). Does nothing once it has ended. */
void nw_lanczos_step(nw_lanczos *lanczos);

/* Accepts one that is all zeros. */
void nw_lanczos_free(nw_lanczos *lanczos, const nw_allocator *allocator);

#endif
