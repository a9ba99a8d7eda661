#include "laplacian/top/refinement.h"

#include "base/numbers.h"
#include "laplacian/top/ball.h"
#include "laplacian/top/diagonal_cache.h"

#include <assert.h>

/* With fewer, a solve costs little more than a ball, and it is cached. */
enum { ARCS_FOR_BALLS = 30000 };

nw_status nw_refinement_init(nw_refinement *refinement, nw_circuit *circuit,
                             nw_query_column *column) {
    refinement->circuit = circuit;
    refinement->column = column;
    refinement->slots = nw_arena_borrow_zeroed(&circuit->search.arena, sizeof *refinement->slots);
    return circuit->search.arena.status;
}

static nw_status add_candidate(nw_refinement *refinement, nw_node node) {
    NW_TRY(NW_RESERVE(&refinement->circuit->search.arena.allocator, &refinement->candidates,
                      refinement->candidates.count + 1));
    refinement->candidates.items[refinement->candidates.count++] = (nw_circuit_candidate){
        .node = node,
        .stage = refinement->circuit->measure == NW_DIFFUSION ? NW_HAS_DIAGONAL : NW_UNSOLVED,
        .diagonal = nw_query_column_diagonal(refinement->column, node)};
    refinement->slots[node] = (uint32_t)refinement->candidates.count;
    return NW_OK;
}

/* A cached solve has the very digits that a new one would, so only the work tells them apart. */
static nw_status read_cache(nw_refinement *refinement, nw_circuit_candidate *candidate) {
    nw_search *search = &refinement->circuit->search;
    const nw_cached_diagonal *cached = NULL;
    NW_TRY(nw_diagonal_cache_find(refinement->circuit->graph, candidate->node, &cached));
    if (cached != NULL && cached->preconditioner == refinement->preconditioner) {
        candidate->diagonal = cached->bounds;
        candidate->stage = NW_HAS_DIAGONAL;
        search->work += search->question.cache ? 0 : cached->work;
    }
    return NW_OK;
}

static nw_status begin(nw_refinement *refinement, nw_circuit_candidate *candidate) {
    nw_circuit *circuit = refinement->circuit;
    nw_rhs rhs = {candidate->node, NW_SINK_UNIFORM, circuit->query};
    refinement->preconditioner = circuit->solvers[0].preconditioner;
    if (candidate->stage == NW_UNSOLVED) {
        NW_TRY(read_cache(refinement, candidate));
        if (candidate->stage != NW_UNSOLVED) {
            return NW_OK;
        }
    } else if (circuit->search.scale.kind == NW_SCALE_RECIPROCAL) {
        rhs.kind = NW_SINK_NODE;
    }
    nw_solver_begin(&circuit->solvers[1], rhs, refinement->preconditioner);
    refinement->is_solving = true;
    refinement->work = 0;
    return NW_OK;
}

static nw_status read_diagonal(nw_refinement *refinement, nw_circuit_candidate *candidate) {
    const nw_solver *solver = &refinement->circuit->solvers[1];
    const nw_bounds bounds = nw_circuit_diagonal(refinement->circuit, &solver->iterate);
    /* With a factor, more digits come cheap, and spare second solves. */
    const double accuracy = refinement->preconditioner == NW_BY_FACTOR ? 1e-4 : 2e-3;
    if (nw_bounds_width(bounds) > accuracy * bounds.lower && !nw_solver_has_ended(solver)) {
        return NW_OK;
    }
    assert(bounds.upper >= candidate->diagonal.lower && bounds.lower <= candidate->diagonal.upper);
    candidate->diagonal = bounds;
    candidate->stage = NW_HAS_DIAGONAL;
    refinement->is_solving = false;
    return nw_diagonal_cache_put(
        refinement->circuit->graph, candidate->node,
        (nw_cached_diagonal){bounds, refinement->work, refinement->preconditioner});
}

static void read_closeness(nw_refinement *refinement, nw_circuit_candidate *candidate) {
    const nw_circuit *circuit = refinement->circuit;
    const nw_solver *solver = &circuit->solvers[1];
    candidate->closeness =
        nw_circuit_closeness(circuit, &circuit->solvers[0].iterate, &solver->iterate);
    if (nw_circuit_is_narrow(circuit, candidate->closeness) || nw_solver_has_ended(solver)) {
        candidate->stage = NW_SETTLED;
        refinement->is_solving = false;
    }
}

bool nw_refinement_needs_ball(const nw_refinement *refinement, nw_node node) {
    const nw_circuit *circuit = refinement->circuit;
    return refinement->slots[node] == 0 && circuit->measure != NW_DIFFUSION &&
           circuit->component.arcs >= ARCS_FOR_BALLS;
}

static nw_status bound_by_ball(nw_refinement *refinement, nw_node node) {
    double bound = 0;
    NW_TRY(nw_ball_bound(refinement->circuit, node, &bound));
    refinement->column->local_bounds[node] = nw_max(refinement->column->local_bounds[node], bound);
    return NW_OK;
}

nw_status nw_refinement_step(nw_refinement *refinement, nw_node node, bool *has_advanced) {
    const bool needs_ball = nw_refinement_needs_ball(refinement, node);
    if (refinement->slots[node] == 0) {
        NW_TRY(add_candidate(refinement, node));
    }
    nw_circuit_candidate *candidate = &refinement->candidates.items[refinement->slots[node] - 1];
    if (needs_ball) {
        NW_TRY(bound_by_ball(refinement, node));
    } else if (!refinement->is_solving) {
        NW_TRY(begin(refinement, candidate));
    } else {
        uint64_t work = 0;
        bool has_iterated = false;
        NW_TRY(nw_solver_step(&refinement->circuit->solvers[1], &work, &has_iterated));
        refinement->work += work;
        refinement->circuit->search.work += work;
        if (has_iterated && candidate->stage == NW_UNSOLVED) {
            NW_TRY(read_diagonal(refinement, candidate));
        } else if (has_iterated) {
            read_closeness(refinement, candidate);
        }
    }
    *has_advanced = !refinement->is_solving;
    return NW_OK;
}

void nw_refinement_free(nw_refinement *refinement) {
    for (size_t i = 0; i < refinement->candidates.count; i++) {
        refinement->slots[refinement->candidates.items[i].node] = 0;
    }
}
