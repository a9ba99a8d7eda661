#include "walk/cache/columns.h"

#include "walk/lanes.h"

#include <assert.h>
#include <string.h>

/* The first half of an nw_lanes, to halve the working memory. */
typedef struct nw_half_lanes {
    nw_quad a, b;
} nw_half_lanes;

enum {
    CHUNK = 128, /* terms of a row's sum */

    /* A lane is a float's 5 low exponent bits and 11 high mantissa bits: from 2^-27 up to 32. */
    DROPPED_BITS = 12,
    LOWEST_FLOAT = (127 - 27) << 23
};

static void set_own_lanes(nw_columns *columns) {
    for (int lane = 0; lane < NW_HUB_BATCH; lane++) {
        nw_half_lanes *own = &columns->now[columns->nodes[lane]];
        (*(lane < 4 ? &own->a : &own->b))[lane % 4] = (float)columns->horizon;
    }
}

nw_status nw_columns_init(nw_columns *columns, const nw_graph *graph, const nw_node *nodes) {
    *columns = (nw_columns){.graph = graph, .horizon = 1};
    memcpy(columns->nodes, nodes, sizeof columns->nodes);
    columns->now = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(nw_half_lanes));
    columns->next = nw_alloc(graph->allocator, graph->node_count, sizeof(nw_half_lanes));
    if (columns->now == NULL || columns->next == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    set_own_lanes(columns);
    return NW_OK;
}

typedef struct {
    const nw_node *ends;
    const double *weights;
    const nw_half_lanes *values;
    double per_weight; /* 1 / d */
} row_operands;

static inline nw_lanes plain_term(const void *context, uint32_t arc) {
    const row_operands *row = context;
    const nw_half_lanes *value = &row->values[row->ends[arc]];
    return (nw_lanes){.a = value->a, .b = value->b};
}

static inline nw_lanes weighted_term(const void *context, uint32_t arc) {
    const row_operands *row = context;
    const float chance = (float)(row->weights[arc] * row->per_weight);
    return nw_lanes_multiply(nw_lanes_all(chance), plain_term(row, arc));
}

void nw_columns_step(nw_columns *columns) {
    const nw_arcs arcs = columns->graph->out;
    nw_half_lanes *const now = columns->now;
    nw_half_lanes *const next = columns->next;
    for (nw_node node = 0; node < columns->graph->node_count; node++) {
        const nw_row row = arcs.rows[node];
        const uint32_t end = row.first + row.count;
        const row_operands given = {arcs.ends, arcs.weights, now,
                                    row.count > 0 ? 1 / row.strength : 0};
        const nw_lanes mean =
            arcs.weights != NULL
                ? nw_lanes_sum(weighted_term, &given, row.first, end, CHUNK)
                : nw_lanes_multiply(nw_lanes_sum(plain_term, &given, row.first, end, CHUNK),
                                    nw_lanes_all((float)given.per_weight));
        next[node] = (nw_half_lanes){mean.a, mean.b};
    }
    columns->now = next;
    columns->next = now;
    columns->horizon++;
    assert(columns->horizon <= NW_LONGEST_COLUMN);
    set_own_lanes(columns);
}

void nw_columns_store(const nw_columns *columns, nw_column_row *rows) {
    for (nw_node node = 0; node < columns->graph->node_count; node++) {
        uint32_t bits[NW_HUB_BATCH];
        memcpy(bits, &columns->now[node], sizeof bits);
        for (int lane = 0; lane < NW_HUB_BATCH; lane++) {
            const uint32_t above = bits[lane] > LOWEST_FLOAT ? bits[lane] - LOWEST_FLOAT : 0;
            rows[node].lanes[lane] = (uint16_t)(above >> DROPPED_BITS);
        }
    }
}

static double value_of(uint32_t lane) {
    const uint32_t bits = LOWEST_FLOAT + (lane << DROPPED_BITS);
    float value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

nw_bounds nw_columns_bounds(const nw_graph *graph, uint32_t horizon, uint16_t lane) {
    /* Lemma 4.5: each step has the sum and 3 more roundings. One in all allows for underflow. */
    const double roundings = (horizon - 1) * (nw_lanes_sum_roundings(graph->widest_row, CHUNK) + 3);
    const double error = nw_float_error(roundings + 1);
    if (error > 1.0 / 16) { /* a value may have outgrown its 16 bits */
        return (nw_bounds){0, 0, horizon};
    }
    const double lower = lane > 0 ? value_of(lane) : 0;
    const double upper = value_of(lane + 1U);
    return nw_bounds_widen((nw_bounds){lower, (lower + upper) / 2, upper}, error);
}

void nw_columns_free(nw_columns *columns) {
    if (columns->graph != NULL) {
        nw_free(columns->graph->allocator, columns->now);
        nw_free(columns->graph->allocator, columns->next);
    }
    *columns = (nw_columns){0};
}
