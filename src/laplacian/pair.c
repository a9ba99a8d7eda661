#include "laplacian/pair.h"

#include "laplacian/allowance.h"
#include "laplacian/local_pair.h"
#include "search/ranking.h"

#include <math.h>

static unsigned solves_for(const nw_circuit *circuit) {
    return circuit->measure <= NW_COMMUTE ? 1 : 2;
}

static nw_preconditioner preconditioner_for(const nw_circuit *circuit) {
    if (circuit->search.variant & NW_CIRCUIT_LANCZOS) {
        return NW_BY_DEGREE;
    }
    return circuit->search.variant & NW_CIRCUIT_CG
               ? NW_PLAIN
               : nw_solver_choice(&circuit->component, solves_for(circuit));
}

/*
 * Lemma 6.8: with b_j = e_j − 1/n and π = d / vol, the resistance is (e_j − e_q)ᵀL⁺(e_j − e_q), the
 * hitting time is vol (e_j − e_q)ᵀL⁺(e_j − π), and L⁺(q,j) is b_qᵀL⁺b_j.
 */
static nw_status begin_solves(nw_circuit_pair *pair) {
    nw_circuit *circuit = &pair->circuit;
    nw_rhs sides[2] = {{pair->to, NW_SINK_NODE, pair->from},
                       {pair->to, NW_SINK_STATIONARY, NW_NO_NODE}};
    if (circuit->search.scale.kind == NW_SCALE_SAME) {
        sides[0] = (nw_rhs){pair->from, NW_SINK_UNIFORM, NW_NO_NODE};
        sides[1].kind = NW_SINK_UNIFORM;
    }
    const unsigned count = solves_for(circuit);
    for (unsigned i = 0; i < count; i++) {
        NW_TRY(nw_solver_init(&circuit->solvers[i], circuit->graph, &circuit->component,
                              &circuit->search.arena));
        nw_solver_begin(&circuit->solvers[i], sides[i], preconditioner_for(circuit));
    }
    nw_solver_warm_start(&circuit->solvers[0], &pair->local);
    pair->solver_count = count;
    return NW_OK;
}

nw_status nw_circuit_pair_start(nw_circuit_pair *pair) {
    nw_circuit *circuit = &pair->circuit;
    const bool is_reversed = circuit->search.question.reversed;
    pair->from = is_reversed ? circuit->target : circuit->query;
    pair->to = is_reversed ? circuit->query : circuit->target;
    return circuit->needs_solves ? nw_circuit_connect(circuit, 0) : NW_OK;
}

/*
 * The paper's bounds, for L scaled by its diagonal. Lanczos's coefficients are read from conjugate
 * gradients, which is the same process. The rules (Lemma 5.1) are theorems only in exact
 * arithmetic, so the answer is widened to hold the `proved` bounds of the same iteration.
 */
static nw_bounds gauss_radau(nw_circuit_pair *pair, nw_bounds proved) {
    const nw_solver *solver = &pair->circuit.solvers[0];
    if (solver->iterations == 1) {
        /* Lemma 6.13: 1 / Σ d(i) depth(i) ≤ λ ≤ 2 for every eigenvalue but 0. */
        pair->radau =
            nw_radau_start(1 / nw_inflate(pair->circuit.component.weighted_depth), nw_inflate(2));
        pair->start_norm_squared = solver->residual_dot;
    } else {
        const double beta = solver->residual_dot / pair->residual_dot;
        const double alpha = solver->alpha;
        nw_radau_add(&pair->radau, 1 / alpha + pair->beta_over_alpha, sqrt(beta) / alpha);
        pair->beta_over_alpha = beta / alpha;
    }
    pair->residual_dot = solver->residual_dot;
    const double lower = pair->start_norm_squared * nw_radau_lower(&pair->radau);
    const double upper = pair->start_norm_squared * nw_radau_upper(&pair->radau);
    pair->has_ended = pair->has_ended || nw_solver_has_ended(solver) ||
                      !(lower <= upper && lower <= proved.upper && upper >= proved.lower);
    if (pair->has_ended) {
        return proved;
    }
    const double least = nw_min(lower, proved.lower);
    return (nw_bounds){least, nw_max(least, lower), nw_max(upper, proved.upper)};
}

