#include "pagerank_katz/solve/warm_start.h"

#include "graph/scratch.h"

#define COARSE_SHARE 0.8 /* raises the least eigenvalue to among the others, near 1 */

static void fill_right(const nw_problem *problem, double *right) {
    const nw_arcs *arcs = &problem->system.graph->out;
    for (uint32_t i = 0; i < problem->from.count; i++) {
        const double share = problem->from.shares[i];
        const nw_row row = arcs->rows[problem->from.nodes[i]];
        if (problem->system.is_pagerank) {
            right[problem->from.nodes[i]] = share;
            continue;
        }
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            /* In this order, no heavy weight magnifies an underflow (Lemma 5.4). */
            right[arcs->ends[arc]] += problem->system.factor * nw_arc_weight(arcs, arc) * share;
        }
    }
}

/* Lemmas 5.3 and 5.4, divided by D and rounded outward. Only touched nodes have a known part. */
static void take_bounds(const nw_local *local, const nw_krylov *solver, nw_enclosure *enclosure) {
    const nw_push *push = &local->forward;
    const nw_system system = local->problem->system;
    const double theta = nw_push_theta(push) + push->certificate->underflow;
    const double rounding = nw_local_rounding(local);
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_node node = solver->domain.nodes[i];
        const nw_bounds x =
            push->slot_of[node] != 0
                ? nw_local_bounds(local, push->slot_of[node], theta)
                : (nw_bounds){0, 0, theta * nw_certificate_at(push->certificate, node).nv};
        const double error = rounding + nw_system_row_error(&system, node);
        const double inverse = nw_system_divide(&system, node, 1);
        enclosure->lower[node] = nw_max((x.lower - NW_TINY) * inverse * (1 - error) - DBL_MIN, 0);
        enclosure->upper[node] = (x.upper + NW_TINY) * inverse * (1 + error) + DBL_MIN;
    }
}

/*
 * Starts from the push's estimate. Near the limit of alpha, v is close to the leading
 * eigenvector, so it adds as much of v as leaves no residual along it, and the solver goes on
 * correcting along v.
 */
static nw_status take_iterate(const nw_push *push, nw_krylov *solver,
                              const nw_enclosure *enclosure) {
    const nw_certificate_entry *entries = push->certificate->entries;
    double along = 0;
    for (uint32_t slot = 1; slot < push->end; slot++) {
        const nw_node node = push->records[slot].node;
        solver->solution[node] = enclosure->lower[node];
        along += push->cells[slot].residual * push->records[slot].nv;
    }
    if (entries == NULL || solver->graph->directed) {
        return NW_OK;
    }
    solver->coarse = nw_scratch_zeroed(solver->graph, sizeof(double));
    if (solver->coarse == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    double energy = 0;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        const nw_certificate_entry entry = entries[solver->domain.nodes[i]];
        solver->coarse[solver->domain.nodes[i]] = entry.v;
        energy += entry.v * (entry.v - entry.nv);
    }
    const double amount = along / energy;
    for (uint32_t i = 0; i < solver->domain.count; i++) {
        solver->solution[solver->domain.nodes[i]] += amount * entries[solver->domain.nodes[i]].v;
    }
    solver->coarse_weight = COARSE_SHARE / energy;
    return NW_OK;
}

nw_status nw_warm_start(const nw_local *local, nw_krylov *solver, nw_enclosure *enclosure) {
    fill_right(local->problem, solver->right);
    take_bounds(local, solver, enclosure);
    /* The method `cg`, which has had no rounds, stays plain. */
    return local->rounds > 0 ? take_iterate(&local->forward, solver, enclosure) : NW_OK;
}
