#include "laplacian/top/candidates.h"

#include "base/numbers.h"
#include "graph/scratch.h"
#include "laplacian/top/ball.h"
#include "laplacian/top/diagonal.h"

/* With fewer, a solve costs little more than a ball, and it is kept. */
enum { ARCS_FOR_BALLS = 30000 };

nw_status nw_circuit_candidates_init(nw_circuit_candidates *candidates, nw_circuit *circuit,
                                     nw_column *column) {
    candidates->circuit = circuit;
    candidates->column = column;
    candidates->slots = nw_scratch_zeroed(circuit->search.graph, sizeof *candidates->slots);
    return candidates->slots != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static nw_status take_up(nw_circuit_candidates *c, nw_node node) {
    NW_TRY(NW_RESERVE(c->circuit->search.graph->allocator, &c->known, c->known.count + 1));
    c->known.items[c->known.count++] = (nw_circuit_candidate){
        .node = node,
        .stage = c->circuit->measure == NW_DIFFUSION ? NW_HAS_DIAGONAL : NW_UNSOLVED,
        .diagonal = nw_column_diagonal(c->column, node)};
    c->slots[node] = (uint32_t)c->known.count;
    return NW_OK;
}

/* A kept solve has the very digits that a new one would, so only the work tells them apart. */
static nw_status recall(nw_circuit_candidates *c, nw_circuit_candidate *candidate) {
    nw_search *search = &c->circuit->search;
    const nw_diagonal *kept = NULL;
    NW_TRY(nw_diagonal_find(search->graph, candidate->node, &kept));
    if (kept != NULL && kept->preconditioner == c->preconditioner) {
        candidate->diagonal = kept->bounds;
        candidate->stage = NW_HAS_DIAGONAL;
        search->work += search->question.cache ? 0 : kept->work;
    }
    return NW_OK;
}

static nw_status begin(nw_circuit_candidates *c, nw_circuit_candidate *candidate) {
    nw_circuit *circuit = c->circuit;
    nw_load load = {candidate->node, NW_DRAIN_EVENLY, circuit->query};
    c->preconditioner = circuit->solvers[0].preconditioner;
    if (candidate->stage == NW_UNSOLVED) {
        NW_TRY(recall(c, candidate));
        if (candidate->stage != NW_UNSOLVED) {
            return NW_OK;
        }
    } else if (circuit->search.scale.kind == NW_SCALE_RECIPROCAL) {
        load.drain = NW_DRAIN_SINK;
    }
    nw_solver_begin(&circuit->solvers[1], load, c->preconditioner);
    c->is_solving = true;
    c->work = 0;
    return NW_OK;
}

static nw_status read_diagonal(nw_circuit_candidates *c, nw_circuit_candidate *candidate) {
    const nw_solver *solver = &c->circuit->solvers[1];
    const nw_bounds bounds = nw_circuit_diagonal(c->circuit, &solver->guess);
    /* With a factor, more digits come cheap, and spare second solves. */
    const double accuracy = c->preconditioner == NW_BY_FACTOR ? 1e-4 : 2e-3;
    if (nw_bounds_width(bounds) > accuracy * bounds.lower && !nw_solver_is_spent(solver)) {
        return NW_OK;
    }
    candidate->diagonal = bounds;
    candidate->stage = NW_HAS_DIAGONAL;
    c->is_solving = false;
    return nw_diagonal_keep(c->circuit->search.graph, candidate->node,
                            (nw_diagonal){bounds, c->work, c->preconditioner});
}

static void read_closeness(nw_circuit_candidates *c, nw_circuit_candidate *candidate) {
    const nw_circuit *circuit = c->circuit;
    const nw_solver *solver = &circuit->solvers[1];
    candidate->closeness =
        nw_circuit_closeness(circuit, &circuit->solvers[0].guess, &solver->guess);
    if (nw_circuit_is_sharp(circuit, candidate->closeness) || nw_solver_is_spent(solver)) {
        candidate->stage = NW_SETTLED;
        c->is_solving = false;
    }
}

bool nw_circuit_candidate_is_cheap(const nw_circuit_candidates *candidates, nw_node node) {
    const nw_circuit *circuit = candidates->circuit;
    return candidates->slots[node] == 0 && circuit->measure != NW_DIFFUSION &&
           circuit->component.arcs >= ARCS_FOR_BALLS;
}

static nw_status raise_bump(nw_circuit_candidates *c, nw_node node) {
    double bound = 0;
    NW_TRY(nw_ball_bound(c->circuit, node, &bound));
    c->column->bumps[node] = nw_max(c->column->bumps[node], bound);
    return NW_OK;
}

nw_status nw_circuit_candidate_step(nw_circuit_candidates *candidates, nw_node node,
                                    bool *has_advanced) {
    nw_circuit_candidates *c = candidates;
    const bool is_cheap = nw_circuit_candidate_is_cheap(c, node);
    if (c->slots[node] == 0) {
        NW_TRY(take_up(c, node));
    }
    nw_circuit_candidate *candidate = &c->known.items[c->slots[node] - 1];
    if (is_cheap) {
        NW_TRY(raise_bump(c, node));
    } else if (!c->is_solving) {
        NW_TRY(begin(c, candidate));
    } else {
        uint64_t work = 0;
        bool has_iterated = false;
        NW_TRY(nw_solver_step(&c->circuit->solvers[1], &work, &has_iterated));
        c->work += work;
        c->circuit->search.work += work;
        if (has_iterated && candidate->stage == NW_UNSOLVED) {
            NW_TRY(read_diagonal(c, candidate));
        } else if (has_iterated) {
            read_closeness(c, candidate);
        }
    }
    *has_advanced = !c->is_solving;
    return NW_OK;
}

void nw_circuit_candidates_free(nw_circuit_candidates *candidates) {
    if (candidates->circuit != NULL) {
        nw_graph *graph = candidates->circuit->search.graph;
        for (size_t i = 0; i < candidates->known.count; i++) {
            candidates->slots[candidates->known.items[i].node] = 0;
        }
        nw_scratch_give(graph, candidates->slots);
        nw_free(graph->allocator, candidates->known.items);
    }
}
