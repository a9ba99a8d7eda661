#include "walk/cache/columns.h"

#include <float.h>
#include <string.h>

typedef float quad __attribute__((vector_size(16), aligned(4)));

typedef struct nw_lanes {
    quad low;
    quad high;
} nw_lanes;

enum {
    RUN = 128, /* a long row is summed in runs, so that its rounding error stays small */

    /* A lane is a float's 5 low exponent bits and 11 high mantissa bits: from 2^-27 up to 32. */
    DROPPED_BITS = 12,
    LOWEST_FLOAT = (127 - 27) << 23
};

static void set_own_lanes(nw_columns *columns) {
    for (int lane = 0; lane < NW_LANES; lane++) {
        nw_lanes *own = &columns->now[columns->nodes[lane]];
        (*(lane < 4 ? &own->low : &own->high))[lane % 4] = (float)columns->horizon;
    }
}

nw_status nw_columns_init(nw_columns *columns, const nw_graph *graph, const nw_node *nodes) {
    *columns = (nw_columns){.graph = graph, .horizon = 1};
    memcpy(columns->nodes, nodes, sizeof columns->nodes);
    columns->now = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(nw_lanes));
    columns->next = nw_alloc(graph->allocator, graph->node_count, sizeof(nw_lanes));
    if (columns->now == NULL || columns->next == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    set_own_lanes(columns);
    return NW_OK;
}

/* The share of the row's mean that comes from the arcs first .. end. */
static inline nw_lanes mean_of_run(const nw_arcs *arcs, const nw_lanes *values, uint32_t first,
                                   uint32_t end, double per_weight) {
    nw_lanes sum = {0};
    if (arcs->weights == NULL) {
        for (uint32_t arc = first; arc < end; arc++) {
            sum.low += values[arcs->ends[arc]].low;
            sum.high += values[arcs->ends[arc]].high;
        }
        return (nw_lanes){sum.low * (float)per_weight, sum.high * (float)per_weight};
    }
    for (uint32_t arc = first; arc < end; arc++) {
        const float chance = (float)(arcs->weights[arc] * per_weight);
        sum.low += values[arcs->ends[arc]].low * chance;
        sum.high += values[arcs->ends[arc]].high * chance;
    }
    return sum;
}

void nw_columns_step(nw_columns *columns) {
    const nw_arcs arcs = columns->graph->out;
    nw_lanes *const now = columns->now;
    nw_lanes *const next = columns->next;
    for (nw_node node = 0; node < columns->graph->node_count; node++) {
        const nw_row row = arcs.rows[node];
        const uint32_t end = row.first + row.count;
        nw_lanes mean = {0};
        for (uint32_t first = row.first; first < end; first += RUN) {
            const uint32_t run_end = end - first > RUN ? first + RUN : end;
            const nw_lanes part = mean_of_run(&arcs, now, first, run_end, 1 / row.strength);
            mean.low += part.low;
            mean.high += part.high;
        }
        next[node] = mean;
    }
    columns->now = next;
    columns->next = now;
    columns->horizon++;
    set_own_lanes(columns);
}

void nw_columns_store(const nw_columns *columns, nw_column_row *rows) {
    for (nw_node node = 0; node < columns->graph->node_count; node++) {
        uint32_t bits[NW_LANES];
        memcpy(bits, &columns->now[node], sizeof bits);
        for (int lane = 0; lane < NW_LANES; lane++) {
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
    /* Twice the roundings on the way of any one term, which also covers what underflows. */
    const double roundings = (RUN + 4.0 + (double)graph->widest_row / RUN) * horizon;
    const double lower = lane > 0 ? value_of(lane) : 0;
    const double upper = value_of(lane + 1U);
    return nw_bounds_widen((nw_bounds){lower, (lower + upper) / 2, upper}, roundings * FLT_EPSILON);
}

void nw_columns_free(nw_columns *columns) {
    if (columns->graph != NULL) {
        nw_free(columns->graph->allocator, columns->now);
        nw_free(columns->graph->allocator, columns->next);
    }
    *columns = (nw_columns){0};
}
