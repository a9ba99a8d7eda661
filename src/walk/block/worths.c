/*
 * A walk that stands on j at step t has a last visit there, so with u[s] = P^s(j,j),
 *
 *     sum over s >= 0 of u[s] * worth[t + s] = T - t,
 *
 * which gives the worths from the last step back. Undirected, a wave finds u by meeting itself
 * half way: u[a + b] = d_j * sum over v of d_v * level_a(v) * level_b(v).
 */
#include "walk/block/block.h"

#include "base/numbers.h"

#include <float.h>
#include <math.h>

static void meet_half_way(nw_block *block) {
    const nw_wave *wave = &block->wave;
    double odd[NW_LANES] = {0};
    double even[NW_LANES] = {0};
    for (uint32_t i = 0; i < wave->row_count;) {
        nw_lanes odd_piece = nw_lanes_all(0);
        nw_lanes even_piece = nw_lanes_all(0);
        for (const uint32_t end = i + NW_PIECE; i < end && i < wave->row_count; i++) {
            const uint32_t row = wave->rows[i];
            const nw_lanes level = wave->levels[row];
            const nw_lanes mass =
                nw_lanes_multiply(level, nw_lanes_all(wave->packed->strengths[row]));
            odd_piece = nw_lanes_add(odd_piece, nw_lanes_multiply(mass, wave->earlier[row]));
            even_piece = nw_lanes_add(even_piece, nw_lanes_multiply(mass, level));
        }
        for (int lane = 0; lane < NW_LANES; lane++) {
            odd[lane] += odd_piece.lane[lane];
            even[lane] += even_piece.lane[lane];
        }
    }
    for (int lane = 0; lane < NW_LANES; lane++) {
        block->returns[lane][2 * (size_t)wave->step - 1] = odd[lane];
        block->returns[lane][2 * (size_t)wave->step] = even[lane];
    }
}

/*
 * If u is off by a relative `error`, equation t is off by at most miss[t] = error * what later
 * visits are worth. Solving subtracts from that a mean of the later misses, weighted by the chances
 * of a first return, which add up to 1 at most.
 */
static void solve(const double *levels, double strength, uint32_t horizon, double error,
                  float *found) {
    double worth[NW_BLOCK_MOST_HORIZON];
    double later_miss = 0;
    double worst = 0;
    for (uint32_t t = horizon - 1; t >= 1; t--) {
        double later = 0;
        for (uint32_t s = 1; t + s < horizon; s++) {
            later += strength * levels[s] * worth[t + s];
        }
        worth[t] = horizon - t - later;
        const double miss = error * later;
        /* A true worth is at least 1. Far below that, nothing here can be trusted. */
        worst = worth[t] > 0.5 ? nw_max(worst, (miss + later_miss) / worth[t]) : FLT_MAX;
        later_miss = nw_max(later_miss, miss);
        found[t] = (float)nw_max(worth[t], 0);
    }
    found[0] = (float)nw_min(worst + FLT_EPSILON, 1e6);
}

void nw_block_step_worths(nw_block *block) {
    nw_wave *wave = &block->wave;
    const bool directed = block->graph->directed;
    const uint32_t horizon = block->task.question.horizon;
    const uint32_t *rows = wave->packed->row_of + block->task.first + block->done;
    nw_wave_step(wave, NULL);
    if (directed) {
        for (uint32_t lane = 0; lane < nw_block_width(block); lane++) {
            block->returns[lane][wave->step] = wave->levels[rows[lane]].lane[lane];
        }
    } else {
        meet_half_way(block);
    }
    if ((directed ? wave->step : 2 * wave->step) + 2 < horizon) {
        return;
    }
    const double error = nw_wave_error(block->graph, horizon) + NW_PIECE * FLT_EPSILON;
    for (uint32_t lane = 0; lane < nw_block_width(block); lane++) {
        solve(block->returns[lane], wave->packed->strengths[rows[lane]], horizon,
              error / (1 - error), block->worths + (size_t)(block->done + lane) * horizon);
    }
    block->is_under_way = false;
}
