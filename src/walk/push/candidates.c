#include "walk/push/candidates.h"

#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

nw_status nw_candidates_add(nw_candidates *candidates, const nw_walk *walk, nw_node node) {
    const nw_allocator *allocator = walk->search->graph->allocator;
    const size_t length = walk->steps + 1;
    NW_TRY(NW_RESERVE(allocator, candidates, candidates->count + 1));
    double *block = nw_alloc(allocator, length, 3 * sizeof(double));
    if (block == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_candidate *candidate = &candidates->items[candidates->count++];
    *candidate = (nw_candidate){.node = node,
                                .arrivals = block,
                                .worth = {.lower = block + length, .upper = block + 2 * length}};
    nw_worth_reset(&candidate->worth, walk);
    return NW_OK;
}

void nw_candidates_forget_arrivals(nw_candidates *candidates, const nw_walk *walk) {
    for (size_t i = 0; i < candidates->count; i++) {
        candidates->items[i].cover = 0;
        memset(candidates->items[i].arrivals, 0, (walk->steps + 1) * sizeof(double));
    }
}

void nw_candidates_watch(nw_candidates *candidates, const nw_spread *spread) {
    for (size_t i = 0; i < candidates->count; i++) {
        nw_candidate *candidate = &candidates->items[i];
        const nw_slot slot = spread->slots.slot_of[candidate->node];
        const double cover = spread->cargo[slot][NW_COVER] / spread->slots.sites[slot].strength;
        candidate->arrivals[spread->step] = spread->cargo[slot][NW_MASS];
        candidate->cover += cover * spread->walk->reward[spread->step];
    }
}

/* A candidate lies amid nodes that went on, so most of the error that any node risks passes it by.
 */
static double uncovered_share(const nw_candidate *candidate, const nw_sweep *sweep) {
    const nw_walk *walk = sweep->spread->walk;
    if (!walk->reversible || !walk->from || !(sweep->from_per_exposure > 0)) {
        return 1;
    }
    const double covered = candidate->cover / sweep->from_per_exposure;
    return nw_clamp(1 - covered, 0, 1) + 4 * walk->search->slack;
}

void nw_candidate_assess(nw_candidate *candidate, const nw_sweep *sweep, const nw_hubs *hubs) {
    const nw_walk *walk = sweep->spread->walk;
    double lower = 0;
    double seen = 0;
    for (uint32_t t = 1; t <= walk->steps; t++) {
        lower += candidate->arrivals[t] * candidate->worth.lower[t];
        seen += candidate->arrivals[t] * candidate->worth.upper[t];
    }
    const double exposure = nw_sweep_exposure(sweep, walk->search->graph, candidate->node);
    const double uncovered = candidate->uncovered = uncovered_share(candidate, sweep);
    const double upper =
        nw_min(nw_sweep_from_upper(sweep, uncovered * exposure, seen), walk->reward[1]);
    nw_bounds from = {nw_min(lower, upper), nw_min((lower + seen) / 2, upper), upper};
    if (exposure > hubs->beyond) {
        from = nw_hubs_narrow(hubs, candidate->node, from);
    }
    const double tally = nw_sweep_tally(sweep, candidate->node).to;
    nw_bounds to = nw_sweep_to(sweep, tally);
    to.upper = tally + uncovered * sweep->to_any;
    candidate->closeness = nw_bounds_sum(from, to);
    candidate->own_doubt = nw_min(seen - lower, nw_bounds_width(from));
}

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
    if (other->worth.threshold < candidate->worth.threshold &&
        have_same_row(&graph->out, candidate->node, other->node) &&
        have_same_row(&graph->in, candidate->node, other->node)) {
        memcpy(candidate->worth.lower, other->worth.lower, (walk->steps + 1) * sizeof(double));
        memcpy(candidate->worth.upper, other->worth.upper, (walk->steps + 1) * sizeof(double));
        candidate->worth.threshold = other->worth.threshold;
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

void nw_candidates_order(nw_candidates *candidates, const nw_sweep *sweep, const nw_hubs *hubs) {
    for (size_t i = 0; i < candidates->count; i++) {
        nw_candidate_assess(&candidates->items[i], sweep, hubs);
    }
    if (candidates->count > 1) {
        qsort(candidates->items, candidates->count, sizeof(nw_candidate), by_upper_bound);
    }
}

void nw_candidates_free(nw_candidates *candidates, const nw_allocator *allocator) {
    for (size_t i = 0; i < candidates->count; i++) {
        nw_free(allocator, candidates->items[i].arrivals);
    }
    nw_free(allocator, candidates->items);
}
