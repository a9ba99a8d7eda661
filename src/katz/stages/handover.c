#include "katz/stages/handover.h"

#define SLOW_SHARE 0.8 /* lifts the least eigenvalue to among the others, near 1 */

static void fill_right(const nw_problem *problem, double *right) {
    const nw_arcs *arcs = &problem->system.graph->out;
    for (uint32_t i = 0; i < problem->from.count; i++) {
        const double share = problem->from.shares[i];
        const nw_row row = arcs->rows[problem->from.nodes[i]];
        if (problem->system.by_strength) {
            right[problem->from.nodes[i]] = share;
            continue;
        }
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            right[arcs->ends[arc]] += problem->system.factor * share * nw_arc_weight(arcs, arc);
        }
    }
}

static void take_bounds(const nw_local *local, const nw_krylov *solver, nw_enclosure *enclosure) {
    const nw_push *push = &local->forward;
    const nw_system system = solver->system;
    const double level = nw_max(nw_push_level(push), NW_TINY);
    const double rounding = nw_local_rounding(local);
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = solver->domain.nodes[i];
        const double doubt = level * nw_support_at(push->certificate, node).inflow;
        enclosure->upper[node] = doubt * (1 + rounding) / nw_diagonal(&system, node) + NW_TINY;
    }
    for (uint32_t i = 0; i < push->touched_count; i++) {
        const nw_node node = push->touched[i];
        const double known = nw_local_bounds(local, node, 0).lower / nw_diagonal(&system, node);
        enclosure->lower[node] = nw_max(known * (1 - rounding) - NW_TINY, 0);
        enclosure->upper[node] += known * (1 + rounding);
    }
}

/*
 * Starts from the push's estimate. Near the limit of alpha, v is close to the eigenvector that
 * fades slowest, so it adds as much of v as leaves no residual along it, and the solver goes on
 * correcting along v.
 */
static void warm_up(const nw_push *push, nw_krylov *solver, const nw_enclosure *enclosure) {
    const nw_support *supports = push->certificate->supports;
    double along = 0;
    for (uint32_t i = 0; i < push->touched_count; i++) {
        const nw_node node = push->touched[i];
        solver->solution[node] = enclosure->lower[node];
        along += push->cells[node].residual * push->cells[node].inflow;
    }
    if (supports == NULL || solver->system.graph->directed) {
        return;
    }
    double energy = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_support support = supports[solver->domain.nodes[i]];
        energy += support.height * (support.height - support.inflow);
    }
    const double amount = along / energy;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        solver->solution[solver->domain.nodes[i]] +=
            amount * supports[solver->domain.nodes[i]].height;
    }
    solver->slow = supports;
    solver->slow_weight = SLOW_SHARE / energy;
}

void nw_hand_over(const nw_local *local, nw_krylov *solver, nw_enclosure *enclosure) {
    fill_right(local->problem, solver->right);
    take_bounds(local, solver, enclosure);
    if (local->rounds > 0) { /* the baseline stays plain */
        warm_up(&local->forward, solver, enclosure);
    }
}
