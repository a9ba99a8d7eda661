#include "linear/radius.h"

#include "base/numbers.h"
#include "graph/memo.h"
#include "linear/components.h"
#include "linear/dense_radius.h"
#include "linear/product.h"

#include <float.h>
#include <math.h>

enum { RITZ_INTERVAL = 4, MOST_LANCZOS_STEPS = 2000, LEAST_ITERATIONS = 300 };
enum { MOST_DENSE_NODES = 300 };
#define WORK_BUDGET 2e7

typedef struct {
    double value;
    bool is_known;
} kept_radius;

static const nw_memo_kind radius_memo = {sizeof(kept_radius), NULL};

static bool is_over_budget(uint32_t iterations, uint64_t cost_of_one) {
    return iterations >= LEAST_ITERATIONS &&
           (double)iterations * (double)cost_of_one >= WORK_BUDGET;
}

/* y -= factor * x. Returns y' z, where z may be y. */
static double subtract(double *y, double factor, const double *x, const double *z,
                       uint32_t length) {
    double dot = 0;
    for (uint32_t i = 0; i < length; i++) {
        y[i] -= factor * x[i];
        dot += y[i] * z[i];
    }
    return dot;
}

/* On W / max d, whose eigenvalues lie between -1 and 1. False when no direction is left. */
static bool lanczos_step(nw_radius *radius) {
    const nw_arcs arcs = radius->graph->out; /* a copy, which no store can alias */
    const uint32_t length = radius->graph->node_count;
    const double max_strength = radius->graph->max_strength;
    double *current = radius->vector;
    double *next = radius->image;
    for (nw_node node = 0; node < length; node++) {
        next[node] = nw_row_dot(&arcs, arcs.rows[node], current) / max_strength;
    }
    nw_tridiagonal_row *row = &radius->tridiagonal.items[radius->tridiagonal.count++];
    const double last_gamma = radius->tridiagonal.count > 1 ? row[-1].gamma : 0;
    row->omega = subtract(next, last_gamma, radius->previous, current, length);
    row->gamma = sqrt(subtract(next, row->omega, current, next, length));
    if (!(row->gamma > DBL_EPSILON * fabs(row->omega))) {
        return false;
    }
    const double scale = 1 / row->gamma;
    for (nw_node node = 0; node < length; node++) {
        next[node] *= scale;
    }
    radius->image = radius->previous;
    radius->previous = current;
    radius->vector = next;
    return true;
}

/* Whether shift * I - T is positive definite. */
static bool is_above_spectrum(const nw_radius *radius, double shift) {
    double carry = 0;
    for (size_t i = 0; i < radius->tridiagonal.count; i++) {
        const nw_tridiagonal_row row = radius->tridiagonal.items[i];
        const double pivot = shift - row.omega - carry;
        if (!(pivot > 0)) {
            return false;
        }
        carry = row.gamma * row.gamma / pivot;
    }
    return true;
}

/* By bisection. Lemma 5.9: it is at most the largest eigenvalue. */
static double largest_ritz_value(const nw_radius *radius) {
    double low = 0;
    double high = 2;
    while (high - low > DBL_EPSILON * nw_max(high, DBL_EPSILON)) {
        const double middle = (low + high) / 2;
        *(is_above_spectrum(radius, middle) ? &high : &low) = middle;
    }
    return nw_min(low, 1);
}

static nw_status step_undirected(nw_radius *radius, uint64_t *work) {
    const nw_graph *graph = radius->graph;
    const uint32_t steps = (uint32_t)radius->tridiagonal.count + 1;
    NW_TRY(NW_RESERVE(&radius->arena->allocator, &radius->tridiagonal, steps));
    const bool has_ended = !lanczos_step(radius);
    *work += graph->arc_count;
    if (has_ended || steps % RITZ_INTERVAL == 0) {
        const double value = largest_ritz_value(radius) * graph->max_strength;
        radius->is_known = has_ended || value - radius->value <= 1e-14 * value ||
                           steps >= MOST_LANCZOS_STEPS || is_over_budget(steps, graph->arc_count);
        radius->value = value;
    }
    return NW_OK;
}

