#include "laplacian/directed/absorbing.h"

#include "base/numbers.h"
#include "base/random.h"
#include "laplacian/allowance.h"

#include <math.h>

enum {
    LEAST_STALLED = 50,  /* iterations; one more is granted for each node, */
    MOST_STALLED = 2000, /* up to this, as the error can rest for so long on a path */
    MOST_STALLED_RESTARTS = 4
};

/* A Gauss-Seidel sweep each way. NULL stands for a right-hand side of 0. */
static void sweep(const nw_absorbing *walk, double *x, const double *rhs) {
    const nw_chain *chain = walk->chain;
    const nw_arcs arcs = walk->start == NW_NO_NODE ? chain->graph->out : chain->graph->in;
    for (uint32_t turn = 0; turn < 2 * chain->size; turn++) {
        const nw_node node = chain->nodes[turn < chain->size ? turn : 2 * chain->size - 1 - turn];
        const nw_row row = arcs.rows[node];
        double sum = rhs != NULL ? rhs[node] : 0;
        x[node] = 0; /* so that a self loop adds nothing */
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            sum += nw_arc_weight(&arcs, arc) * x[arcs.ends[arc]];
        }
        x[node] = node != walk->target ? sum / chain->at[node].diagonal : 0;
    }
}

/* The preconditioned matrix: x less its sweep. */
static double multiply(const void *walk, nw_domain domain, const double *x, double *image) {
    for (uint32_t i = 0; i < domain.count; i++) {
        image[domain.nodes[i]] = x[domain.nodes[i]];
    }
    sweep(walk, image, NULL);
    for (uint32_t i = 0; i < domain.count; i++) {
        image[domain.nodes[i]] = x[domain.nodes[i]] - image[domain.nodes[i]];
    }
    return 0;
}

/* Lemma 6.16: the range of (A x)_i / d_i. Leaves d − A x in `residual`. */
static void check_times(nw_absorbing *walk, double *residual) {
    const nw_chain *chain = walk->chain;
    const nw_arcs *arcs = &chain->graph->out;
    const double *x = walk->solver.solution;
    double least = INFINITY;
    double most = 0;
    for (uint32_t i = 0; i < chain->size; i++) {
        const nw_node node = chain->nodes[i];
        const nw_row row = arcs->rows[node];
        double sum = 0;
        double magnitude = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            const double term = nw_arc_weight(arcs, arc) * (x[node] - x[end]);
            sum += nw_chain_holds(chain, end) ? term : 0;
            magnitude += nw_chain_holds(chain, end) ? fabs(term) : 0;
        }
        const double degree = chain->at[node].degree;
        const double ratio = sum / degree;
        const double rounding =
            nw_inflate(nw_inflate(NW_UNIT_ROUNDOFF * (2.0 * row.count + 2) * magnitude) / degree);
        if (node != walk->target) {
            residual[node] = degree - sum;
            least = isfinite(ratio + rounding) ? nw_min(least, ratio - rounding) : -INFINITY;
            most = isfinite(ratio + rounding) ? nw_max(most, ratio + rounding) : INFINITY;
        }
    }
    walk->least_ratio = least;
    walk->most_ratio = most;
    walk->error = least > 0 ? most / least - 1 : INFINITY;
}

static double start_share(const nw_absorbing *walk, nw_node node) {
    if (walk->start != walk->target) {
        return node == walk->start;
    }
    return nw_graph_weight(walk->chain->graph, walk->start, node) /
           walk->chain->at[walk->start].degree;
}

/* Lemma 6.17: the 1-norm of c − Aᵀx, which it leaves in `residual`. */
static void check_visits(nw_absorbing *walk, double *residual) {
    const nw_chain *chain = walk->chain;
    const nw_arcs *arcs = &chain->graph->in;
    const double *x = walk->solver.solution;
    double norm = 0;
    double magnitude = 0;
    for (uint32_t i = 0; i < chain->size; i++) {
        const nw_node node = chain->nodes[i];
        const nw_row row = arcs->rows[node];
        const double outflow = chain->at[node].diagonal * x[node];
        double inflow = start_share(walk, node);
        magnitude += inflow + fabs(outflow);
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            const double term = end != node ? nw_arc_weight(arcs, arc) * x[end] : 0;
            inflow += term;
            magnitude += fabs(term);
        }
        residual[node] = node != walk->target ? inflow - outflow : 0;
        norm += fabs(residual[node]);
    }
    const double error =
        nw_inflate(norm + NW_UNIT_ROUNDOFF * (2.0 * chain->widest_row + 2) * magnitude);
    walk->error = isfinite(error) ? error : INFINITY;
}

static void check(nw_absorbing *walk) {
    (walk->start == NW_NO_NODE ? check_times : check_visits)(walk, walk->solver.right);
}

nw_status nw_absorbing_init(nw_absorbing *walk, const nw_chain *chain) {
    walk->chain = chain;
    return nw_krylov_init(&walk->solver, chain->graph, (nw_operator){multiply, walk, false},
                          (nw_domain){chain->nodes, chain->size, chain->arcs});
}

void nw_absorbing_begin(nw_absorbing *walk, nw_node target, nw_node start) {
    nw_domain_clear(walk->solver.domain, walk->solver.solution);
    walk->target = target;
    walk->start = start;
    walk->must_restart = true;
    walk->least_error = INFINITY;
    walk->stalled_iterations = walk->stalled_restarts = 0;
    check(walk);
}

static double squared_residual(const nw_krylov *solver) {
    return nw_domain_dot(solver->domain, solver->residual, solver->residual);
}

/* From the true residual. A random shadow avoids the breakdowns that cycles would cause. */
static void restart(nw_absorbing *walk) {
    nw_krylov *solver = &walk->solver;
    nw_random random = {walk->stalled_restarts++};
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        solver->residual[solver->domain.nodes[i]] = 0;
        solver->shadow[solver->domain.nodes[i]] = nw_random_unit(&random);
    }
    sweep(walk, solver->residual, solver->right);
    nw_krylov_begin(solver);
    walk->restart_below = 1e-24 * squared_residual(solver);
}

uint64_t nw_absorbing_step(nw_absorbing *walk) {
    const bool restarts = walk->must_restart;
    if (restarts) {
        restart(walk);
    }
    const bool is_half_way = nw_krylov_step(&walk->solver);
    walk->must_restart = !(is_half_way && nw_krylov_step(&walk->solver) &&
                           squared_residual(&walk->solver) > walk->restart_below);
    check(walk);
    walk->stalled_iterations++;
    if (walk->error < walk->least_error / 2) {
        walk->least_error = walk->error;
        walk->stalled_iterations = walk->stalled_restarts = 0;
    }
    return (restarts ? 7 : 5) * (uint64_t)walk->chain->arcs;
}

bool nw_absorbing_has_ended(const nw_absorbing *walk) {
    return walk->stalled_restarts >= MOST_STALLED_RESTARTS ||
           walk->stalled_iterations >= LEAST_STALLED + nw_min(walk->chain->size, MOST_STALLED);
}

nw_bounds nw_absorbing_time(const nw_absorbing *walk, nw_node node) {
    /* Lemma 6.16: x / most_ratio ≤ H ≤ x / least_ratio */
    const double x = walk->solver.solution[node];
    const double lower = x > 0 ? nw_max(1, nw_deflate(x / walk->most_ratio, 1)) : 1;
    const double upper =
        walk->least_ratio > 0 ? x / walk->least_ratio * (1 + nw_margin(1)) : INFINITY;
    return (nw_bounds){lower, nw_min(upper, nw_max(lower, x)), upper};
}
