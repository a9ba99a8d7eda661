#include "search/ranking.h"
#include "walk/push/pusher.h"

/* A node becomes a candidate once its tally is this share of the weakest listed estimate. */
#define ADMISSION 0.7

/* Among many nodes, one below this share is neither listed nor drawn: only its upper bound counts.
 */
#define FAINT_SHARE 0.02
enum { MANY_NODES = 2000 };

nw_status nw_push_enlist(nw_pusher *p, nw_candidates *list, nw_node node) {
    NW_TRY(nw_candidates_add(list, &p->walk, node));
    nw_worth_recall(p->cache, &p->walk, node, &list->items[list->count - 1].worth);
    return NW_OK;
}

/* For a node that is no candidate. Any visit is worth at least 1 / reward[0] of its reward. */
static nw_bounds rough_closeness(const nw_pusher *p, nw_node node, nw_tally tally,
                                 double exposure) {
    const double most = p->walk.reward[1];
    const double upper = nw_min(nw_sweep_from_upper(&p->sweep, exposure, tally.from), most);
    const double lower = nw_min(tally.from / p->walk.reward[0], upper);
    nw_bounds from = {lower, nw_clamp(tally.from / 2, lower, upper), upper};
    if (exposure > p->hubs.beyond) {
        from = nw_hubs_narrow(&p->hubs, node, from);
    }
    return nw_bounds_sum(from, nw_sweep_to(&p->sweep, tally.to));
}

static void bound_untouched(nw_pusher *p) {
    nw_search *search = &p->search;
    const nw_tally none = {0};
    nw_ranking_bound_rest(search, rough_closeness(p, NW_NO_NODE, none, p->hubs.beyond).upper);
    for (uint32_t i = 0; i < p->hubs.count; i++) {
        const nw_node hub = p->hubs.known[i].node;
        if (nw_sweep_tally(&p->sweep, hub).from == 0 && nw_ranking_allows(search, hub)) {
            const double strength = search->graph->out.rows[hub].strength;
            nw_ranking_bound_rest(search, rough_closeness(p, hub, none, strength).upper);
        }
    }
}

static double exposure_at(const nw_pusher *p, nw_slot slot) {
    const double *inflow = p->sweep.inflow;
    return inflow != NULL ? inflow[p->search.region.nodes[slot]]
                          : p->spread.slots.sites[slot].strength;
}

static bool may_pass(const nw_pusher *p, nw_tally tally, double exposure, double bar) {
    const double from = nw_sweep_from_upper(&p->sweep, exposure, tally.from);
    return from + nw_sweep_to(&p->sweep, tally.to).upper > bar;
}

void nw_push_offer_all(nw_pusher *p) {
    nw_search *search = &p->search;
    const nw_slots *slots = &p->spread.slots;
    nw_ranking_begin(search);
    bound_untouched(p);
    for (size_t i = 0; i < p->candidates.count; i++) {
        const nw_candidate *candidate = &p->candidates.items[i];
        nw_ranking_offer(search, candidate->node, candidate->closeness);
        p->sweep.tallies[slots->slot_of[candidate->node]] = (nw_tally){0};
    }
    const double faint =
        slots->count > MANY_NODES ? FAINT_SHARE * nw_best_bar(&search->ranking) : 0;
    for (nw_slot slot = 0; slot < slots->count; slot++) {
        const nw_tally tally = p->sweep.tallies[slot];
        const nw_node node = search->region.nodes[slot];
        const double exposure = exposure_at(p, slot);
        if (tally.from + tally.to > faint) {
            nw_ranking_offer(search, node, rough_closeness(p, node, tally, exposure));
        } else if (tally.from + tally.to > 0 &&
                   may_pass(p, tally, exposure, search->ranking.rest)) {
            nw_ranking_weigh(search, node, rough_closeness(p, node, tally, exposure));
        }
    }
}

nw_status nw_push_admit(nw_pusher *p) {
    const nw_search *search = &p->search;
    const nw_entries *list = &search->ranking.kept;
    const bool is_full = list->count == search->question.k;
    const double cut =
        ADMISSION * (is_full ? list->items[list->count - 1].bounds.estimate : search->floor);
    nw_best_reset(&p->shortlist, search->graph->allocator,
                  2 * (list->count + p->candidates.count) + 8);
    for (nw_slot slot = 0; slot < p->spread.slots.count; slot++) {
        const nw_node node = search->region.nodes[slot];
        const double tally = p->sweep.tallies[slot].from + p->sweep.tallies[slot].to;
        if (tally > cut && tally >= nw_best_bar(&p->shortlist) && nw_ranking_allows(search, node)) {
            nw_best_offer(&p->shortlist, node, nw_bounds_exactly(tally));
        }
    }
    NW_TRY(p->shortlist.status);
    for (size_t i = 0; i < p->shortlist.kept.count; i++) {
        NW_TRY(nw_push_enlist(p, &p->candidates, p->shortlist.kept.items[i].node));
    }
    return NW_OK;
}
