#include "laplacian/solve/local_push.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <math.h>

enum { UNREACHED, REACHED, QUEUED };

nw_status nw_local_push_init(nw_local_push *push, nw_graph *graph, const nw_component *component) {
    *push = (nw_local_push){.graph = graph,
                            .component = component,
                            .voltages = nw_scratch_zeroed(graph, sizeof(double)),
                            .residual = nw_scratch_zeroed(graph, sizeof(double)),
                            .states = nw_scratch_zeroed(graph, sizeof(uint8_t)),
                            .nodes = nw_scratch_list(graph, sizeof(nw_node)),
                            .queue = nw_scratch_list(graph, sizeof(nw_node))};
    const bool has_all =
        push->voltages && push->residual && push->states && push->nodes && push->queue;
    return has_all ? NW_OK : NW_OUT_OF_MEMORY;
}

void nw_local_push_inject(nw_local_push *push, nw_node node, double current) {
    if (push->states[node] == UNREACHED) {
        push->states[node] = REACHED;
        push->nodes[push->count++] = node;
    }
    push->residual[node] += current;
}

static bool is_due(const nw_local_push *push, nw_node node, double threshold) {
    return fabs(push->residual[node] - push->uniform_sink) *
               push->component->inverse_diagonal[node] >
           threshold;
}

bool nw_local_push_run(nw_local_push *push, double threshold, uint64_t most_arcs) {
    const nw_arcs arcs = push->graph->out;
    const uint32_t size = push->component->size; /* of the queue, which is a ring */
    const uint64_t last_arc = push->arcs_read + most_arcs;
    uint32_t waiting = 0;
    for (uint32_t i = 0; i < push->count; i++) {
        const nw_node node = push->nodes[i];
        push->states[node] = is_due(push, node, threshold) ? QUEUED : REACHED;
        if (push->states[node] == QUEUED) {
            push->queue[waiting++] = node;
        }
    }
    for (uint32_t head = 0; waiting > 0 && push->arcs_read < last_arc; head = (head + 1) % size) {
        const nw_node node = push->queue[head];
        const nw_row row = arcs.rows[node];
        const double current = push->residual[node] - push->uniform_sink;
        const double rise = current * push->component->inverse_diagonal[node];
        push->voltages[node] += rise;
        push->moved += fabs(current);
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            nw_local_push_inject(push, end, rise * nw_arc_weight(&arcs, arc));
            if (push->states[end] != QUEUED && is_due(push, end, threshold)) {
                push->states[end] = QUEUED;
                push->queue[(head + waiting++) % size] = end;
            }
        }
        push->residual[node] = push->uniform_sink; /* last, so that a self loop adds nothing */
        push->states[node] = REACHED;
        push->arcs_read += row.count;
        waiting--;
    }
    return waiting == 0;
}

nw_local_sums nw_local_push_sums(const nw_local_push *push) {
    nw_local_sums sums = {0};
    for (uint32_t i = 0; i < push->count; i++) {
        const nw_node node = push->nodes[i];
        const double residual = push->residual[node];
        sums.residual_dot += push->voltages[node] * residual;
        sums.residual_square += residual * residual * push->component->inverse_diagonal[node];
        sums.max_voltage = nw_max(sums.max_voltage, fabs(push->voltages[node]));
    }
    return sums;
}

double nw_local_push_rounding(const nw_local_push *push) {
    /* Lemma 6.20: δ = 4 ε(N + m + 5) (1 + V) */
    const double roundings = (double)push->arcs_read + push->component->degree_roundings + 5;
    return 4 * nw_rounding_error(roundings) * (1 + push->moved);
}

void nw_local_push_clear(nw_local_push *push) {
    for (uint32_t i = 0; i < push->count; i++) {
        const nw_node node = push->nodes[i];
        push->voltages[node] = push->residual[node] = 0;
        push->states[node] = UNREACHED;
    }
    push->count = 0;
    push->arcs_read = 0;
    push->moved = 0;
}

void nw_local_push_free(nw_local_push *push) {
    nw_local_push_clear(push);
    void *arrays[] = {push->voltages, push->residual, push->states, push->nodes, push->queue};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        nw_scratch_give(push->graph, arrays[i]);
    }
}
