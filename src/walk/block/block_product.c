#include "walk/block/block_product.h"

#include <string.h>

enum { UNREACHED, NEWLY_REACHED, ON_FRONTIER, INSIDE };

nw_status nw_block_product_init(nw_block_product *product, const nw_allocator *allocator,
                                const nw_packed *packed) {
    const size_t count = packed->count;
    *product = (nw_block_product){.packed = packed};
    product->memory = nw_alloc_zeroed(allocator, count + 1, 3 * sizeof(nw_lanes));
    product->rows = nw_alloc(allocator, count + 1, sizeof *product->rows);
    product->reach = nw_alloc(allocator, count, sizeof *product->reach);
    if (product->memory == NULL || product->rows == NULL || product->reach == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const size_t to_line = -(uintptr_t)product->memory % sizeof(nw_lanes);
    product->now = (nw_lanes *)((char *)product->memory + to_line);
    product->before = product->now + count;
    product->sums = product->before + count;
    return NW_OK;
}

void nw_block_product_begin(nw_block_product *product, nw_direction direction, nw_node first,
                            uint32_t count) {
    for (uint32_t i = 0; i < product->row_count; i++) {
        product->now[product->rows[i]] = product->before[product->rows[i]] = nw_lanes_all(0);
    }
    memset(product->reach, UNREACHED, product->packed->count);
    for (uint32_t lane = 0; lane < count; lane++) {
        const uint32_t row = product->packed->row_of[first + lane];
        product->now[row].lane[lane] = 1 / product->packed->strengths[row];
        product->reach[row] = ON_FRONTIER;
        product->rows[lane] = row;
    }
    product->row_count = count;
    product->direction = direction;
    product->step = 0;
}

static void widen_reach(nw_block_product *product) {
    const nw_packed *packed = product->packed;
    const nw_packed_arcs arcs = product->direction == NW_FORWARD ? packed->out : packed->in;
    const uint32_t total = packed->count;
    uint8_t *reach = product->reach;
    uint32_t *rows = product->rows;
    const bool takes_all = product->row_count > total / 4;
    for (uint32_t i = 0; i < product->row_count && !takes_all; i++) {
        if (reach[rows[i]] == ON_FRONTIER) {
            const uint32_t end = arcs.starts[rows[i] + 1];
            for (uint32_t arc = arcs.starts[rows[i]]; arc < end; arc++) {
                reach[arcs.ends[arc]] += reach[arcs.ends[arc]] == UNREACHED;
            }
        }
    }
    uint32_t count = 0;
    for (uint32_t row = 0; row < total; row++) {
        const uint8_t state = reach[row];
        rows[count] = row;
        count += (state != UNREACHED) | takes_all;
        reach[row] = state + ((state == NEWLY_REACHED) | (state == ON_FRONTIER));
    }
    product->row_count = count;
}

typedef struct {
    nw_packed_arcs arcs;
    const nw_lanes *values;
} operands;

static inline nw_lanes plain_term(const void *context, uint32_t arc) {
    const operands *given = context;
    return given->values[given->arcs.ends[arc]];
}

static inline nw_lanes weighted_term(const void *context, uint32_t arc) {
    const operands *given = context;
    return nw_lanes_multiply(nw_lanes_all(given->arcs.weights[arc]), plain_term(given, arc));
}

static inline nw_lanes sum_row(operands given, uint32_t row) {
    const uint32_t first = given.arcs.starts[row];
    const uint32_t end = given.arcs.starts[row + 1];
    return given.arcs.weights != NULL
               ? nw_lanes_sum(weighted_term, &given, first, end, NW_BLOCK_CHUNK)
               : nw_lanes_sum(plain_term, &given, first, end, NW_BLOCK_CHUNK);
}

void nw_block_product_step(nw_block_product *product, const nw_visit_weights *weights) {
    const nw_packed *packed = product->packed;
    if (product->row_count < packed->count || product->step == 0) {
        widen_reach(product);
    }
    const nw_packed_arcs arcs = product->direction == NW_FORWARD ? packed->in : packed->out;
    const nw_block_product old = *product;
    const float *strengths = packed->strengths;
    const float *by_row = weights != NULL ? weights->by_row : NULL;
    for (uint32_t i = 0; i < old.row_count; i++) {
        const uint32_t row = old.rows[i];
        const nw_lanes sum = sum_row((operands){arcs, old.now}, row);
        const nw_lanes x = nw_lanes_multiply(sum, nw_lanes_all(1 / strengths[row]));
        old.before[row] = x;
        if (weights != NULL) {
            const nw_lanes own = nw_lanes_all(by_row != NULL ? by_row[row] : 0);
            const nw_lanes earned = nw_lanes_multiply(x, nw_lanes_add(own, weights->by_lane));
            old.sums[row] = nw_lanes_add(old.sums[row], earned);
        }
    }
    product->now = old.before;
    product->before = old.now;
    product->step++;
}

double nw_block_product_roundings(const nw_graph *graph, uint32_t steps) {
    /* Lemma 4.2: 3 to start. Each step has the sum, 3 in the weight and 4 in the division by d. */
    return 3 + steps * (nw_lanes_sum_roundings(graph->widest_row, NW_BLOCK_CHUNK) + 7);
}

void nw_block_product_free(nw_block_product *product, const nw_allocator *allocator) {
    nw_free(allocator, product->memory);
    nw_free(allocator, product->rows);
    nw_free(allocator, product->reach);
}
