#include "walk/last_visit/thresholds.h"

#include "search/ranking.h"

#include <assert.h>
#include <math.h>

/* Cheap rounds take even steps, which make a good replay. Costly ones aim for the finish. */
enum { CHEAP_WORK = 3000 };
#define EVEN_SHRINK 0.25
#define LEAST_SHRINK 0.7
#define MOST_SHRINK 0.05
#define CAUTION 0.9 /* falling just short costs a whole further round */

/* Dense steps read so many arcs in the time that a pass by slots takes for one. */
enum { DENSE_SPEED = 10, QUICK_WORK = 200000 };

/* The share of the precision that the pass may use up. Return times get the rest. */
#define PASS_SHARE 0.85

/* Where the residual correction removes much of the error, the rest falls faster than the
 * threshold. */
#define CANDIDATE_EXPONENT 0.7

static double error_at(const nw_pass *pass, double inflow) {
    return inflow * pass->from_per_inflow + pass->to_any;
}

/* The share of its present size that the threshold must shrink to, if the estimates hold. */
static double needed_shrink(const nw_pass *pass, const nw_candidates *candidates,
                            const nw_hubs *hubs) {
    const nw_search *search = pass->propagation->walk->search;
    const nw_entries *list = &search->ranking.kept;
    const nw_entry last = list->items[list->count - 1];
    const double cutoff = nw_ranking_cutoff(search);
    const double weakest = last.bounds.estimate;
    double shrink = nw_min(1, nw_max(cutoff, weakest) / error_at(pass, hubs->max_other_inflow));
    for (size_t i = 0; i < candidates->count; i++) {
        const nw_candidate *candidate = &candidates->items[i];
        const nw_bounds bounds = candidate->closeness;
        double room = INFINITY;
        if (bounds.estimate > weakest ||
            (bounds.estimate == weakest && candidate->node <= last.node)) {
            const double precision = search->question.precision;
            const double size =
                nw_max(nw_min(bounds.estimate, search->scale.ceiling - bounds.estimate), 0);
            room = precision > 0 ? PASS_SHARE * precision * size : room;
        } else if (bounds.upper > cutoff) {
            room = (1 + nw_ranking_tolerance(search)) * weakest - bounds.estimate;
        }
        const double pass_width = nw_bounds_width(bounds) - candidate->return_width;
        const double corrected = nw_clamp(2 * (1 - candidate->uncorrected), 0, 1);
        const double exponent = 1 - (1 - CANDIDATE_EXPONENT) * corrected;
        shrink = pass_width > 0 ? nw_min(shrink, pow(room / pass_width, exponent)) : shrink;
    }
    return shrink;
}

/* One step to the threshold that is needed, or the first of two equal ones. */
static double step_toward(double needed) {
    return nw_clamp(needed >= MOST_SHRINK ? needed : sqrt(needed), MOST_SHRINK, LEAST_SHRINK);
}

/*
 * Whether to pass at threshold 0, which can turn dense and is then far cheaper by the arc. A pass's
 * work grows about as its threshold falls. A quick one is worth its better aim in any case.
 */
static bool is_exact_cheaper(const nw_pass *pass, double shrink, double needed) {
    const nw_walk *walk = pass->propagation->walk;
    const nw_graph *graph = walk->search->graph;
    const double dense_work = (double)walk->steps * (graph->arc_count + (double)graph->node_count);
    const double as_costly = nw_max(dense_work / DENSE_SPEED, QUICK_WORK);
    const double next_work = (double)pass->work / shrink;
    const double last_work = (double)pass->work / nw_min(needed, shrink);
    return !walk->merged &&
           (next_work > as_costly || (next_work > as_costly / 4 && last_work > 1.5 * as_costly));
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
    const double needed = can_aim ? CAUTION * needed_shrink(pass, candidates, hubs) : EVEN_SHRINK;
    assert(needed >= 0);
    const double shrink = step_toward(needed);
    return is_exact_cheaper(pass, shrink, needed)
               ? 0
               : nw_min(pass->threshold * shrink, pass->largest_residual);
}
