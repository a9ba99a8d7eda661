/*
 * With x_t as in block_product.h, the closeness from q to j is the sum over t of
 * x_t(j) * d_j * R_j(T - t), and that from j to q the sum of x_t(j) * d_q * R_q(T - t). Undirected,
 * one product adds up both. The sums then go, as bounds, through the ranking of any search.
 */
#include "walk/block/block.h"

#include "search/ranking.h"

#include <assert.h>

/* The searches that stand for the lanes are offered their bounds, and never advanced. */
static nw_status start_listing(nw_search *search) {
    const int ways = search->variant == NW_WALK_COMMUTE ? 2 : 1;
    search->scale = (nw_scale){NW_SCALE_BELOW, (double)search->question.horizon * ways};
    return NW_OK;
}

static const nw_algorithm listing = {.size = sizeof(nw_search), .start = start_listing};

typedef struct {
    nw_search *searches[NW_LANE_COUNT];
    double errors[NW_LANE_COUNT]; /* of rounding, and of the query's return times */
    nw_lanes cuts;                /* a sum at most this, with its node's error, changes nothing */
} lists;

/* (1 + a) (1 + b) - 1, for relative errors that compound. */
static double compound(double a, double b) {
    return a + b + a * b;
}

static void offer(const nw_block *block, lists *l, uint32_t lane, uint32_t row, double sum) {
    nw_search *search = l->searches[lane];
    /* Lemma 4.4: |closeness - sum| <= error * sum + underflow. */
    const double error = compound(l->errors[lane], block->return_times[row]);
    const double lower = nw_max(sum * (1 - error) - block->underflow, 0);
    const double upper = sum * (1 + error) + block->underflow;
    assert(lower <= sum && sum <= upper && lower <= search->scale.ceiling);
    nw_ranking_consider(search, block->product.packed->node_at[row],
                        (nw_bounds){lower, sum, upper});
    /* The same bound solved for the sum, and rounded down past three float roundings. */
    const double cut = (search->ranking.rest - block->underflow) / (1 + l->errors[lane]);
    l->cuts.lane[lane] = (float)(cut * (1 - 4 * FLT_EPSILON));
}

/* Also wipes the sums. */
static void offer_sums(const nw_block *block, lists *l, uint32_t count, const uint32_t *rows) {
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = rows != NULL ? rows[i] : i;
        nw_lanes *sum = &block->product.sums[row];
        const nw_lanes most = nw_lanes_multiply(*sum, nw_lanes_all(1 + block->return_times[row]));
        if (nw_lanes_any_above(most, l->cuts)) {
            for (uint32_t lane = 0; lane < block->width; lane++) {
                if (most.lane[lane] > l->cuts.lane[lane]) {
                    offer(block, l, lane, row, sum->lane[lane]);
                }
            }
        }
        *sum = nw_lanes_all(0);
    }
}

static nw_status open_list(const nw_block *block, lists *l, uint32_t lane) {
    const nw_node node = block->plan.first + block->done + lane;
    const nw_method method = {.algorithm = &listing, .variant = block->plan.ways};
    nw_question question = block->plan.question;
    question.sources = &node;
    question.shares = &(double){1};
    question.source_count = 1;
    question.target = NW_NO_NODE;
    NW_TRY(nw_search_start(block->graph, &method, &question, &l->searches[lane]));
    nw_ranking_begin(l->searches[lane]);
    nw_ranking_bound_rest(l->searches[lane], block->underflow);
    /* Lemma 4.4: those of x_t, 5 in its weight, 2T in the sum, and 1 for the double precision. */
    const double error = nw_float_error(
        nw_block_product_roundings(block->graph, question.horizon - 1) + 2 * question.horizon + 6);
    l->errors[lane] = compound(error, block->return_times[block->product.packed->row_of[node]]);
    return NW_OK;
}

static nw_status close_list(nw_block *block, nw_search *search, nw_block_row *row) {
    NW_TRY(nw_ranking_publish(search));
    const nw_entries *found = &search->answer.results;
    nw_entries *results = &block->results;
    if (search->answer.converged) {
        NW_TRY(NW_RESERVE(block->graph->allocator, results, results->count + found->count));
        for (size_t i = 0; i < found->count; i++) {
            results->items[results->count++] = found->items[i];
        }
        *row = (nw_block_row){search->answer.unlisted, (uint32_t)found->count, true};
    }
    return NW_OK;
}

static nw_status rank_lanes(nw_block *block, lists *l) {
    const uint32_t width = block->width;
    for (uint32_t lane = 0; lane < width; lane++) {
        NW_TRY(open_list(block, l, lane));
    }
    /* After two products, the rows of the last are not all that have a sum. */
    if (block->graph->directed && block->plan.ways == NW_WALK_COMMUTE) {
        offer_sums(block, l, block->graph->node_count, NULL);
    } else {
        offer_sums(block, l, block->product.row_count, block->product.rows);
    }
    for (uint32_t lane = 0; lane < width; lane++) {
        NW_TRY(close_list(block, l->searches[lane], &block->rows[block->done + lane]));
    }
    return NW_OK;
}

nw_status nw_block_step_ranks(nw_block *block) {
    nw_block_product *product = &block->product;
    const nw_node first = block->plan.first + block->done;
    unsigned ways = block->plan.ways;
    if (block->graph->directed) {
        ways = product->direction == NW_FORWARD ? NW_WALK_FROM : NW_WALK_TO;
    }
    const float *by_row =
        block->return_times + (size_t)(product->step + 1) * product->packed->count;
    nw_visit_weights weights = {.by_row = ways & NW_WALK_FROM ? by_row : NULL};
    for (uint32_t lane = 0; lane < block->width && ways & NW_WALK_TO; lane++) {
        weights.by_lane.lane[lane] = by_row[product->packed->row_of[first + lane]];
    }
    nw_block_product_step(product, &weights);
    if (product->step + 1 < block->plan.question.horizon) {
        return NW_OK;
    }
    if (ways == NW_WALK_FROM && block->plan.ways == NW_WALK_COMMUTE) {
        nw_block_product_begin(product, NW_BACKWARD, first, block->width);
        return NW_OK;
    }
    lists l = {0};
    const nw_status status = rank_lanes(block, &l);
    for (int lane = 0; lane < NW_LANE_COUNT; lane++) {
        nw_task_free(l.searches[lane]);
    }
    block->is_under_way = false;
    return status;
}
