#include "walk/last_visit/candidate_times.h"

#include "base/numbers.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static nw_status start_afresh(nw_candidate *candidate, const nw_walk *walk) {
    const size_t length = walk->steps + 1;
    double *block =
        nw_resize(&walk->search->arena.allocator, candidate->arrivals, length, 3 * sizeof(double));
    if (block == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    candidate->arrivals = block;
    candidate->return_times =
        (nw_return_times){.lower = block + length, .upper = block + 2 * length};
    nw_return_times_reset(&candidate->return_times, walk);
    return NW_OK;
}

nw_status nw_candidates_add(nw_candidates *candidates, const nw_walk *walk, nw_node node) {
    NW_TRY(NW_RESERVE(&walk->search->arena.allocator, candidates, candidates->count + 1));
    nw_candidate *candidate = &candidates->items[candidates->count++];
    *candidate = (nw_candidate){.node = node};
    return start_afresh(candidate, walk);
}

nw_status nw_candidates_reset(nw_candidates *candidates, const nw_walk *walk) {
    for (size_t i = 0; i < candidates->count; i++) {
        NW_TRY(start_afresh(&candidates->items[i], walk));
    }
    return NW_OK;
}

void nw_candidates_forget_arrivals(nw_candidates *candidates, const nw_walk *walk) {
    for (size_t i = 0; i < candidates->count; i++) {
        candidates->items[i].correction = 0;
        memset(candidates->items[i].arrivals, 0, (walk->steps + 1) * sizeof(double));
    }
}

void nw_candidates_record_arrivals(nw_candidates *candidates, const nw_pass *pass) {
    const nw_slots *slots = &pass->propagation->slots;
    const uint32_t step = pass->propagation->step;
    const double reward = pass->propagation->walk->reward[step];
    for (size_t i = 0; i < candidates->count; i++) {
        nw_candidate *candidate = &candidates->items[i];
        const nw_frontier_value arrived = nw_pass_arrived(pass, candidate->node);
        const double strength = slots->out[nw_slot_of(slots, candidate->node)].strength;
        candidate->arrivals[step] = arrived[NW_MASS];
        candidate->correction += arrived[NW_CORRECTION] / strength * reward;
    }
}

/*
 * A candidate lies amid active nodes, so little of the error bound applies to it. Lemma 3.5 puts
 * E - correction in the place of E. The last term allows for the rounding of that difference.
 */
static double uncorrected_share(const nw_candidate *candidate, const nw_pass *pass) {
    const nw_walk *walk = pass->propagation->walk;
    if (!walk->reversible || !walk->from || !(pass->from_per_inflow > 0)) {
        return 1;
    }
    const double corrected = candidate->correction / pass->from_per_inflow;
    assert(corrected <= 1 + 1e-6);
    return nw_clamp(1 - corrected, 0, 1) + 4 * nw_pass_rounding(pass);
}

/* Lemma 3.4: a step straight to the query earns reward[1], which settles the leaves of a hub. */
static nw_bounds narrow_by_first_step(nw_bounds to, const nw_candidate *candidate,
                                      const nw_pass *pass) {
    const nw_slots *slots = &pass->propagation->slots;
    const double chance = candidate->arrivals[1] /
                          slots->out[nw_slot_of(slots, candidate->node)].strength *
                          slots->out[0].strength;
    to.lower = nw_clamp(chance * pass->propagation->walk->reward[1], to.lower, to.upper);
    to.estimate = nw_max(to.estimate, to.lower);
    return to;
}

void nw_candidate_assess(nw_candidate *candidate, const nw_pass *pass, const nw_hubs *hubs) {
    const nw_walk *walk = pass->propagation->walk;
    const nw_reward_sums sums = nw_pass_sums(pass, candidate->node);
    /* Lemma 3.1: the sum of P^t(q,j) R_t, which is above 0 if anything arrived. */
    double lower = nw_min(sums.from, NW_UNDERFLOW_GUARD);
    double seen = lower;
    for (uint32_t t = 1; t <= walk->steps; t++) {
        lower += candidate->arrivals[t] * candidate->return_times.lower[t];
        seen += candidate->arrivals[t] * candidate->return_times.upper[t];
    }
    assert(lower <= seen);
    const double inflow = nw_pass_inflow(pass, walk->search->graph, candidate->node);
    const double uncorrected = candidate->uncorrected = uncorrected_share(candidate, pass);
    const double upper =
        nw_min(nw_pass_from_upper(pass, uncorrected * inflow, seen), walk->reward[1]);
    nw_bounds from = {nw_min(lower, upper), nw_min((lower + seen) / 2, upper), upper};
    if (inflow > hubs->max_other_inflow) {
        from = nw_hubs_narrow(hubs, candidate->node, from);
    }
    nw_bounds to = nw_pass_to(pass, sums.to);
    to.upper = nw_min(to.upper, sums.to + uncorrected * pass->to_any);
    if (pass->query_returns != NULL) {
        to = narrow_by_first_step(to, candidate, pass);
    }
    candidate->closeness = nw_bounds_sum(from, to);
    candidate->return_width = nw_min(seen - lower, nw_bounds_width(from));
}

/* Swapping two nodes with the same arcs maps the graph to itself, so they return alike. */
static bool have_same_row(const nw_arcs *arcs, nw_node a, nw_node b) {
    const nw_row first = arcs->rows[a];
    const nw_row second = arcs->rows[b];
    bool same = first.count == second.count;
    for (uint32_t i = 0; same && i < first.count; i++) {
        same = arcs->ends[first.first + i] == arcs->ends[second.first + i] &&
               nw_arc_weight(arcs, first.first + i) == nw_arc_weight(arcs, second.first + i);
    }
    return same;
}

void nw_candidate_copy_twin(nw_candidate *candidate, const nw_candidate *other,
                            const nw_walk *walk) {
    const nw_graph *graph = walk->search->graph;
    if (other->return_times.threshold < candidate->return_times.threshold &&
        have_same_row(&graph->out, candidate->node, other->node) &&
        have_same_row(&graph->in, candidate->node, other->node)) {
        memcpy(candidate->return_times.lower, other->return_times.lower,
               (walk->steps + 1) * sizeof(double));
        memcpy(candidate->return_times.upper, other->return_times.upper,
               (walk->steps + 1) * sizeof(double));
        candidate->return_times.threshold = other->return_times.threshold;
    }
}

static int by_upper_bound(const void *a, const void *b) {
    const nw_candidate *first = a;
    const nw_candidate *second = b;
    if (first->closeness.upper != second->closeness.upper) {
        return first->closeness.upper > second->closeness.upper ? -1 : 1;
    }
    return (first->node > second->node) - (first->node < second->node);
}

void nw_candidates_order(nw_candidates *candidates, const nw_pass *pass, const nw_hubs *hubs) {
    for (size_t i = 0; i < candidates->count; i++) {
        nw_candidate_assess(&candidates->items[i], pass, hubs);
    }
    if (candidates->count > 1) {
        qsort(candidates->items, candidates->count, sizeof(nw_candidate), by_upper_bound);
    }
}
