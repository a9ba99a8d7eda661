#include "laplacian/pair.h"

#include "search/ranking.h"

#include <math.h>

static nw_preconditioner preconditioner_for(const nw_circuit *circuit, unsigned solves) {
    if (circuit->search.variant & NW_CIRCUIT_LANCZOS) {
        return NW_BY_DEGREE;
    }
    return circuit->search.variant & NW_CIRCUIT_CG ? NW_PLAIN
                                                   : nw_solver_choice(&circuit->component, solves);
}

/*
 * With u even and π by strength, the resistance is (q − j)ᵀL⁺(q − j), the hitting time is
 * vol (j − q)ᵀL⁺(j − π), and L⁺(q,j) is (q − u)ᵀL⁺(j − u).
 */
static nw_status begin_solves(nw_circuit_pair *pair) {
    nw_circuit *circuit = &pair->circuit;
    nw_load loads[2] = {{pair->to, NW_DRAIN_SINK, pair->from},
                        {pair->to, NW_DRAIN_BY_STRENGTH, NW_NO_NODE}};
    if (circuit->search.scale.kind == NW_SCALE_SAME) {
        loads[0] = (nw_load){pair->from, NW_DRAIN_EVENLY, NW_NO_NODE};
        loads[1].drain = NW_DRAIN_EVENLY;
    }
    const unsigned count = circuit->measure <= NW_COMMUTE ? 1 : 2;
    NW_TRY(nw_circuit_connect(circuit, count));
    for (unsigned i = 0; i < count; i++) {
        nw_solver_begin(&circuit->solvers[i], loads[i], preconditioner_for(circuit, count));
    }
    pair->solver_count = count;
    return NW_OK;
}

nw_status nw_circuit_pair_start(nw_circuit_pair *pair) {
    nw_circuit *circuit = &pair->circuit;
    const nw_question *question = &circuit->search.question;
    pair->from = question->reversed ? question->target : circuit->query;
    pair->to = question->reversed ? circuit->query : question->target;
    nw_component other;
    NW_TRY(nw_component_of(circuit->search.graph, question->target, &other));
    if (pair->from == pair->to && circuit->measure != NW_DIFFUSION) {
        pair->plain_closeness = circuit->measure == NW_COSINE ? 1 : INFINITY;
    } else if (other.number == circuit->component.number && other.size > 1) {
        return begin_solves(pair);
    }
    circuit->search.slack = 0;
    return NW_OK;
}

/*
 * The paper's bounds, for D^-½ L D^-½. Its spectrum ends at 2, and beyond 0 it starts no lower than
 * 1 / Σ d(i) depth(i), because (x(i) − x(root))² ≤ depth(i) xᵀLx. Lanczos's coefficients are read
 * from conjugate gradients, which is the same process. The rules are theorems only in exact
 * arithmetic, so they stand only as far as the `proved` bounds of the same iteration bear them out.
 */
static nw_bounds gauss_radau(nw_circuit_pair *pair, nw_bounds proved) {
    const nw_solver *solver = &pair->circuit.solvers[0];
    if (solver->iterations == 1) {
        pair->radau = nw_radau_start(0.999 / pair->circuit.component.weighted_depth, 2.000001);
        pair->weight = solver->residual_dot;
    } else {
        const double beta = solver->residual_dot / pair->residual_dot;
        const double alpha = solver->best_stride;
        nw_radau_add(&pair->radau, 1 / alpha + pair->carry, sqrt(beta) / alpha);
        pair->carry = beta / alpha;
    }
    pair->residual_dot = solver->residual_dot;
    const double lower = pair->weight * nw_radau_lower(&pair->radau);
    const double upper = pair->weight * nw_radau_upper(&pair->radau);
    pair->has_ended = pair->has_ended || nw_solver_is_spent(solver) ||
                      !(lower <= upper && lower <= proved.upper && upper >= proved.lower);
    if (pair->has_ended) {
        return proved;
    }
    const double least = nw_min(lower, proved.lower);
    return (nw_bounds){least, nw_max(least, lower), nw_max(upper, proved.upper)};
}

static nw_bounds closeness(nw_circuit_pair *pair) {
    const nw_circuit *circuit = &pair->circuit;
    const nw_guess *first = &circuit->solvers[0].guess;
    if (circuit->search.variant & NW_CIRCUIT_LANCZOS) {
        const nw_bounds rules = gauss_radau(pair, nw_circuit_diagonal(circuit, first));
        return nw_circuit_reciprocal(circuit, rules);
    }
    return nw_circuit_closeness(circuit, first, &circuit->solvers[pair->solver_count - 1].guess);
}

static nw_status close_round(nw_search *search, nw_bounds bounds) {
    nw_ranking_begin(search);
    nw_ranking_offer(search, search->question.target, bounds);
    return nw_ranking_publish(search);
}

nw_status nw_circuit_pair_step(nw_circuit_pair *pair) {
    nw_search *search = &pair->circuit.search;
    nw_solver *solvers = pair->circuit.solvers;
    if (pair->solver_count == 0) {
        return close_round(search, nw_bounds_exactly(pair->plain_closeness));
    }
    bool has_iterated = true;
    if (!nw_solver_is_spent(&solvers[pair->turn])) {
        NW_TRY(nw_solver_step(&solvers[pair->turn], &search->work, &has_iterated));
    }
    pair->turn += has_iterated;
    if (pair->turn == pair->solver_count) {
        pair->turn = 0;
        NW_TRY(close_round(search, closeness(pair)));
        search->answer.finished |=
            nw_solver_is_spent(&solvers[0]) && nw_solver_is_spent(&solvers[pair->solver_count - 1]);
    }
    return NW_OK;
}

static double drop_to_target(const nw_circuit *circuit, unsigned solver, nw_node node) {
    const double *voltages = circuit->solvers[solver].guess.voltages;
    return voltages[node] - voltages[circuit->search.question.target];
}

double nw_circuit_pair_potential(const nw_circuit_pair *pair, nw_node node) {
    const nw_circuit *circuit = &pair->circuit;
    if (pair->solver_count == 0 || circuit->search.region.places[node].reached == 0) {
        return 0;
    }
    const double forward = circuit->search.scale.kind == NW_SCALE_SAME
                               ? drop_to_target(circuit, 0, node) - drop_to_target(circuit, 1, node)
                               : -drop_to_target(circuit, 0, node);
    return pair->from == circuit->query ? forward : -forward;
}
