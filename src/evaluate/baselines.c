#include "evaluate/baselines.h"

#include "graph/memo.h"
#include "search/ranking.h"

static void release_order(const nw_allocator *allocator, void *memo) {
    (void)allocator;
    nw_best_free(memo);
}

static const nw_memo_kind order_memo = {sizeof(nw_best), release_order};

static nw_bounds degree_of(const nw_graph *graph, nw_node node) {
    return nw_bounds_exactly(graph->in.rows[node].count);
}

/* Every node, highest degree first. NULL when memory runs out. */
static const nw_entries *by_degree(nw_graph *graph) {
    nw_best *order = nw_memo(graph, &order_memo);
    if (order != NULL && order->kept.count < graph->node_count) {
        nw_best_reset(order, graph->allocator, SIZE_MAX);
        for (nw_node node = 0; node < graph->node_count && order->status == NW_OK; node++) {
            nw_best_offer(order, node, degree_of(graph, node));
        }
        nw_best_sort(order);
    }
    return order != NULL && order->status == NW_OK ? &order->kept : NULL;
}

static nw_status finish(nw_search *search) {
    NW_TRY(nw_ranking_publish(search));
    search->answer.finished = true;
    return NW_OK;
}

static nw_status rank_by_degree(nw_search *search) {
    const nw_question *question = &search->question;
    nw_ranking_begin(search);
    if (nw_asks_pair(question)) {
        nw_ranking_offer(search, question->target, degree_of(search->graph, question->target));
        return finish(search);
    }
    const nw_entries *order = by_degree(search->graph);
    if (order == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    size_t at = 0;
    for (; at < order->count && search->ranking.kept.count < question->k; at++) {
        nw_region_reach(&search->region, order->items[at].node);
        nw_ranking_consider(search, order->items[at].node, order->items[at].bounds);
    }
    nw_ranking_bound_rest(search, at < order->count ? order->items[at].bounds.upper : 0);
    return finish(search);
}

static nw_status rank_nothing(nw_search *search) {
    nw_ranking_begin(search);
    if (nw_asks_pair(&search->question)) {
        nw_ranking_offer(search, search->question.target, nw_bounds_exactly(0));
    }
    return finish(search);
}

static nw_status start(nw_search *search) {
    search->scale.kind = NW_SCALE_SAME;
    return NW_OK;
}

const nw_algorithm nw_degree_baseline = {
    .size = sizeof(nw_search), .start = start, .step = rank_by_degree};

const nw_algorithm nw_random_baseline = {
    .size = sizeof(nw_search), .start = start, .step = rank_nothing};
