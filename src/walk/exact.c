/*
 * Exact times, one column each. A sweep that leaves nothing behind gives the times to the query,
 * and an upper bound on every closeness from it. Columns are then computed in the order of those
 * bounds, until no node without one can make the list.
 */
#include "search/ranking.h"
#include "walk/sweep.h"

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_spread spread;
    nw_sweep sweep;
    nw_best order; /* every node in reach, by upper bound; the first `solved` are exact */
    size_t solved;
    size_t round_ends; /* at this many columns */
    bool in_column;
    double earned; /* by the query, in the column under way */
} exact;

static nw_status start(nw_search *search) {
    exact *e = (exact *)search;
    NW_TRY(nw_walk_init(&e->walk, search));
    NW_TRY(nw_spread_init(&e->spread, &e->walk));
    NW_TRY(nw_sweep_init(&e->sweep, &e->spread));
    nw_sweep_begin(&e->sweep, 0);
    return NW_OK;
}

static nw_status order_nodes(exact *e) {
    nw_search *search = &e->search;
    nw_best_reset(&e->order, search->graph->allocator, SIZE_MAX);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        const nw_tally tally = e->sweep.tallies[i];
        const double upper = nw_min(tally.from, e->walk.reward[1]) + tally.to;
        search->region.places[node].closeness = (float)upper;
        if (nw_ranking_allows(search, node)) {
            nw_best_offer(&e->order, node, nw_bounds_exactly(upper));
        }
    }
    nw_best_sort(&e->order);
    for (size_t i = 0; i < e->order.kept.count && e->walk.from; i++) {
        nw_entry *entry = &e->order.kept.items[i];
        const nw_tally tally = nw_sweep_tally(&e->sweep, entry->node);
        /* Any visit is worth at least 1 / reward[0] of its reward. */
        entry->bounds.lower =
            nw_min(tally.from / e->walk.reward[0] + tally.to, entry->bounds.upper);
        entry->bounds.estimate = entry->bounds.lower;
    }
    e->solved = e->walk.from ? 0 : e->order.kept.count;
    return e->order.status;
}

static bool lists_only_solved(const exact *e) {
    const nw_entries *list = &e->search.ranking.kept;
    for (size_t i = 0; i < list->count; i++) {
        const nw_bounds bounds = list->items[i].bounds;
        if (nw_bounds_width(bounds) > 4 * e->search.slack * bounds.upper) {
            return false;
        }
    }
    return true;
}

static nw_status close_round(exact *e) {
    nw_search *search = &e->search;
    const nw_entries *order = &e->order.kept;
    nw_ranking_begin(search);
    for (size_t i = 0; i < order->count; i++) {
        nw_ranking_offer(search, order->items[i].node, order->items[i].bounds);
    }
    NW_TRY(nw_ranking_publish(search));
    search->answer.converged = search->answer.converged && lists_only_solved(e);
    search->answer.finished = search->answer.converged || e->solved == order->count;
    e->round_ends = e->solved + e->solved / 4 + 2;
    return NW_OK;
}

static void advance_column(exact *e) {
    nw_entry *entry = &e->order.kept.items[e->solved];
    if (!e->in_column) {
        nw_spread_toward(&e->spread, entry->node);
        e->in_column = true;
        e->earned = 0;
    }
    nw_spread_move(&e->spread);
    nw_spread_pool(&e->spread);
    nw_spread_absorb(&e->spread, entry->node);
    /* The query's level is its chance of first hitting the column's node at this step. */
    e->earned += nw_spread_level(&e->spread, 0) * e->walk.reward[e->spread.step];
    nw_spread_sift(&e->spread, 0, NULL);
    if (nw_spread_has_ended(&e->spread, e->walk.steps)) {
        entry->bounds = nw_bounds_exactly(e->earned + nw_sweep_tally(&e->sweep, entry->node).to);
        e->in_column = false;
        e->solved++;
    }
}

static nw_status step(nw_search *search) {
    exact *e = (exact *)search;
    if (nw_walk_is_trivial(&e->walk)) {
        return nw_walk_answer_trivial(&e->walk);
    }
    if (!e->sweep.is_done) {
        nw_sweep_move(&e->sweep);
        nw_sweep_sift(&e->sweep);
        return e->sweep.is_done ? order_nodes(e) : NW_OK;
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
    nw_sweep_free(&e->sweep);
    nw_spread_free(&e->spread);
    nw_walk_free(&e->walk);
}

const nw_algorithm nw_walk_exact = {
    .size = sizeof(exact), .start = start, .step = step, .release = release};