static nw_status begin(nw_radius *radius) {
    const nw_graph *graph = radius->graph;
    const uint32_t count = graph->node_count;
    radius->vector = nw_arena_alloc(radius->arena, count, sizeof(double));
    radius->image = nw_arena_alloc(radius->arena, count, sizeof(double));
    if (graph->directed) {
        radius->order = nw_arena_alloc(radius->arena, count, sizeof(nw_node));
        radius->sizes = nw_arena_alloc(radius->arena, count, sizeof(uint32_t));
        NW_TRY(radius->arena->status);
        return nw_strong_components(graph, radius->order, radius->sizes);
    }
    radius->previous = nw_arena_alloc(radius->arena, count, sizeof(double));
    NW_TRY(radius->arena->status);
    for (nw_node node = 0; node < count; node++) {
        radius->vector[node] = 1 / sqrt(count);
    }
    return NW_OK;
}

/* One step of power iteration on the component in hand. Returns its cost. */
static uint64_t power_step(nw_radius *radius) {
    const nw_arcs *arcs = &radius->graph->out;
    const nw_node *nodes = radius->order + radius->first;
    const uint32_t count = radius->sizes[radius->first];
    double *x = radius->vector;
    for (uint32_t i = 0; radius->iterations == 0 && i < count; i++) {
        x[nodes[i]] = 1.0 / count;
    }

    double lower = INFINITY;
    double upper = 0;
    double growth = 0; /* x sums to 1, so this tends to lambda */
    uint64_t cost = count;
    for (uint32_t i = 0; i < count; i++) {
        radius->image[i] = nw_row_dot(arcs, arcs->rows[nodes[i]], x);
        /* Lemma 5.9: min (W x)_i / x_i <= lambda <= max (W x)_i / x_i. */
        lower = nw_min(lower, radius->image[i] / x[nodes[i]]);
        upper = nw_max(upper, radius->image[i] / x[nodes[i]]);
        growth += radius->image[i];
        cost += arcs->rows[nodes[i]].count;
    }
    radius->lower = lower;
    radius->upper = upper;
    /* Keeping a third of x damps the eigenvalues that circle in a periodic component. */
    for (uint32_t i = 0; i < count; i++) {
        x[nodes[i]] = nw_max((x[nodes[i]] + 2 * radius->image[i] / growth) / 3, 1e-200);
    }
    return cost;
}

static nw_status step_directed(nw_radius *radius, uint64_t *work) {
    const nw_node *nodes = radius->order + radius->first;
    const uint32_t count = radius->sizes[radius->first];
    uint64_t cost = (uint64_t)count * count;
    if (radius->iterations >= LEAST_ITERATIONS && count <= MOST_DENSE_NODES) {
        const double middle = (radius->lower + radius->upper) / 2;
        bool is_above = false;
        NW_TRY(nw_is_above_radius(radius->graph, nodes, count, middle, &is_above));
        *(is_above ? &radius->upper : &radius->lower) = middle;
    } else {
        cost = power_step(radius);
    }
    *work += cost;
    radius->iterations++;
    const bool gives_up = count > MOST_DENSE_NODES
                              ? is_over_budget(radius->iterations, cost)
                              : radius->iterations > LEAST_ITERATIONS + DBL_MAX_EXP;
    if (gives_up || radius->upper <= nw_max(radius->value, radius->lower * (1 + 1e-13))) {
        for (uint32_t i = 0; i < count; i++) {
            radius->vector[nodes[i]] = 0;
        }
        radius->value = nw_max(radius->value, radius->upper);
        radius->first += count;
        radius->iterations = 0;
        radius->is_known = radius->first == radius->graph->node_count;
    }
    return NW_OK;
}

nw_status nw_radius_step(nw_radius *radius, uint64_t *work) {
    kept_radius *kept = nw_memo(radius->graph, &radius_memo);
    if (kept == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    if (kept->is_known || radius->graph->arc_count == 0) {
        radius->value = kept->value;
        radius->is_known = true;
    } else if (radius->vector == NULL) {
        NW_TRY(begin(radius));
        *work += radius->graph->arc_count;
    } else {
        NW_TRY(radius->graph->directed ? step_directed(radius, work)
                                       : step_undirected(radius, work));
    }
    if (radius->is_known) {
        *kept = (kept_radius){radius->value, true};
    }
    return NW_OK;
}
