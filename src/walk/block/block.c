#include "walk/block/block.h"

#include "base/numbers.h"

#include <math.h>

/* Lemma 4.2 assumes these limits on the strengths, in units of the least weight, and the error. */
#define WIDEST_RANGE 1e9
#define LARGEST_ERROR (1.0 / 16)
/* Lemma 4.4: the most that underflow can then change a closeness. */
#define UNDERFLOW_LOSS 0x1p-64

static double weight_range(const nw_graph *graph) {
    return graph->max_strength / nw_least_weight(graph);
}

bool nw_block_suits(const nw_graph *graph, uint32_t horizon, double tolerance) {
    const double error = nw_float_error(nw_block_product_roundings(graph, horizon));
    /* Nodes that tie can be told apart only if the intervals are well within the tolerance. */
    return horizon >= 2 && horizon <= NW_BLOCK_MOST_HORIZON && error <= LARGEST_ERROR &&
           16 * error <= tolerance && weight_range(graph) <= WIDEST_RANGE;
}

static void take_return_times(nw_block *block) {
    const nw_packed *packed = block->product.packed;
    const uint32_t horizon = block->task.question.horizon;
    for (uint32_t row = 0; row < packed->count; row++) {
        const float *given = block->task.return_times + (size_t)packed->node_at[row] * horizon;
        block->return_times[row] = given[0];
        for (size_t t = 1; t < horizon; t++) {
            block->return_times[t * packed->count + row] = given[t] * packed->strengths[row];
        }
    }
}

static nw_status prepare(nw_block *block) {
    nw_graph *graph = block->graph;
    const uint32_t horizon = block->task.question.horizon;
    const nw_packed *packed = NULL;
    NW_TRY(nw_packed_of(graph, &packed));
    NW_TRY(nw_block_product_init(&block->product, graph->allocator, packed));
    const uint32_t nodes = block->ranks ? graph->node_count : block->task.count;
    block->return_times = nw_alloc(graph->allocator, nodes, horizon * sizeof(float));
    block->rows = nw_alloc_zeroed(graph->allocator, block->task.count, sizeof(nw_block_row));
    if (block->return_times == NULL || block->rows == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (block->ranks) {
        take_return_times(block);
    }
    /* Lemma 4.2: x_t(v) is 0 or at least range^-horizon, and floats are normal down to 1.2e-38. */
    block->underflow = pow(weight_range(graph), horizon) < 1e37 ? 0 : UNDERFLOW_LOSS;
    return NW_OK;
}

nw_status nw_block_start(nw_graph *graph, const nw_block_task *task, nw_block **started) {
    if (!nw_block_suits(graph, task->question.horizon,
                        nw_min(task->question.tolerance,
                               task->question.precision > 0 ? task->question.precision : 1)) ||
        task->first > graph->node_count || task->count > graph->node_count - task->first) {
        return NW_BAD_QUESTION;
    }
    nw_block *block = nw_alloc_zeroed(graph->allocator, 1, sizeof *block);
    if (block == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    block->graph = graph;
    block->task = *task;
    block->ranks = task->return_times != NULL;
    const nw_status status = prepare(block);
    if (status != NW_OK) {
        nw_block_free(block);
        return status;
    }
    *started = block;
    return NW_OK;
}

nw_status nw_block_advance(nw_block *block) {
    if (!block->is_under_way) {
        const uint32_t left = block->task.count - block->done;
        block->width = left < NW_LANE_COUNT ? left : NW_LANE_COUNT;
        const nw_node first = block->task.first + block->done;
        const nw_direction way = block->task.ways & NW_WALK_FROM ? NW_FORWARD : NW_BACKWARD;
        nw_block_product_begin(&block->product, way, first, block->width);
        block->is_under_way = true;
    }
    if (block->ranks) {
        NW_TRY(nw_block_step_ranks(block));
    } else {
        nw_block_step_return_times(block);
    }
    block->done += block->is_under_way ? 0 : block->width;
    return NW_OK;
}

void nw_block_free(nw_block *block) {
    if (block != NULL) {
        const nw_allocator *allocator = block->graph->allocator;
        nw_block_product_free(&block->product, allocator);
        nw_free(allocator, block->return_times);
        nw_free(allocator, block->rows);
        nw_free(allocator, block->results.items);
        nw_free(allocator, block);
    }
}
