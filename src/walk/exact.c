/*
 * Exact times, one column each. A pass that prunes nothing gives the times to the query, and an
 * upper bound on every closeness from it. Columns are then computed in the order of those bounds,
 * each only until it is exact or its node cannot make the list.
 */
#include "search/ranking.h"
#include "walk/first_passage.h"
#include "walk/pass/pass.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_propagation propagation;
    nw_pass pass;
    nw_best order;  /* every node in reach; the first `solved` are exact or ruled out */
    nw_best lowers; /* the best lower bounds among those */
    size_t solved;
    size_t round_ends; /* at this many solved nodes */

    /* The node in hand. */
    bool in_column;
    nw_first_passage column;
    nw_bounds from;
    nw_bounds to;
} exact;

static nw_status start(nw_search *search) {
    exact *e = (exact *)search;
    NW_TRY(nw_walk_init(&e->walk, search));
    NW_TRY(nw_propagation_init(&e->propagation, &e->walk));
    NW_TRY(nw_pass_init(&e->pass, &e->propagation));
    nw_pass_begin(&e->pass, 0);
    return NW_OK;
}

/* Takes the node in hand, with what the pass proves about it (Lemmas 3.4 and 3.8). */
static void take_node(exact *e, nw_node node) {
    const nw_reward_sums sums = nw_pass_sums(&e->pass, node);
    const double upper = nw_min(sums.from, e->walk.reward[1]);
    const double lower = nw_min(nw_walk_least_closeness(&e->walk, sums.from), upper);
    e->from = nw_bounds_widen((nw_bounds){lower, lower, upper}, nw_pass_rounding(&e->pass));
    e->to = nw_bounds_widen(nw_bounds_exactly(sums.to), nw_pass_rounding(&e->pass));
}

static nw_status order_nodes(exact *e) {
    nw_search *search = &e->search;
    nw_best_reset(&e->order, &search->arena.allocator, SIZE_MAX);
    nw_best_reset(&e->lowers, &search->arena.allocator, search->question.k);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        const nw_reward_sums sums = e->pass.sums[i];
        search->region.closeness[i] = (float)(nw_min(sums.from, e->walk.reward[1]) + sums.to);
        if (nw_ranking_allows(search, node)) {
            nw_best_offer(&e->order, node, nw_bounds_exactly(sums.from + sums.to));
        }
    }
    nw_best_sort(&e->order);
    for (size_t i = 0; i < e->order.kept.count; i++) {
        take_node(e, e->order.kept.items[i].node);
        e->order.kept.items[i].bounds = nw_bounds_sum(e->from, e->to);
    }
    e->solved = 0;
    e->round_ends = 0;
    return e->order.status;
}

static bool lists_only_exact_times(const exact *e) {
    const nw_entries *list = &e->search.ranking.kept;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        const double rounding =
            nw_pass_rounding(&e->pass) * bounds.upper + e->search.absolute_slack;
        if (nw_bounds_width(bounds) > 16 * rounding) {
            return false;
        }
    }
    return true;
}

static nw_status close_round(exact *e) {
    nw_search *search = &e->search;
    nw_answer *answer = &search->answer;
    const nw_entries *order = &e->order.kept;
    search->slack = nw_rounding_error(2); /* of from + to; each allows for its own rounding */
    nw_ranking_begin(search);
    for (size_t i = 0; i < order->count; i++) {
        nw_ranking_offer(search, order->items[i].node, order->items[i].bounds);
    }
    NW_TRY(nw_walk_publish(&e->walk));
    const bool is_last = e->solved == order->count;
    answer->converged = answer->converged && (is_last || lists_only_exact_times(e));
    answer->finished = answer->converged || is_last;
    e->round_ends = e->solved + e->solved / 4 + 2;
    if (answer->finished && nw_walk_is_too_short(&e->walk)) {
        NW_TRY(nw_walk_lengthen(&e->walk));
        nw_pass_begin(&e->pass, 0);
    }
    return NW_OK;
}

static bool is_ruled_out(const exact *e) {
    const double upper = e->from.upper + e->to.upper + 2 * e->search.absolute_slack;
    return upper < nw_max(nw_best_cutoff(&e->lowers), e->search.floor);
}

/* The pass's rounding grows with all its steps, and that of a column only with the time itself. */
static bool needs_column_to_query(const exact *e) {
    const double allowance = nw_ranking_allowance(&e->search, e->from.estimate + e->to.estimate);
    return nw_bounds_width(e->to) > allowance / 4;
}

static void begin_column(exact *e, nw_node node, bool is_from_query) {
    nw_first_passage_begin(&e->column, &e->propagation, node, is_from_query);
    e->in_column = true;
}

static nw_status solve_once(exact *e) {
    nw_entry *entry = &e->order.kept.items[e->solved];
    bool has_from = true;
    bool has_to = false;
    if (e->in_column) {
        nw_bounds *way = e->column.is_from_query ? &e->from : &e->to;
        const nw_bounds found = nw_first_passage_step(&e->column);
        /* The pass has the last word on whether the closeness is 0, which underflow could hide. */
        const double guard = nw_min(way->upper, NW_UNDERFLOW_GUARD);
        *way = nw_bounds_meet((nw_bounds){found.lower, found.estimate, found.upper + guard}, *way);
        if (!e->column.is_done && !is_ruled_out(e)) {
            return NW_OK;
        }
        e->in_column = false;
        has_to = !e->column.is_from_query;
    } else {
        take_node(e, entry->node);
        has_from = e->from.upper == 0;
    }
    if (!is_ruled_out(e) && (!has_from || (!has_to && needs_column_to_query(e)))) {
        begin_column(e, entry->node, !has_from);
        return NW_OK;
    }
    entry->bounds = nw_bounds_sum(e->from, e->to);
    nw_best_offer(&e->lowers, entry->node, nw_bounds_exactly(entry->bounds.lower));
    e->solved++;
    return e->lowers.status;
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
    return solve_once(e);
}

const nw_algorithm nw_walk_exact = {.size = sizeof(exact), .start = start, .step = step};
