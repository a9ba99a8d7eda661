/*
 * What was left behind at step s is bounded in two ways. Its mass can earn at most reward[s + 1]
 * anywhere. And a step averages levels, backward always and forward on an undirected graph, so no
 * later level exceeds the highest one left.
 */
#include "walk/sweep.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <math.h>
#include <string.h>

nw_status nw_sweep_init(nw_sweep *sweep, nw_spread *spread) {
    *sweep = (nw_sweep){.spread = spread, .query_worth_ratio = 1, .is_done = true};
    sweep->tallies = nw_scratch_zeroed(spread->walk->search->graph, sizeof(nw_tally));
    return sweep->tallies != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void clear_tallies(nw_sweep *sweep) {
    memset(sweep->tallies, 0, sweep->spread->slots.count * sizeof(nw_tally));
}

void nw_sweep_begin(nw_sweep *sweep, double threshold) {
    clear_tallies(sweep);
    *sweep = (nw_sweep){.spread = sweep->spread,
                        .tallies = sweep->tallies,
                        .inflow = sweep->inflow,
                        .query_worth = sweep->query_worth,
                        .query_worth_ratio = sweep->query_worth_ratio,
                        .threshold = threshold};
    nw_spread_from_query(sweep->spread, sweep->spread->walk->from ? NW_FORWARD : NW_BACKWARD);
}

void nw_sweep_move(nw_sweep *sweep) {
    nw_spread_move(sweep->spread);
    if (sweep->spread->direction == NW_FORWARD) {
        nw_spread_pool(sweep->spread);
    } else {
        nw_spread_absorb_query(sweep->spread);
    }
}

static double query_strength(const nw_search *search) {
    double strength = 0;
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        strength += nw_spread_strength(search->graph, search->question.sources[i]);
    }
    return strength;
}

static nw_leftover sift(nw_sweep *sweep, double start_level, nw_credit credit) {
    const nw_walk *walk = sweep->spread->walk;
    const uint32_t step = sweep->spread->step;
    if (step == walk->steps) {
        nw_spread_sift(sweep->spread, INFINITY, &credit);
        return (nw_leftover){0};
    }
    /* Late leftovers can do less harm, so more may be left late. */
    const double scale = start_level * sqrt(walk->later[1] / walk->later[step]);
    const nw_leftover left = nw_spread_sift(sweep->spread, sweep->threshold * scale, &credit);
    sweep->highest_left = nw_max(sweep->highest_left, left.level / scale);
    return left;
}

static void sift_forward(nw_sweep *sweep) {
    const nw_walk *walk = sweep->spread->walk;
    const uint32_t step = sweep->spread->step;
    const double strength = query_strength(walk->search);
    const double *worth = sweep->query_worth;
    const nw_credit credit = {sweep->tallies, walk->reward[step],
                              worth != NULL ? strength * worth[step] : 0};
    const nw_leftover left = sift(sweep, 1 / strength, credit);
    sweep->from_per_exposure += left.level * walk->later[step];
    sweep->from_any += left.mass * walk->reward[step + 1];
    if (worth != NULL) {
        sweep->to_any += left.level * strength * walk->later[step];
    }
}

static void sift_backward(nw_sweep *sweep) {
    const nw_walk *walk = sweep->spread->walk;
    const uint32_t step = sweep->spread->step;
    const nw_leftover left = sift(sweep, 1, (nw_credit){sweep->tallies, 0, walk->reward[step]});
    sweep->to_any += left.level * walk->later[step];
}

/*
 * At each step a merged query takes in at most exposure * level of the leftovers, and sends them
 * on as it sent the walk itself. So c <= seen + exposure * from_per_exposure + c * share_again.
 */
static double growth_of(const nw_sweep *sweep) {
    const nw_walk *walk = sweep->spread->walk;
    const nw_search *search = walk->search;
    if (search->graph->directed && sweep->inflow == NULL) {
        return 0;
    }
    double exposure = 0;
    for (uint32_t i = 0; walk->merged && i < search->question.source_count; i++) {
        exposure += nw_sweep_exposure(sweep, search->graph, search->question.sources[i]);
    }
    const double share_again = exposure * sweep->from_per_exposure / walk->reward[1];
    return share_again < 0.5 ? 1 / (1 - share_again) : 0;
}

void nw_sweep_sift(nw_sweep *sweep) {
    nw_spread *spread = sweep->spread;
    const bool forward = spread->direction == NW_FORWARD;
    forward ? sift_forward(sweep) : sift_backward(sweep);
    if (!nw_spread_has_ended(spread, spread->walk->steps)) {
        return;
    }
    if (forward && spread->walk->to && sweep->query_worth == NULL) {
        nw_spread_from_query(spread, NW_BACKWARD);
    } else {
        sweep->from_growth = growth_of(sweep);
        sweep->is_done = true;
    }
}

void nw_sweep_free(nw_sweep *sweep) {
    if (sweep->tallies != NULL) {
        clear_tallies(sweep);
        nw_scratch_give(sweep->spread->walk->search->graph, sweep->tallies);
    }
}
