#include "walk/push/schedule.h"

#include "search/ranking.h"

#include <math.h>

/* Cheap rounds take even steps, which make a good replay. Costly ones aim for the finish. */
enum { CHEAP_WORK = 3000 };
#define EVEN_SHRINK 0.25
#define LEAST_SHRINK 0.5
#define MOST_SHRINK 0.1
#define CAUTION 0.7 /* falling just short costs a whole further round */

static double error_at(const nw_sweep *sweep, double exposure) {
    return exposure * sweep->from_per_exposure + sweep->to_any;
}

/* The share of its present size that the error must shrink to, if the estimates hold. */
static double needed_shrink(const nw_sweep *sweep, const nw_candidates *candidates,
                            const nw_hubs *hubs) {
    const nw_search *search = sweep->spread->walk->search;
    const nw_entries *list = &search->ranking.kept;
    const double bar = nw_ranking_bar(search);
    const double weakest = list->items[list->count - 1].bounds.estimate;
    double shrink = nw_min(1, bar / error_at(sweep, hubs->beyond));
    for (size_t i = 0; i < candidates->count; i++) {
        const nw_bounds rival = candidates->items[i].closeness;
        if (rival.estimate < weakest && rival.upper > bar) {
            const double room = (1 + nw_ranking_tolerance(search)) * weakest - rival.estimate;
            const double exposure =
                nw_sweep_exposure(sweep, search->graph, candidates->items[i].node);
            shrink =
                nw_min(shrink, room / (candidates->items[i].uncovered *
                                       error_at(sweep, exposure > hubs->beyond ? 0 : exposure)));
        }
    }
    return shrink;
}

/* The error is in proportion to the threshold, so one or two equal steps can land on the need. */
static double aimed_shrink(const nw_sweep *sweep, const nw_candidates *candidates,
                           const nw_hubs *hubs) {
    const double needed = CAUTION * needed_shrink(sweep, candidates, hubs);
    return nw_clamp(needed >= MOST_SHRINK ? needed : sqrt(needed), MOST_SHRINK, LEAST_SHRINK);
}

double nw_next_threshold(const nw_sweep *sweep, const nw_candidates *candidates,
                         const nw_hubs *hubs) {
    const nw_walk *walk = sweep->spread->walk;
    const nw_search *search = walk->search;
    const bool is_short = search->ranking.kept.count < search->question.k;
    const bool is_enclosed = search->region.open_count == search->region.count;
    /* Only a sweep that leaves nothing can prove exact scores, or that a short list is whole. */
    if ((search->question.tolerance == 0 && search->answer.rounds >= 3) ||
        (is_short && is_enclosed && search->floor == 0 && search->work > CHEAP_WORK) ||
        sweep->threshold < 1e-18) {
        return 0;
    }
    const bool can_aim = search->work > CHEAP_WORK && sweep->from_growth > 0 && !is_short &&
                         !nw_asks_pair(&search->question);
    const double shrink = can_aim ? aimed_shrink(sweep, candidates, hubs) : EVEN_SHRINK;
    return nw_min(sweep->threshold * shrink, sweep->highest_left);
}
