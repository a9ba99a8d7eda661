#include "walk/block/wave.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { UNREACHED, NEWLY_REACHED, ON_RIM, INSIDE };

nw_status nw_wave_init(nw_wave *wave, const nw_allocator *allocator, const nw_packed *packed) {
    const size_t count = packed->count;
    *wave = (nw_wave){.packed = packed};
    wave->memory = nw_alloc_zeroed(allocator, count + 1, 3 * sizeof(nw_lanes));
    wave->rows = nw_alloc(allocator, count + 1, sizeof *wave->rows);
    wave->reach = nw_alloc(allocator, count, sizeof *wave->reach);
    if (wave->memory == NULL || wave->rows == NULL || wave->reach == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const size_t to_line = -(uintptr_t)wave->memory % sizeof(nw_lanes);
    wave->levels = (nw_lanes *)((char *)wave->memory + to_line);
    wave->earlier = wave->levels + count;
    wave->tallies = wave->earlier + count;
    return NW_OK;
}

void nw_wave_begin(nw_wave *wave, nw_direction direction, nw_node first, uint32_t count) {
    for (uint32_t i = 0; i < wave->row_count; i++) {
        wave->levels[wave->rows[i]] = wave->earlier[wave->rows[i]] = nw_lanes_all(0);
    }
    memset(wave->reach, UNREACHED, wave->packed->count);
    for (uint32_t lane = 0; lane < count; lane++) {
        const uint32_t row = wave->packed->row_of[first + lane];
        wave->levels[row].lane[lane] = 1 / wave->packed->strengths[row];
        wave->reach[row] = ON_RIM;
        wave->rows[lane] = row;
    }
    wave->row_count = count;
    wave->direction = direction;
    wave->step = 0;
}

static void widen_reach(nw_wave *wave) {
    const nw_packed *packed = wave->packed;
    const nw_packed_arcs arcs = wave->direction == NW_FORWARD ? packed->out : packed->in;
    const uint32_t total = packed->count;
    uint8_t *reach = wave->reach;
    uint32_t *rows = wave->rows;
    const bool takes_all = wave->row_count > total / 4;
    for (uint32_t i = 0; i < wave->row_count && !takes_all; i++) {
        if (reach[rows[i]] == ON_RIM) {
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
        reach[row] = state + ((state == NEWLY_REACHED) | (state == ON_RIM));
    }
    wave->row_count = count;
}

static inline nw_lanes sum_piece(nw_packed_arcs arcs, uint32_t arc, uint32_t end,
                                 const nw_lanes *levels) {
    nw_lanes sum = nw_lanes_all(0);
    if (arcs.weights != NULL) {
        for (; arc < end; arc++) {
            const nw_lanes weight = nw_lanes_all(arcs.weights[arc]);
            sum = nw_lanes_add(sum, nw_lanes_multiply(weight, levels[arcs.ends[arc]]));
        }
    } else {
        for (; arc < end; arc++) {
            sum = nw_lanes_add(sum, levels[arcs.ends[arc]]);
        }
    }
    return sum;
}

static inline nw_lanes sum_row(nw_packed_arcs arcs, uint32_t row, const nw_lanes *levels) {
    uint32_t arc = arcs.starts[row];
    const uint32_t end = arcs.starts[row + 1];
    if (end - arc <= NW_PIECE) {
        return sum_piece(arcs, arc, end, levels);
    }
    nw_lanes sum = nw_lanes_all(0);
    for (; arc < end; arc += NW_PIECE) {
        const uint32_t piece_end = end - arc > NW_PIECE ? arc + NW_PIECE : end;
        sum = nw_lanes_add(sum, sum_piece(arcs, arc, piece_end, levels));
    }
    return sum;
}

void nw_wave_step(nw_wave *wave, const nw_payout *payout) {
    const nw_packed *packed = wave->packed;
    if (wave->row_count < packed->count || wave->step == 0) {
        widen_reach(wave);
    }
    const nw_packed_arcs arcs = wave->direction == NW_FORWARD ? packed->in : packed->out;
    const nw_wave old = *wave;
    const float *strengths = packed->strengths;
    const float *by_row = payout != NULL ? payout->by_row : NULL;
    for (uint32_t i = 0; i < old.row_count; i++) {
        const uint32_t row = old.rows[i];
        const nw_lanes sum = sum_row(arcs, row, old.levels);
        const nw_lanes level = nw_lanes_multiply(sum, nw_lanes_all(1 / strengths[row]));
        old.earlier[row] = level;
        if (payout != NULL) {
            const nw_lanes own = nw_lanes_all(by_row != NULL ? by_row[row] : 0);
            const nw_lanes earned = nw_lanes_multiply(level, nw_lanes_add(own, payout->by_lane));
            old.tallies[row] = nw_lanes_add(old.tallies[row], earned);
        }
    }
    wave->levels = old.earlier;
    wave->earlier = old.levels;
    wave->step++;
}

double nw_wave_error(const nw_graph *graph, uint32_t steps) {
    /* No term is negative. One meets the roundings of two sums, and six in weights and scaling. */
    const double widest = graph->widest_row;
    const double roundings = nw_min(widest, NW_PIECE) + ceil(widest / NW_PIECE) + 6;
    return expm1(FLT_EPSILON / 2 * (roundings * steps + 2));
}

void nw_wave_free(nw_wave *wave, const nw_allocator *allocator) {
    nw_free(allocator, wave->memory);
    nw_free(allocator, wave->rows);
    nw_free(allocator, wave->reach);
}
