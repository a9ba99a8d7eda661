#include "laplacian/directed/absorbing.h"

#include "base/numbers.h"
#include "base/random.h"
#include "graph/scratch.h"
#include "laplacian/allowance.h"

#include <math.h>

enum {
    VECTORS = 6,
    LEAST_STALLED = 50,  /* iterations; one more is granted for each node, */
    MOST_STALLED = 2000, /* up to this, as the error can rest for so long on a path */
    MOST_STALLED_RESTARTS = 4
};

static double **vector_at(nw_absorbing *walk, unsigned index) {
    double **vectors[VECTORS] = {&walk->solution,  &walk->residual,        &walk->shadow,
                                 &walk->direction, &walk->direction_image, &walk->residual_image};
    return vectors[index];
}

static void clear(const nw_chain *chain, double *vector) {
    for (uint32_t i = 0; i < chain->size; i++) {
        vector[chain->nodes[i]] = 0;
    }
}

static double dot(const nw_chain *chain, const double *x, const double *y) {
    double sum = 0;
    for (uint32_t i = 0; i < chain->size; i++) {
        sum += x[chain->nodes[i]] * y[chain->nodes[i]];
    }
    return sum;
}

/* y = a y + b x */
static void combine(const nw_chain *chain, double a, double *y, double b, const double *x) {
    for (uint32_t i = 0; i < chain->size; i++) {
        const nw_node node = chain->nodes[i];
        y[node] = (a != 0 ? a * y[node] : 0) + b * x[node];
    }
}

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

/* The preconditioned matrix times x. */
static void apply(const nw_absorbing *walk, const double *x, double *image) {
    combine(walk->chain, 0, image, 1, x);
    sweep(walk, image, NULL);
    combine(walk->chain, -1, image, 1, x);
}

/* Lemma 6.16: the range of (A x)_i / d_i. Leaves d − A x in `residual`. */
static void check_times(nw_absorbing *walk, double *residual) {
    const nw_chain *chain = walk->chain;
    const nw_arcs *arcs = &chain->graph->out;
    const double *x = walk->solution;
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
    const double *x = walk->solution;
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
    (walk->start == NW_NO_NODE ? check_times : check_visits)(walk, walk->residual_image);
}

nw_status nw_absorbing_init(nw_absorbing *walk, const nw_chain *chain) {
    walk->chain = chain;
    for (unsigned i = 0; i < VECTORS; i++) {
        *vector_at(walk, i) = nw_scratch_zeroed(chain->graph, sizeof(double));
        if (*vector_at(walk, i) == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    return NW_OK;
}

void nw_absorbing_begin(nw_absorbing *walk, nw_node target, nw_node start) {
    for (unsigned i = 0; i < VECTORS; i++) {
        clear(walk->chain, *vector_at(walk, i));
    }
    walk->target = target;
    walk->start = start;
    walk->rho = 0;
    walk->least_error = INFINITY;
    walk->stalled_iterations = walk->stalled_restarts = 0;
    check(walk);
}

/* From the true residual. A random shadow avoids the breakdowns that cycles would cause. */
static void restart(nw_absorbing *walk) {
    const nw_chain *chain = walk->chain;
    nw_random random = {walk->stalled_restarts++};
    clear(chain, walk->residual);
    sweep(walk, walk->residual, walk->residual_image);
    combine(chain, 0, walk->direction, 1, walk->residual);
    for (uint32_t i = 0; i < chain->size; i++) {
        walk->shadow[chain->nodes[i]] = nw_random_unit(&random);
    }
    walk->rho = dot(chain, walk->shadow, walk->residual);
    walk->restart_below = 1e-24 * dot(chain, walk->residual, walk->residual);
}

static void iterate(nw_absorbing *walk) {
    const nw_chain *chain = walk->chain;
    const double rho = walk->rho;
    walk->rho = 0;
    apply(walk, walk->direction, walk->direction_image);
    const double alpha = rho / dot(chain, walk->shadow, walk->direction_image);
    if (!isfinite(alpha)) {
        return;
    }
    combine(chain, 1, walk->solution, alpha, walk->direction);
    combine(chain, 1, walk->residual, -alpha, walk->direction_image);
    apply(walk, walk->residual, walk->residual_image);
    const double omega = dot(chain, walk->residual_image, walk->residual) /
                         dot(chain, walk->residual_image, walk->residual_image);
    if (!isfinite(omega) || omega == 0) {
        return;
    }
    combine(chain, 1, walk->solution, omega, walk->residual);
    combine(chain, 1, walk->residual, -omega, walk->residual_image);
    if (dot(chain, walk->residual, walk->residual) > walk->restart_below) {
        walk->rho = dot(chain, walk->shadow, walk->residual);
        const double beta = walk->rho / rho * (alpha / omega);
        combine(chain, beta, walk->direction, -beta * omega, walk->direction_image);
        combine(chain, 1, walk->direction, 1, walk->residual);
    }
}

uint64_t nw_absorbing_step(nw_absorbing *walk) {
    const bool restarts = walk->rho == 0;
    if (restarts) {
        restart(walk);
    }
    iterate(walk);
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
    const double x = walk->solution[node];
    const double lower = x > 0 ? nw_max(1, nw_deflate(x / walk->most_ratio, 1)) : 1;
    const double upper =
        walk->least_ratio > 0 ? x / walk->least_ratio * (1 + nw_margin(1)) : INFINITY;
    return (nw_bounds){lower, nw_min(upper, nw_max(lower, x)), upper};
}

void nw_absorbing_free(nw_absorbing *walk) {
    for (unsigned i = 0; i < VECTORS && *vector_at(walk, i) != NULL; i++) {
        clear(walk->chain, *vector_at(walk, i));
        nw_scratch_give(walk->chain->graph, *vector_at(walk, i));
    }
}
