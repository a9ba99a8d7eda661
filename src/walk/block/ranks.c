/*
 * In the levels of wave.h, the closeness from q to j is the sum over t of level * d_j * worth_j[t],
 * and that from j to q the sum of level * d_q * worth_q[t]. Undirected, one wave pays out both.
 * The tallies then go, as bounds, through the ranking that ends the round of any search.
 */
#include "walk/block/block.h"

#include "search/ranking.h"

#include <float.h>

/* The searches that stand for the lanes are offered their bounds, and never advanced. */
static nw_status start_listing(nw_search *search) {
    const int ways = search->variant == NW_WALK_COMMUTE ? 2 : 1;
    search->scale = (nw_scale){NW_SCALE_BELOW, (double)search->question.horizon * ways};
    search->slack = 4 * DBL_EPSILON;
    return NW_OK;
}

static void release_listing(nw_search *search) {
    (void)search;
}

static const nw_algorithm listing = {
    .size = sizeof(nw_search), .start = start_listing, .release = release_listing};

typedef struct {
    nw_search *searches[NW_LANES];
    double errors[NW_LANES]; /* of the wave, the payout and the query's worth */
    nw_lanes cuts;           /* a tally at most this, with its node's error, changes nothing */
} lists;

/* (1 + a) (1 + b) - 1, for relative errors that compound. */
static double compound(double a, double b) {
    return a + b + a * b;
}

static void offer(const nw_block *block, lists *l, uint32_t lane, uint32_t row, double tally) {
    nw_search *search = l->searches[lane];
    const double error = compound(l->errors[lane], block->worths[row]);
    const double lower = nw_max(tally * (1 - error) - block->underflow, 0);
    const double upper = tally * (1 + error) + block->underflow;
    nw_ranking_weigh(search, block->wave.packed->node_at[row], (nw_bounds){lower, tally, upper});
    const double cut = (search->ranking.rest - block->underflow) / (1 + l->errors[lane]);
    l->cuts.lane[lane] = (float)(cut * (1 - 4 * FLT_EPSILON));
}

/* Also wipes the tallies. */
static void offer_tallies(const nw_block *block, lists *l, uint32_t count, const uint32_t *rows) {
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = rows != NULL ? rows[i] : i;
        nw_lanes *tally = &block->wave.tallies[row];
        const nw_lanes most = nw_lanes_multiply(*tally, nw_lanes_all(1 + block->worths[row]));
        if (nw_lanes_any_above(most, l->cuts)) {
            for (uint32_t lane = 0; lane < nw_block_width(block); lane++) {
                if (most.lane[lane] > l->cuts.lane[lane]) {
                    offer(block, l, lane, row, tally->lane[lane]);
                }
            }
        }
        *tally = nw_lanes_all(0);
    }
}

static nw_status open_list(const nw_block *block, lists *l, uint32_t lane) {
    const nw_node node = block->task.first + block->done + lane;
    const nw_method method = {.algorithm = &listing, .variant = block->task.ways};
    nw_question question = block->task.question;
    question.sources = &node;
    question.shares = &(double){1};
    question.source_count = 1;
    question.target = NW_NO_NODE;
    NW_TRY(nw_search_start(block->graph, &method, &question, &l->searches[lane]));
    nw_ranking_begin(l->searches[lane]);
    nw_ranking_bound_rest(l->searches[lane], block->underflow);
    const double error =
        nw_wave_error(block->graph, question.horizon) + (question.horizon + 4.0) * FLT_EPSILON;
    l->errors[lane] =
        compound(error / (1 - error), block->worths[block->wave.packed->row_of[node]]);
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
    const uint32_t width = nw_block_width(block);
    for (uint32_t lane = 0; lane < width; lane++) {
        NW_TRY(open_list(block, l, lane));
    }
    /* After two waves, the rows of the last are not all that have a tally. */
    if (block->graph->directed && block->task.ways == NW_WALK_COMMUTE) {
        offer_tallies(block, l, block->graph->node_count, NULL);
    } else {
        offer_tallies(block, l, block->wave.row_count, block->wave.rows);
    }
    for (uint32_t lane = 0; lane < width; lane++) {
        NW_TRY(close_list(block, l->searches[lane], &block->rows[block->done + lane]));
    }
    return NW_OK;
}

nw_status nw_block_step_ranks(nw_block *block) {
    nw_wave *wave = &block->wave;
    const nw_node first = block->task.first + block->done;
    unsigned ways = block->task.ways;
    if (block->graph->directed) {
        ways = wave->direction == NW_FORWARD ? NW_WALK_FROM : NW_WALK_TO;
    }
    const float *worths = block->worths + (size_t)(wave->step + 1) * wave->packed->count;
    nw_payout payout = {.by_row = ways & NW_WALK_FROM ? worths : NULL};
    for (uint32_t lane = 0; lane < nw_block_width(block) && ways & NW_WALK_TO; lane++) {
        payout.by_lane.lane[lane] = worths[wave->packed->row_of[first + lane]];
    }
    nw_wave_step(wave, &payout);
    if (wave->step + 1 < block->task.question.horizon) {
        return NW_OK;
    }
    if (ways == NW_WALK_FROM && block->task.ways == NW_WALK_COMMUTE) {
        nw_wave_begin(wave, NW_BACKWARD, first, nw_block_width(block));
        return NW_OK;
    }
    lists l = {0};
    const nw_status status = rank_lanes(block, &l);
    for (int lane = 0; lane < NW_LANES; lane++) {
        nw_search_free(l.searches[lane]);
    }
    block->is_under_way = false;
    return status;
}
