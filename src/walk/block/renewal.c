/*
 * Finds the return times r[t] = R_j(T - t). A walk that stands on j at step t has a last visit
 * there, which gives the renewal equation
 *
 *     sum over s >= 0 of P^s(j,j) * r[t + s] = T - t,
 *
 * to be solved from the last step back. Undirected, half the steps are enough, because
 * P^(a+b)(j,j) = d_j * sum over v of d_v * x_a(v) * x_b(v).
 */
#include "walk/block/block.h"

#include "base/numbers.h"

#include <assert.h>

static void meet_half_way(nw_block *block) {
    const nw_block_product *product = &block->product;
    double odd[NW_LANE_COUNT] = {0};
    double even[NW_LANE_COUNT] = {0};
    for (uint32_t i = 0; i < product->row_count;) {
        nw_lanes odd_chunk = nw_lanes_all(0);
        nw_lanes even_chunk = nw_lanes_all(0);
        for (const uint32_t end = i + NW_BLOCK_CHUNK; i < end && i < product->row_count; i++) {
            const uint32_t row = product->rows[i];
            const nw_lanes x = product->now[row];
            const nw_lanes mass =
                nw_lanes_multiply(x, nw_lanes_all(product->packed->strengths[row]));
            odd_chunk = nw_lanes_add(odd_chunk, nw_lanes_multiply(mass, product->before[row]));
            even_chunk = nw_lanes_add(even_chunk, nw_lanes_multiply(mass, x));
        }
        for (int lane = 0; lane < NW_LANE_COUNT; lane++) {
            odd[lane] += odd_chunk.lane[lane];
            even[lane] += even_chunk.lane[lane];
        }
    }
    for (int lane = 0; lane < NW_LANE_COUNT; lane++) {
        block->diagonals[lane][2 * (size_t)product->step - 1] = odd[lane];
        block->diagonals[lane][2 * (size_t)product->step] = even[lane];
    }
}

/*
 * Lemma 4.3: equation t is off by at most defect[t] = error * later + T * 2u, and r[t] by at most
 * defect[t] + the largest later defect. Writes the relative error, and then r from t = 1.
 */
static void solve(const double *diagonal, double strength, uint32_t horizon, double error,
                  float *found) {
    double r[NW_BLOCK_MOST_HORIZON];
    double later_defect = 0;
    double worst = 0;
    for (uint32_t t = horizon - 1; t >= 1 && worst < 0.5; t--) {
        double later = 0;
        for (uint32_t s = 1; t + s < horizon; s++) {
            later += strength * diagonal[s] * r[t + s];
        }
        r[t] = horizon - t - later;
        const double defect = error * later + horizon * DBL_EPSILON;
        worst = r[t] > 0 ? nw_max(worst, (defect + later_defect) / r[t]) : 1;
        later_defect = nw_max(later_defect, defect);
        found[t] = (float)r[t];
        assert(worst >= 0.5 || r[t] * (1 + worst) >= 1);
    }
    found[0] = (float)(worst + 2 * FLT_EPSILON);
    if (worst >= 0.5) { /* fall back on 1 <= r[t] <= T - t */
        found[0] = 1;
        for (uint32_t t = 1; t < horizon; t++) {
            found[t] = (float)(horizon - t);
        }
    }
}

void nw_block_step_return_times(nw_block *block) {
    nw_block_product *product = &block->product;
    const bool directed = block->graph->directed;
    const uint32_t horizon = block->plan.question.horizon;
    const uint32_t *rows = product->packed->row_of + block->plan.first + block->done;
    nw_block_product_step(product, NULL);
    if (directed) {
        for (uint32_t lane = 0; lane < block->width; lane++) {
            block->diagonals[lane][product->step] = product->now[rows[lane]].lane[lane];
        }
    } else {
        meet_half_way(block);
    }
    if ((directed ? product->step : 2 * product->step) + 2 < horizon) {
        return;
    }
    /* Lemma 4.3: two factors x_a and x_b with a + b < T, a chunk's sum, and 8 more roundings. */
    const double error =
        nw_float_error(nw_block_product_roundings(block->graph, horizon) + NW_BLOCK_CHUNK + 8);
    for (uint32_t lane = 0; lane < block->width; lane++) {
        solve(block->diagonals[lane], product->packed->strengths[rows[lane]], horizon, error,
              block->return_times + (size_t)(block->done + lane) * horizon);
    }
    block->is_under_way = false;
}
