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

bool nw_block_suits(const nw_graph *graph, const nw_question *question) {
    const uint32_t horizon = question->horizon;
    const double tolerance =
        nw_min(question->tolerance, question->precision > 0 ? question->precision : 1);
    const double error = nw_float_error(nw_block_product_roundings(graph, horizon));
    /* Nodes that tie can be told apart only if the intervals are well within the tolerance. */
    return horizon >= 2 && horizon <= NW_BLOCK_MOST_HORIZON && error <= LARGEST_ERROR &&
           16 * error <= tolerance && weight_range(graph) <= WIDEST_RANGE;
}

static void take_return_times(nw_block *block) {
    const nw_packed *packed = block->product.packed;
    const uint32_t horizon = block->plan.question.horizon;
    for (uint32_t row = 0; row < packed->count; row++) {
        const float *given = block->plan.return_times + (size_t)packed->node_at[row] * horizon;
        block->return_times[row] = given[0];
        for (size_t t = 1; t < horizon; t++) {
            block->return_times[t * packed->count + row] = given[t] * packed->strengths[row];
        }
    }
}

static nw_status prepare(nw_block *block, nw_graph *graph, const nw_block_plan *plan) {
    if (!nw_block_suits(graph, &plan->question) || plan->first > graph->node_count ||
        plan->count > graph->node_count - plan->first) {
        return NW_BAD_QUESTION;
    }
    block->graph = graph;
    block->plan = *plan;
    block->ranks = plan->return_times != NULL;
    block->task.finished = plan->count == 0;
    const uint32_t horizon = plan->question.horizon;
    const nw_packed *packed = NULL;
    NW_TRY(nw_packed_of(graph, &packed));
    NW_TRY(nw_block_product_init(&block->product, graph->allocator, packed));
    const uint32_t nodes = block->ranks ? graph->node_count : block->plan.count;
    block->return_times = nw_alloc(graph->allocator, nodes, horizon * sizeof(float));
    block->rows = nw_alloc_zeroed(graph->allocator, block->plan.count, sizeof(nw_block_row));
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

static nw_status advance(void *task, uint64_t budget) {
    nw_block *block = task;
    (void)budget;
    if (!block->is_under_way) {
        const uint32_t left = block->plan.count - block->done;
        block->width = left < NW_LANE_COUNT ? left : NW_LANE_COUNT;
        const nw_node first = block->plan.first + block->done;
        const nw_direction way = block->plan.ways & NW_WALK_FROM ? NW_FORWARD : NW_BACKWARD;
        nw_block_product_begin(&block->product, way, first, block->width);
        block->is_under_way = true;
    }
    if (block->ranks) {
        NW_TRY(nw_block_step_ranks(block));
    } else {
        nw_block_step_return_times(block);
    }
    block->done += block->is_under_way ? 0 : block->width;
    block->task.finished = block->done == block->plan.count;
    return NW_OK;
}

static void release(void *task) {
    nw_block *block = task;
    const nw_allocator *allocator = block->task.allocator;
    nw_block_product_free(&block->product, allocator);
    nw_free(allocator, block->return_times);
    nw_free(allocator, block->rows);
    nw_free(allocator, block->results.items);
}

nw_status nw_block_start(nw_graph *graph, const nw_block_plan *plan, nw_block **started) {
    nw_block *block =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *block, advance, release});
    return block != NULL ? nw_task_hand_over(block, prepare(block, graph, plan), started)
                         : NW_OUT_OF_MEMORY;
}
