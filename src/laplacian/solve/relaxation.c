#include "laplacian/solve/relaxation.h"

#include "base/numbers.h"

#include <math.h>

enum { UNREACHED, REACHED, QUEUED };

nw_status nw_relaxation_init(nw_relaxation *local, nw_graph *graph, const nw_component *component,
                             nw_arena *arena) {
    *local = (nw_relaxation){.graph = graph,
                             .component = component,
                             .voltages = nw_arena_borrow_zeroed(arena, sizeof(double)),
                             .residual = nw_arena_borrow_zeroed(arena, sizeof(double)),
                             .states = nw_arena_borrow_zeroed(arena, sizeof(uint8_t)),
                             .nodes = nw_arena_borrow(arena, sizeof(nw_node)),
                             .queue = nw_arena_borrow(arena, sizeof(nw_node))};
    return arena->status;
}

void nw_relaxation_inject(nw_relaxation *local, nw_node node, double current) {
    if (local->states[node] == UNREACHED) {
        local->states[node] = REACHED;
        local->nodes[local->count++] = node;
    }
    local->residual[node] += current;
}

static bool is_due(const nw_relaxation *local, nw_node node, double threshold) {
    return fabs(local->residual[node] - local->uniform_sink) *
               local->component->inverse_diagonal[node] >
           threshold;
}

bool nw_relaxation_run(nw_relaxation *local, double threshold, uint64_t most_arcs) {
    const nw_arcs arcs = local->graph->out;
    const uint32_t size = local->component->size; /* of the queue, which is a ring */
    const uint64_t last_arc = local->arcs_read + most_arcs;
    uint32_t waiting = 0;
    for (uint32_t i = 0; i < local->count; i++) {
        const nw_node node = local->nodes[i];
        local->states[node] = is_due(local, node, threshold) ? QUEUED : REACHED;
        if (local->states[node] == QUEUED) {
            local->queue[waiting++] = node;
        }
    }
    for (uint32_t head = 0; waiting > 0 && local->arcs_read < last_arc; head = (head + 1) % size) {
        const nw_node node = local->queue[head];
        const nw_row row = arcs.rows[node];
        const double current = local->residual[node] - local->uniform_sink;
        const double rise = current * local->component->inverse_diagonal[node];
        local->voltages[node] += rise;
        local->moved += fabs(current);
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            nw_relaxation_inject(local, end, rise * nw_arc_weight(&arcs, arc));
            if (local->states[end] != QUEUED && is_due(local, end, threshold)) {
                local->states[end] = QUEUED;
                local->queue[(head + waiting++) % size] = end;
            }
        }
        local->residual[node] = local->uniform_sink; /* last, so that a self loop adds nothing */
        local->states[node] = REACHED;
        local->arcs_read += row.count;
        waiting--;
    }
    return waiting == 0;
}

nw_relaxation_sums nw_relaxation_sum_up(const nw_relaxation *local) {
    nw_relaxation_sums sums = {0};
    for (uint32_t i = 0; i < local->count; i++) {
        const nw_node node = local->nodes[i];
        const double residual = local->residual[node];
        sums.residual_dot += local->voltages[node] * residual;
        sums.residual_square += residual * residual * local->component->inverse_diagonal[node];
        sums.max_voltage = nw_max(sums.max_voltage, fabs(local->voltages[node]));
    }
    return sums;
}

double nw_relaxation_rounding(const nw_relaxation *local) {
    /* Lemma 6.20: δ = 4 ε(N + m + 5) (1 + V) */
    const double roundings = (double)local->arcs_read + local->component->degree_roundings + 5;
    return 4 * nw_rounding_error(roundings) * (1 + local->moved);
}

void nw_relaxation_clear(nw_relaxation *local) {
    for (uint32_t i = 0; i < local->count; i++) {
        const nw_node node = local->nodes[i];
        local->voltages[node] = local->residual[node] = 0;
        local->states[node] = UNREACHED;
    }
    local->count = 0;
    local->arcs_read = 0;
    local->moved = 0;
}
