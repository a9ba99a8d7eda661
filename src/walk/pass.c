/*
 * The residual of step s is bounded in two ways (Lemma 3.4). Its mass can earn at most
 * reward[s + 1] anywhere. And a step averages mass per degree, backward always and forward on an
 * undirected graph, so no later value exceeds the largest that was pruned.
 */
#include "walk/pass.h"

#include "graph/scratch.h"

#include <assert.h>
#include <math.h>
#include <string.h>

nw_status nw_pass_init(nw_pass *pass, nw_propagation *propagation) {
    *pass = (nw_pass){.propagation = propagation, .query_return_ratio = 1, .is_done = true};
    pass->sums = nw_scratch_list(propagation->walk->search->graph, sizeof(nw_reward_sums));
    return pass->sums != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void clear_new_sums(nw_pass *pass) {
    const uint32_t added = pass->propagation->slots.count - pass->sum_count;
    memset(pass->sums + pass->sum_count, 0, added * sizeof(nw_reward_sums));
    pass->sum_count += added;
}

void nw_pass_begin(nw_pass *pass, double threshold) {
    nw_propagation *propagation = pass->propagation;
    assert(pass->query_returns == NULL || propagation->walk->reversible);
    *pass = (nw_pass){.propagation = propagation,
                      .sums = pass->sums,
                      .inflow = pass->inflow,
                      .query_returns = pass->query_returns,
                      .query_return_ratio = pass->query_return_ratio,
                      .threshold = threshold};
    nw_propagation_from_query(propagation, propagation->walk->from ? NW_FORWARD : NW_BACKWARD);
}

void nw_pass_move(nw_pass *pass) {
    nw_propagation_move(pass->propagation);
    clear_new_sums(pass);
    if (pass->propagation->direction == NW_FORWARD) {
        nw_propagation_merge_query(pass->propagation);
    } else {
        nw_propagation_absorb_query(pass->propagation);
    }
}

static double query_strength(const nw_propagation *propagation) {
    double strength = 0;
    for (nw_slot slot = 0; slot < propagation->walk->search->question.source_count; slot++) {
        strength += propagation->slots.out[slot].strength;
    }
    return strength;
}

/* `start` is the query's mass per degree before the first step. */
static nw_walk_residual prune(nw_pass *pass, double start, nw_step_rewards rewards) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    if (step == walk->steps) {
        nw_propagation_prune(pass->propagation, INFINITY, &rewards);
        return (nw_walk_residual){0};
    }
    /* A late residual can do less harm, so more may be pruned late. */
    const double scale = start * sqrt(walk->later[1] / walk->later[step]);
    const nw_walk_residual residual =
        nw_propagation_prune(pass->propagation, pass->threshold * scale, &rewards);
    pass->largest_residual = nw_max(pass->largest_residual, residual.per_degree / scale);
    return residual;
}

static void prune_forward(nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    const double strength = query_strength(pass->propagation);
    const double *returns = pass->query_returns;
    const double to_reward =
        returns != NULL ? nw_max(strength * returns[step], NW_UNDERFLOW_GUARD) : 0;
    const nw_walk_residual residual =
        prune(pass, 1 / strength, (nw_step_rewards){pass->sums, walk->reward[step], to_reward});
    if (residual.mass > 0) {
        /* Lemma 3.4: E = sum of L_s later[s], and M = sum of |r_s| reward[s + 1]. */
        pass->from_per_inflow += residual.per_degree * walk->later[step] + NW_UNDERFLOW_GUARD;
        pass->from_any += residual.mass * walk->reward[step + 1] + NW_UNDERFLOW_GUARD;
        if (returns != NULL) {
            pass->to_any += residual.per_degree * strength * walk->later[step] + NW_UNDERFLOW_GUARD;
        }
    }
}

static void prune_backward(nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    const nw_walk_residual residual =
        prune(pass, 1, (nw_step_rewards){pass->sums, 0, walk->reward[step]});
    if (residual.mass > 0) {
        pass->to_any +=
            residual.per_degree * walk->later[step] + NW_UNDERFLOW_GUARD; /* Lemma 3.4 */
    }
}

/*
 * A merged query takes in part of the residuals, and sends it on as it sent the walk itself.
 * Lemma 3.4: c <= seen + inflow E + c x, where x = (the query's inflow) E / reward[1].
 */
static double growth_factor(const nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const nw_search *search = walk->search;
    if (search->graph->directed && pass->inflow == NULL) {
        return 0;
    }
    double inflow = 0;
    for (uint32_t i = 0; walk->merged && i < search->question.source_count; i++) {
        inflow += nw_pass_inflow(pass, search->graph, search->question.sources[i]);
    }
    const double x = inflow * pass->from_per_inflow / walk->reward[1];
    return x < 0.5 ? 1 / (1 - x) : 0;
}

static void finish(nw_pass *pass) {
    /* Lemma 3.8: these also rest on sums over all pruned nodes, and on rows never reached. */
    const double nodes = pass->propagation->walk->search->graph->node_count;
    const double rounded_up = 1 + 2 * (nw_pass_rounding(pass) + nw_rounding_error(2 * nodes + 8));
    pass->from_per_inflow *= rounded_up;
    pass->from_any *= rounded_up;
    pass->to_any *= rounded_up;
    pass->from_growth = growth_factor(pass);
    pass->is_done = true;
}

void nw_pass_prune(nw_pass *pass) {
    nw_propagation *propagation = pass->propagation;
    const bool forward = propagation->direction == NW_FORWARD;
    forward ? prune_forward(pass) : prune_backward(pass);
    if (!nw_propagation_has_ended(propagation, propagation->walk->steps)) {
        return;
    }
    if (forward && propagation->walk->to && pass->query_returns == NULL) {
        nw_propagation_from_query(propagation, NW_BACKWARD);
    } else {
        finish(pass);
    }
}

void nw_pass_free(nw_pass *pass) {
    if (pass->sums != NULL) {
        nw_scratch_give(pass->propagation->walk->search->graph, pass->sums);
    }
}
