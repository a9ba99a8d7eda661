#include "search/ranking.h"
#include "walk/last_visit/time_search.h"

/* A node becomes a candidate once its sums reach this share of the weakest listed estimate. */
#define ADMISSION_SHARE 0.7

/* A round admits two nodes for each that is listed or a candidate, and so many more. */
enum { SPARE = 8, SPARE_BY_UPPER_BOUND = 64 };

/* Among many nodes, one below this share is neither listed nor drawn: only its upper bound counts.
 */
#define NEGLIGIBLE_SHARE 0.02
enum { MANY_NODES = 2000 };

nw_status nw_time_search_add(nw_time_search *p, nw_candidates *list, nw_node node) {
    NW_TRY(nw_candidates_add(list, &p->walk, node));
    p->search.region.places[node].is_candidate = true;
    nw_return_cache_get(p->cache, &p->walk, node, &list->items[list->count - 1].return_times);
    return NW_OK;
}

/* For a node that is no candidate, and so has no return times of its own (Lemma 3.4). */
static nw_bounds rough_closeness(const nw_time_search *p, nw_node node, nw_reward_sums sums,
                                 double inflow) {
    const double most = p->walk.reward[1];
    const double upper = nw_min(nw_pass_from_upper(&p->pass, inflow, sums.from), most);
    const double lower = nw_min(nw_walk_least_closeness(&p->walk, sums.from), upper);
    nw_bounds from = {lower, nw_clamp(sums.from / 2, lower, upper), upper};
    if (inflow > p->hubs.max_other_inflow) {
        from = nw_hubs_narrow(&p->hubs, node, from);
    }
    return nw_bounds_sum(from, nw_pass_to(&p->pass, sums.to));
}

double nw_time_search_untouched_upper(const nw_time_search *p) {
    return rough_closeness(p, NW_NO_NODE, (nw_reward_sums){0}, p->hubs.max_other_inflow).upper;
}

/* Lemma 3.10: the hubs one by one, and all other nodes at the largest inflow that is left. */
static void bound_untouched(nw_time_search *p) {
    nw_search *search = &p->search;
    const nw_reward_sums none = {0};
    nw_ranking_bound_rest(search, nw_time_search_untouched_upper(p));
    for (uint32_t i = 0; i < p->hubs.count; i++) {
        const nw_node hub = p->hubs.known[i].node;
        if (nw_pass_sums(&p->pass, hub).from == 0 && nw_ranking_allows(search, hub)) {
            const double strength = search->graph->out.rows[hub].strength;
            nw_ranking_bound_rest(search, rough_closeness(p, hub, none, strength).upper);
        }
    }
}

static double inflow_at(const nw_time_search *p, nw_slot slot) {
    const double *inflow = p->pass.inflow;
    return inflow != NULL ? inflow[p->search.region.nodes[slot]]
                          : p->propagation.slots.out[slot].strength;
}

static double rough_upper(const nw_time_search *p, nw_reward_sums sums, double inflow) {
    return nw_pass_from_upper(&p->pass, inflow, sums.from) + nw_pass_to(&p->pass, sums.to).upper;
}

static bool is_candidate(const nw_time_search *p, nw_node node) {
    return p->search.region.places[node].is_candidate;
}

void nw_time_search_offer_all(nw_time_search *p) {
    nw_search *search = &p->search;
    nw_ranking_begin(search);
    bound_untouched(p);
    for (size_t i = 0; i < p->candidates.count; i++) {
        const nw_candidate *candidate = &p->candidates.items[i];
        nw_ranking_offer(search, candidate->node, candidate->closeness);
    }
    const double negligible =
        p->pass.sum_count > MANY_NODES ? NEGLIGIBLE_SHARE * nw_best_cutoff(&search->ranking) : 0;
    for (nw_slot slot = 0; slot < p->pass.sum_count; slot++) {
        const nw_reward_sums sums = p->pass.sums[slot];
        const nw_node node = search->region.nodes[slot];
        const double inflow = inflow_at(p, slot);
        const double sum = sums.from + sums.to;
        if (sum > negligible && !is_candidate(p, node)) {
            nw_ranking_offer(search, node, rough_closeness(p, node, sums, inflow));
        } else if (sum > 0 && rough_upper(p, sums, inflow) > search->ranking.rest &&
                   !is_candidate(p, node)) {
            nw_ranking_consider(search, node, rough_closeness(p, node, sums, inflow));
        }
    }
}

nw_status nw_time_search_admit(nw_time_search *p, bool by_upper_bound) {
    const nw_search *search = &p->search;
    const nw_entries *list = &search->ranking.kept;
    const bool is_full = list->count == search->question.k;
    const double cut =
        ADMISSION_SHARE * (is_full ? list->items[list->count - 1].bounds.estimate : search->floor);
    nw_best_reset(&p->shortlist, &search->arena.allocator,
                  2 * (list->count + p->candidates.count) +
                      (by_upper_bound ? SPARE_BY_UPPER_BOUND : SPARE));
    for (nw_slot slot = 0; slot < p->pass.sum_count; slot++) {
        const nw_node node = search->region.nodes[slot];
        const nw_reward_sums sums = p->pass.sums[slot];
        const double merit =
            by_upper_bound ? rough_upper(p, sums, inflow_at(p, slot)) : sums.from + sums.to;
        if (merit > cut && merit >= nw_best_cutoff(&p->shortlist) && !is_candidate(p, node) &&
            nw_ranking_allows(search, node)) {
            nw_best_offer(&p->shortlist, node, nw_bounds_exactly(merit));
        }
    }
    NW_TRY(p->shortlist.status);
    for (size_t i = 0; i < p->shortlist.kept.count; i++) {
        NW_TRY(nw_time_search_add(p, &p->candidates, p->shortlist.kept.items[i].node));
    }
    return NW_OK;
}
