#include "walk/hybrid/sampler.h"

#include "base/numbers.h"

#include <math.h>

/* An interval may be looked at after each doubling of its walks: 2^40 is beyond any budget. */
enum { LOOKS = 40 };

static void accumulate(const double *weights, uint32_t count, double *sums) {
    double sum = 0;
    for (uint32_t i = 0; i < count; i++) {
        sum += weights[i];
        sums[i] = sum;
    }
}

nw_status nw_sampler_init(nw_sampler *sampler, const nw_walk *walk) {
    nw_arena *arena = &walk->search->arena;
    const nw_question *question = &walk->search->question;
    *sampler = (nw_sampler){.walk = walk, .random = {question->seed}};
    if (!(question->confidence > 0 && question->confidence < 1)) {
        return NW_BAD_QUESTION;
    }
    const double nodes = nw_asks_pair(question) ? 1 : walk->search->graph->node_count;
    const double intervals = nodes * (walk->from + walk->to) * LOOKS;
    sampler->log_term = log(4 * intervals / (1 - question->confidence));

    sampler->sums_at = nw_arena_borrow_zeroed(arena, sizeof(uint32_t));
    sampler->share_sums = nw_arena_alloc(arena, question->source_count, sizeof(double));
    NW_TRY(arena->status);
    accumulate(question->shares, question->source_count, sampler->share_sums);
    return NW_OK;
}

static uint32_t draw(nw_sampler *sampler, const double *sums, uint32_t count) {
    const double point = nw_random_unit(&sampler->random) * sums[count - 1];
    uint32_t low = 0;
    uint32_t high = count - 1;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (sums[middle] > point) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

static nw_status sum_row(nw_sampler *sampler, nw_node node) {
    const nw_graph *graph = sampler->walk->search->graph;
    const nw_allocator *allocator = &sampler->walk->search->arena.allocator;
    const nw_row row = graph->out.rows[node];
    NW_TRY(NW_RESERVE(allocator, &sampler->sums, sampler->sums.count + row.count));
    NW_TRY(NW_RESERVE(allocator, &sampler->summed, sampler->summed.count + 1));
    accumulate(graph->out.weights + row.first, row.count,
               sampler->sums.items + sampler->sums.count);
    sampler->sums_at[node] = (uint32_t)sampler->sums.count + 1;
    sampler->sums.count += row.count;
    sampler->summed.items[sampler->summed.count++] = node;
    return NW_OK;
}

nw_node nw_sampler_hop(nw_sampler *sampler, nw_node node) {
    const nw_search *search = sampler->walk->search;
    const nw_arcs *arcs = &search->graph->out;
    const bool is_merged = sampler->walk->merged && search->region.places[node].is_source;
    if (is_merged) {
        const nw_question *question = &search->question;
        node = question->sources[draw(sampler, sampler->share_sums, question->source_count)];
    }
    const nw_row row = arcs->rows[node];
    if (row.count == 0) {
        return is_merged ? node : NW_NO_NODE;
    }
    if (arcs->weights == NULL) {
        return arcs->ends[row.first + nw_random_below(&sampler->random, row.count)];
    }
    if (sampler->sums_at[node] == 0 && sum_row(sampler, node) != NW_OK) {
        sampler->status = NW_OUT_OF_MEMORY;
        return NW_NO_NODE;
    }
    const double *sums = sampler->sums.items + sampler->sums_at[node] - 1;
    return arcs->ends[row.first + draw(sampler, sums, row.count)];
}

nw_bounds nw_sampler_bounds(const nw_sampler *sampler, nw_sample sample, double walks) {
    const double most = sampler->walk->reward[1];
    if (walks < 2) {
        return (nw_bounds){0, 0, most};
    }
    const double mean = nw_min(sample.sum / walks, most);
    const double variance = nw_max(sample.sum_of_squares - mean * sample.sum, 0) / (walks - 1);
    const double radius = sqrt(2 * variance * sampler->log_term / walks) +
                          7 * most * sampler->log_term / (3 * (walks - 1));
    return (nw_bounds){nw_max(mean - radius, 0), mean, nw_min(mean + radius, most)};
}

void nw_sampler_free(nw_sampler *sampler) {
    for (size_t i = 0; i < sampler->summed.count; i++) {
        sampler->sums_at[sampler->summed.items[i]] = 0;
    }
}
