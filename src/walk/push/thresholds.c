#include "walk/push/thresholds.h"

#include "search/ranking.h"

#include <assert.h>
#include <math.h>

/* Cheap rounds take even steps, which make a good replay. Costly ones aim for the finish. */
enum { CHEAP_WORK = 3000 };
#define EVEN_SHRINK 0.25
#define LEAST_SHRINK 0.5
#define MOST_SHRINK 0.1
#define CAUTION 0.7 /* falling just short costs a whole further round */

static double error_at(const nw_pass *pass, double inflow) {
    return inflow * pass->from_per_inflow + pass->to_any;
}

/* The share of its present size that the error must shrink to, if the estimates hold. */
static double needed_shrink(const nw_pass *pass, const nw_candidates *candidates,
                            const nw_hubs *hubs) {
    const nw_search *search = pass->propagation->walk->search;
    const nw_entries *list = &search->ranking.kept;
    const double bar = nw_ranking_cutoff(search);
    const double weakest = list->items[list->count - 1].bounds.estimate;
    double shrink = nw_min(1, bar / error_at(pass, hubs->max_other_inflow));
    for (size_t i = 0; i < candidates->count; i++) {
        const nw_bounds rival = candidates->items[i].closeness;
        if (rival.estimate < weakest && rival.upper > bar) {
            const double room = (1 + nw_ranking_tolerance(search)) * weakest - rival.estimate;
            const double inflow = nw_pass_inflow(pass, search->graph, candidates->items[i].node);
            shrink = nw_min(shrink,
                            room / (candidates->items[i].uncorrected *
                                    error_at(pass, inflow > hubs->max_other_inflow ? 0 : inflow)));
        }
    }
    return shrink;
}

/* The error is in proportion to the threshold, so one or two equal steps can land on the need. */
static double aimed_shrink(const nw_pass *pass, const nw_candidates *candidates,
                           const nw_hubs *hubs) {
    const double needed = CAUTION * needed_shrink(pass, candidates, hubs);
    assert(needed >= 0);
    return nw_clamp(needed >= MOST_SHRINK ? needed : sqrt(needed), MOST_SHRINK, LEAST_SHRINK);
}

double nw_next_threshold(const nw_pass *pass, const nw_candidates *candidates,
                         const nw_hubs *hubs) {
    const nw_walk *walk = pass->propagation->walk;
    const nw_search *search = walk->search;
    const bool is_short = search->ranking.kept.count < search->question.k;
    const bool is_enclosed = search->region.open_count == search->region.count;
    /* Only a pass that prunes nothing can prove exact scores, or that a short list is whole. */
    if ((search->question.tolerance == 0 && search->answer.rounds >= 3) ||
        (is_short && is_enclosed && search->floor == 0 && search->work > CHEAP_WORK) ||
        pass->threshold < 1e-18) {
        return 0;
    }
    const bool can_aim = search->work > CHEAP_WORK && pass->from_growth > 0 && !is_short &&
                         !nw_asks_pair(&search->question);
    const double shrink = can_aim ? aimed_shrink(pass, candidates, hubs) : EVEN_SHRINK;
    return nw_min(pass->threshold * shrink, pass->largest_residual);
}
