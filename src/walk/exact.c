/*
 * Exact times, one column each. A pass that prunes nothing gives the times to the query,
 * and an upper bound on every closeness from it. Columns are then computed in the order of those
 * bounds, until no node without one can make the list.
 */
#include "search/ranking.h"
#include "walk/pass.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_propagation propagation;
    nw_pass pass;
    nw_best order; /* every node in reach, by upper bound; the first `solved` are exact */
    size_t solved;
    size_t round_ends; /* at this many columns */
    bool in_column;
    double earned; /* by the query, in the column under way */
} exact;

static nw_status start(nw_search *search) {
    exact *e = (exact *)search;
    NW_TRY(nw_walk_init(&e->walk, search));
    NW_TRY(nw_propagation_init(&e->propagation, &e->walk));
    NW_TRY(nw_pass_init(&e->pass, &e->propagation));
    nw_pass_begin(&e->pass, 0);
    return NW_OK;
}

static nw_status order_nodes(exact *e) {
    nw_search *search = &e->search;
    nw_best_reset(&e->order, search->graph->allocator, SIZE_MAX);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        const nw_reward_sums sums = e->pass.sums[i];
        const double upper = nw_min(sums.from, e->walk.reward[1]) + sums.to;
        search->region.places[node].closeness = (float)upper;
        if (nw_ranking_allows(search, node)) {
            nw_best_offer(&e->order, node, nw_bounds_exactly(upper));
        }
    }
    nw_best_sort(&e->order);
    for (size_t i = 0; i < e->order.kept.count && e->walk.from; i++) {
        nw_entry *entry = &e->order.kept.items[i];
        const nw_reward_sums sums = nw_pass_sums(&e->pass, entry->node);
        entry->bounds.lower =
            nw_min(nw_walk_least_closeness(&e->walk, sums.from) + sums.to, entry->bounds.upper);
        entry->bounds.estimate = entry->bounds.lower;
    }
    e->solved = e->walk.from ? 0 : e->order.kept.count;
    return e->order.status;
}

static bool lists_only_solved(const exact *e) {
    const nw_entries *list = &e->search.ranking.kept;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        if (nw_bounds_width(bounds) >
            4 * (e->search.slack * bounds.upper + e->search.absolute_slack)) {
            return false;
        }
    }
    return true;
}

static nw_status close_round(exact *e) {
    nw_search *search = &e->search;
    const nw_entries *order = &e->order.kept;
    search->slack = nw_pass_rounding(&e->pass);
    nw_ranking_begin(search);
    for (size_t i = 0; i < order->count; i++) {
        nw_ranking_offer(search, order->items[i].node, order->items[i].bounds);
    }
    NW_TRY(nw_walk_publish(&e->walk));
    nw_answer *answer = &search->answer;
    const bool is_solved = lists_only_solved(e);
    answer->converged = answer->converged && is_solved;
    answer->finished = (answer->finished && is_solved) || e->solved == order->count;
    e->round_ends = e->solved + e->solved / 4 + 2;
    if (answer->finished && nw_walk_is_too_short(&e->walk)) {
        NW_TRY(nw_walk_lengthen(&e->walk));
        nw_pass_begin(&e->pass, 0);
        e->round_ends = 0;
    }
    return NW_OK;
}

static void advance_column(exact *e) {
    nw_entry *entry = &e->order.kept.items[e->solved];
    if (!e->in_column) {
        nw_propagation_toward(&e->propagation, entry->node);
        e->in_column = true;
        e->earned = 0;
    }
    nw_propagation_move(&e->propagation);
    nw_propagation_merge_query(&e->propagation);
    nw_propagation_absorb(&e->propagation, entry->node);
    /* The query's mass per degree is its chance of first hitting the column's node at this step. */
    e->earned +=
        nw_propagation_per_degree(&e->propagation, 0) * e->walk.reward[e->propagation.step];
    nw_propagation_prune(&e->propagation, 0, NULL);
    if (nw_propagation_has_ended(&e->propagation, e->walk.steps)) {
        const nw_reward_sums sums = nw_pass_sums(&e->pass, entry->node);
        entry->bounds = nw_bounds_exactly(e->earned + nw_min(sums.from, NW_TRACE) + sums.to);
        e->in_column = false;
        e->solved++;
    }
}

static nw_status step(nw_search *search) {
    exact *e = (exact *)search;
    if (nw_walk_is_trivial(&e->walk)) {
        return nw_walk_answer_trivial(&e->walk);
    }
    if (!e->pass.is_done) {
        nw_pass_move(&e->pass);
        nw_pass_prune(&e->pass);
        return e->pass.is_done ? order_nodes(e) : NW_OK;
    }
    if (e->solved >= e->round_ends || e->solved == e->order.kept.count) {
        return close_round(e);
    }
    advance_column(e);
    return NW_OK;
}

static void release(nw_search *search) {
    exact *e = (exact *)search;
    nw_best_free(&e->order);
    nw_pass_free(&e->pass);
    nw_propagation_free(&e->propagation);
    nw_walk_free(&e->walk);
}

const nw_algorithm nw_walk_exact = {
    .size = sizeof(exact), .start = start, .step = step, .release = release};
