/*
 * Walks from, or to, sixteen nodes at once, leaving nothing behind. After t steps the lane of q has
 *
 *     level(v) = P^t(q,v) / d_v   (forward)      or      P^t(v,q) / d_q   (backward),
 *
 * which on an undirected graph are the same. A step reads only the rows within reach of the nodes.
 */
#ifndef NW_WAVE_H
#define NW_WAVE_H

#include "walk/block/lanes.h"
#include "walk/block/packed.h"

/* Long sums go in pieces of this many terms, so that few roundings pile up on one. */
enum { NW_PIECE = 32 };

typedef struct {
    const nw_packed *packed;
    nw_direction direction;
    uint32_t step;
    nw_lanes *levels;  /* by row */
    nw_lanes *earlier; /* a step ago */
    nw_lanes *tallies; /* the caller's to read and wipe */
    uint32_t *rows;    /* those within reach, ascending; all, once that is most of the graph */
    uint32_t row_count;
    uint8_t *reach; /* by row */
    void *memory;
} nw_wave;

/* A step adds level * (by_row[v] + by_lane) to the tally of each row v. */
typedef struct {
    const float *by_row; /* NULL for zeros */
    nw_lanes by_lane;
} nw_payout;

/* Free it after a failure too. */
nw_status nw_wave_init(nw_wave *wave, const nw_allocator *allocator, const nw_packed *packed);

/* Lane i gets node first + i. */
void nw_wave_begin(nw_wave *wave, nw_direction direction, nw_node first, uint32_t count);

/* `payout` may be NULL. */
void nw_wave_step(nw_wave *wave, const nw_payout *payout);

/* The relative error that so many steps can put in a level, underflow apart. */
double nw_wave_error(const nw_graph *graph, uint32_t steps);

void nw_wave_free(nw_wave *wave, const nw_allocator *allocator);

#endif
