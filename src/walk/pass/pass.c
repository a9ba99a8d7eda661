/*
 * The residual of step s is bounded in two ways (Lemma 3.4). Its mass can earn at most
 * reward[s + 1] anywhere. And a step averages mass per degree, backward always and forward on an
 * undirected graph, so no later value exceeds the largest that was pruned.
 */
#include "walk/pass/pass.h"

#include <assert.h>
#include <math.h>
#include <string.h>

nw_status nw_pass_init(nw_pass *pass, nw_propagation *propagation) {
    *pass = (nw_pass){.propagation = propagation, .query_return_ratio = 1, .is_done = true};
    pass->sums = nw_arena_borrow(&propagation->walk->search->arena, sizeof(nw_reward_sums));
    return propagation->walk->search->arena.status;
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
                      .dense = pass->dense,
                      .inflow = pass->inflow,
                      .query_returns = pass->query_returns,
                      .query_return_ratio = pass->query_return_ratio,
                      .threshold = threshold};
    nw_propagation_from_query(propagation, propagation->walk->from ? NW_FORWARD : NW_BACKWARD);
}

static double query_strength(const nw_propagation *propagation) {
    double strength = 0;
    for (nw_slot slot = 0; slot < propagation->walk->search->question.source_count; slot++) {
        strength += propagation->slots.out[slot].strength;
    }
    return strength;
}

/* For what arrived at the last move. */
static nw_step_rewards rewards_now(const nw_pass *pass) {
    const nw_propagation *propagation = pass->propagation;
    const double reward = propagation->walk->reward[propagation->step];
    if (propagation->direction == NW_BACKWARD) {
        return (nw_step_rewards){0, reward};
    }
    if (pass->query_returns == NULL) {
        return (nw_step_rewards){reward, 0};
    }
    const double to_reward = query_strength(propagation) * pass->query_returns[propagation->step];
    return (nw_step_rewards){reward, nw_max(to_reward, NW_UNDERFLOW_GUARD)};
}

static bool is_dense(const nw_pass *pass) {
    return pass->dense.propagation != NULL;
}

static bool should_turn_dense(const nw_pass *pass) {
    const nw_propagation *propagation = pass->propagation;
    return pass->threshold == 0 && !propagation->walk->merged &&
           propagation->active_arcs > propagation->walk->search->graph->node_count / 2;
}

static void move_densely(nw_pass *pass) {
    nw_search *search = pass->propagation->walk->search;
    if (is_dense(pass)) {
        nw_dense_steps_move(&pass->dense, rewards_now(pass));
    } else if (nw_dense_steps_begin(&pass->dense, pass->propagation) != NW_OK) {
        search->status = NW_OUT_OF_MEMORY;
        return;
    }
    if (pass->propagation->direction == NW_BACKWARD) {
        pass->dense.arrived[search->question.sources[0]] = 0; /* the query absorbs */
    }
}

void nw_pass_move(nw_pass *pass) {
    if (is_dense(pass) || should_turn_dense(pass)) {
        move_densely(pass);
        return;
    }
    pass->work += pass->propagation->active_arcs;
    nw_propagation_move(pass->propagation);
    clear_new_sums(pass);
    if (pass->propagation->direction == NW_FORWARD) {
        nw_propagation_merge_query(pass->propagation);
    } else {
        nw_propagation_absorb_query(pass->propagation);
    }
}

nw_frontier_value nw_pass_arrived(const nw_pass *pass, nw_node node) {
    const nw_propagation *propagation = pass->propagation;
    return is_dense(pass) ? (nw_frontier_value){pass->dense.arrived[node], 0}
                          : propagation->values[nw_slot_of(&propagation->slots, node)];
}

static void end_dense_steps(nw_pass *pass) {
    nw_dense_steps_end(&pass->dense, rewards_now(pass));
    clear_new_sums(pass);
    const nw_node *nodes = pass->propagation->slots.region->nodes;
    for (nw_slot slot = 0; slot < pass->sum_count; slot++) {
        pass->sums[slot].from += pass->dense.sums[nodes[slot]].from;
        pass->sums[slot].to += pass->dense.sums[nodes[slot]].to;
    }
    pass->dense.propagation = NULL;
}

/* `start` is the query's mass per degree before the first step. */
static nw_walk_residual prune(nw_pass *pass, double start) {
    nw_propagation *propagation = pass->propagation;
    const nw_walk *walk = propagation->walk;
    if (propagation->step == walk->steps) {
        nw_propagation_reward_and_prune(propagation, INFINITY, rewards_now(pass), pass->sums);
        return (nw_walk_residual){0};
    }
    /* A late residual can do less harm, so more may be pruned late. */
    const double scale = start * sqrt(walk->later[1] / walk->later[propagation->step]);
    const nw_walk_residual residual = nw_propagation_reward_and_prune(
        propagation, pass->threshold * scale, rewards_now(pass), pass->sums);
    pass->largest_residual = nw_max(pass->largest_residual, residual.per_degree / scale);
    return residual;
}

static void prune_forward(nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    const double strength = query_strength(pass->propagation);
    const nw_walk_residual residual = prune(pass, 1 / strength);
    if (residual.mass > 0) {
        /* Lemma 3.4: E = sum of L_s later[s], and M = sum of |r_s| reward[s + 1]. */
        pass->from_per_inflow += residual.per_degree * walk->later[step] + NW_UNDERFLOW_GUARD;
        pass->from_any += residual.mass * walk->reward[step + 1] + NW_UNDERFLOW_GUARD;
        if (pass->query_returns != NULL) {
            pass->to_any += residual.per_degree * strength * walk->later[step] + NW_UNDERFLOW_GUARD;
        }
    }
}

static void prune_backward(nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    const uint32_t step = pass->propagation->step;
    const nw_walk_residual residual = prune(pass, 1);
    if (residual.mass > 0) {
        pass->to_any +=
            residual.per_degree * walk->later[step] + NW_UNDERFLOW_GUARD; /* Lemma 3.4 */
    }
}

/* Returns whether the walk has ended. */
static bool end_step(nw_pass *pass) {
    const nw_propagation *propagation = pass->propagation;
    if (!is_dense(pass)) {
        propagation->direction == NW_FORWARD ? prune_forward(pass) : prune_backward(pass);
        return nw_propagation_has_ended(propagation, propagation->walk->steps);
    }
    const bool has_ended = propagation->step == propagation->walk->steps || pass->dense.arcs == 0;
    if (has_ended) {
        end_dense_steps(pass);
    }
    return has_ended;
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
    if (propagation->walk->search->status != NW_OK || !end_step(pass)) {
        return;
    }
    if (forward && propagation->walk->to && pass->query_returns == NULL) {
        nw_propagation_from_query(propagation, NW_BACKWARD);
    } else {
        finish(pass);
    }
}
