/*
 * Multiplies P by a block of sixteen vectors, which start at sixteen nodes. After t steps the lane
 * of q holds the mass per degree
 *
 *     x_t(v) = P^t(q,v) / d_v   (forward)      or      P^t(v,q) / d_q   (backward).
 *
 * On an undirected graph the two are the same. A step reads only the rows within reach of the
 * nodes, and drops nothing, so the only error is rounding (Lemma 4.2).
 */
#ifndef NW_BLOCK_PRODUCT_H
#define NW_BLOCK_PRODUCT_H

#include "walk/block/packed.h"
#include "walk/lanes.h"

/* Long sums go in chunks of this many terms. */
enum { NW_BLOCK_CHUNK = 32 };

typedef struct {
    const nw_packed *packed;
    nw_direction direction;
    uint32_t step;
    nw_lanes *now;    /* x_t, by row */
    nw_lanes *before; /* x_(t-1) */
    nw_lanes *sums;   /* the caller's to read and wipe */
    uint32_t *rows;   /* those within reach, ascending; all, once that is most of the graph */
    uint32_t row_count;
    uint8_t *reach; /* by row */
    void *memory;
} nw_block_product;

/* A step adds x_t(v) * (by_row[v] + by_lane) to the sum of each row v. */
typedef struct {
    const float *by_row; /* NULL for zeros */
    nw_lanes by_lane;
} nw_visit_weights;

/* Free it after a failure too. */
nw_status nw_block_product_init(nw_block_product *product, const nw_allocator *allocator,
                                const nw_packed *packed);

/* Lane i gets node first + i. */
void nw_block_product_begin(nw_block_product *product, nw_direction direction, nw_node first,
                            uint32_t count);

/* `weights` may be NULL. */
void nw_block_product_step(nw_block_product *product, const nw_visit_weights *weights);

/* Lemma 4.2: the most roundings that a term of x_t has met. */
double nw_block_product_roundings(const nw_graph *graph, uint32_t steps);

void nw_block_product_free(nw_block_product *product, const nw_allocator *allocator);

#endif