static nw_bounds closeness(nw_circuit_pair *pair) {
    const nw_circuit *circuit = &pair->circuit;
    const nw_iterate *first = &circuit->solvers[0].iterate;
    if (circuit->search.variant & NW_CIRCUIT_LANCZOS) {
        const nw_bounds rules = gauss_radau(pair, nw_circuit_diagonal(circuit, first));
        return nw_circuit_reciprocal(circuit, rules);
    }
    return nw_circuit_closeness(circuit, first, &circuit->solvers[pair->solver_count - 1].iterate);
}

static double plain_closeness(const nw_circuit *circuit) {
    if (circuit->target != circuit->query || circuit->measure == NW_DIFFUSION) {
        return 0;
    }
    return circuit->measure == NW_COSINE ? 1 : INFINITY;
}

static bool needs_relaxation(const nw_circuit_pair *pair) {
    return pair->local.count == 0 && pair->circuit.search.scale.kind == NW_SCALE_RECIPROCAL &&
           preconditioner_for(&pair->circuit) == NW_ADAPTIVE;
}

static nw_status relax_locally(nw_circuit_pair *pair) {
    nw_circuit *circuit = &pair->circuit;
    const bool is_resistance = solves_for(circuit) == 1;
    /* A shorted copy serves one query, too few to pay for ranking its nodes. */
    const bool is_wanted = is_resistance && circuit->graph == circuit->search.graph;
    const nw_rhs rhs = {pair->to, NW_SINK_NODE, pair->from};
    nw_bounds resistance;
    NW_TRY(nw_local_pair(circuit, &pair->local, rhs, is_wanted, &resistance));
    return isfinite(resistance.upper)
               ? nw_ranking_publish_pair(&circuit->search,
                                         nw_circuit_reciprocal(circuit, resistance))
               : NW_OK;
}

nw_status nw_circuit_pair_step(nw_circuit_pair *pair) {
    nw_search *search = &pair->circuit.search;
    nw_solver *solvers = pair->circuit.solvers;
    if (!pair->circuit.needs_solves) {
        return nw_publish_plainly(search, plain_closeness(&pair->circuit));
    }
    if (pair->solver_count == 0) {
        return needs_relaxation(pair) ? relax_locally(pair) : begin_solves(pair);
    }
    bool has_iterated = true;
    if (!nw_solver_has_ended(&solvers[pair->turn])) {
        NW_TRY(nw_solver_step(&solvers[pair->turn], &search->work, &has_iterated));
    }
    pair->turn += has_iterated;
    if (pair->turn == pair->solver_count) {
        pair->turn = 0;
        NW_TRY(nw_ranking_publish_pair(search, closeness(pair)));
        search->answer.finished |= nw_solver_has_ended(&solvers[0]) &&
                                   nw_solver_has_ended(&solvers[pair->solver_count - 1]);
    }
    return NW_OK;
}

/* Until a solve has begun, the relaxation's voltage, were the node relaxed once more. */
static double voltage_at(const nw_circuit_pair *pair, unsigned solver, nw_node node) {
    const nw_circuit *circuit = &pair->circuit;
    return pair->solver_count > 0 ? circuit->solvers[solver].iterate.voltages[node]
                                  : nw_relaxation_voltage(&pair->local, node);
}

static double drop_to_target(const nw_circuit_pair *pair, unsigned solver, nw_node node) {
    const nw_circuit *circuit = &pair->circuit;
    const bool is_source = circuit->search.region.places[node].is_source;
    return voltage_at(pair, solver, is_source ? circuit->query : node) -
           voltage_at(pair, solver, circuit->target);
}

double nw_circuit_pair_potential(const nw_circuit_pair *pair, nw_node node) {
    const nw_circuit *circuit = &pair->circuit;
    if ((pair->solver_count == 0 && pair->local.count == 0) ||
        circuit->search.region.places[node].reached == 0) {
        return 0;
    }
    const double forward = circuit->search.scale.kind == NW_SCALE_SAME
                               ? drop_to_target(pair, 0, node) - drop_to_target(pair, 1, node)
                               : -drop_to_target(pair, 0, node);
    return pair->from == circuit->query ? forward : -forward;
}
