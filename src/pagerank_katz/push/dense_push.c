#include "pagerank_katz/push/dense_push.h"

#include <math.h>

/* A sweep follows so many arcs in the time that a push by slots takes for one. */
enum { SPEED = 4 };

/* Nodes that are tested together, since a branch on each could not be predicted. */
enum { BLOCK = 256 };

nw_status nw_dense_push_init(nw_dense_push *dense, nw_push *push) {
    const nw_graph *graph = push->search->graph;
    *dense = (nw_dense_push){.push = push, .edge_count = push->search->region.edge_count};
    dense->residual = nw_arena_borrow(&push->search->arena, sizeof(double));
    dense->divisor = nw_arena_borrow(&push->search->arena, sizeof(double));
    dense->settled = nw_arena_borrow(&push->search->arena, sizeof(double));
    dense->is_open = nw_arena_borrow(&push->search->arena, sizeof(bool));
    NW_TRY(push->search->arena.status);
    const nw_certificate certificate = *push->certificate; /* a copy, which no store can alias */
    for (nw_node node = 0; node < graph->node_count; node++) {
        dense->residual[node] = -0.0;
        dense->divisor[node] = nw_push_divisor(&certificate, push->direction, node);
        dense->settled[node] = 0;
        dense->is_open[node] = push->search->region.places[node].followed != 0;
    }
    for (uint32_t slot = 1; slot < push->end; slot++) {
        dense->residual[push->records[slot].node] = push->cells[slot].residual;
        dense->settled[push->records[slot].node] = push->records[slot].settled;
    }
    return NW_OK;
}

static inline void add_row(double *residual, const nw_arcs *arcs, nw_node node, double scale,
                           double amount) {
    const nw_row row = arcs->rows[node];
    const nw_node *ends = arcs->ends + row.first;
    if (arcs->weights == NULL) {
        const double part = scale * amount;
#pragma GCC unroll 4
        for (uint32_t i = 0; i < row.count; i++) {
            residual[ends[i]] += part;
        }
        return;
    }
    const double *weights = arcs->weights + row.first;
    for (uint32_t i = 0; i < row.count; i++) {
        residual[ends[i]] += scale * weights[i] * amount; /* in the order of Lemma 5.4 */
    }
}

/* Lists the nodes from first to end that are due. Returns their number. */
static inline uint32_t find_due(const nw_dense_push *dense, double threshold, nw_node first,
                                nw_node end, nw_node due[BLOCK]) {
    uint32_t count = 0;
#pragma GCC unroll 4
    for (nw_node node = first; node < end; node++) {
        due[count] = node;
        count += dense->residual[node] > threshold * dense->divisor[node];
    }
    return count;
}

static inline uint32_t count_closed_ends(const nw_dense_push *dense, const nw_arcs *arcs,
                                         nw_node node) {
    const nw_row row = arcs->rows[node];
    uint32_t count = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        count += !dense->is_open[arcs->ends[arc]];
    }
    return count;
}

/* Returns the edges that no open node had followed. A self loop is in both rows, but counts once.
 */
static inline uint32_t open_node(const nw_dense_push *dense, const nw_system *system,
                                 nw_direction direction, nw_node node) {
    const nw_arcs *arcs = nw_arcs_toward(system->graph, direction);
    const nw_arcs *other = nw_arcs_toward(system->graph, NW_BOTH_WAYS ^ direction);
    const uint32_t edges = nw_system_is_symmetric(system) ? count_closed_ends(dense, arcs, node)
                                                          : arcs->rows[node].count;
    dense->is_open[node] = true;
    return edges + (system->both_ways ? count_closed_ends(dense, other, node) : 0);
}

static inline void settle(const nw_dense_push *dense, const nw_system *system,
                          nw_direction direction, nw_node node) {
    const double amount = dense->residual[node];
    const double scale = system->factor / nw_system_diagonal(system, node);
    dense->residual[node] = 0;
    dense->settled[node] += amount;
    add_row(dense->residual, nw_arcs_toward(system->graph, direction), node, scale, amount);
    if (system->both_ways) {
        const nw_arcs *other = nw_arcs_toward(system->graph, NW_BOTH_WAYS ^ direction);
        add_row(dense->residual, other, node, scale, amount);
    }
}

void nw_dense_push_sweep(nw_dense_push *dense) {
    const nw_dense_push d = *dense; /* copies, which no store can alias */
    nw_push *push = d.push;
    nw_graph graph = *push->search->graph;
    nw_system system = push->certificate->system;
    system.graph = &graph;
    const nw_direction direction = push->direction;
    const double threshold = push->threshold;
    uint64_t arcs = 0;
    uint64_t roundings = 0;
    uint32_t edges = 0;
    nw_node due[BLOCK] = {0};
    for (nw_node first = 0, end = 0; first < graph.node_count; first = end) {
        end = graph.node_count - first > BLOCK ? first + BLOCK : graph.node_count;
        const uint32_t count = find_due(&d, threshold, first, end, due);
        for (uint32_t i = 0; i < count; i++) {
            edges += d.is_open[due[i]] ? 0 : open_node(&d, &system, direction, due[i]);
            settle(&d, &system, direction, due[i]);
            arcs += nw_system_row(&system, direction, due[i]).count;
            roundings += nw_push_roundings(&system, direction, due[i]);
        }
    }
    push->search->work += arcs;
    dense->edge_count += edges;
    push->work += (arcs + graph.node_count / 2) / SPEED + 4;
    push->roundings += roundings;
    push->is_due = roundings > 0;
}

void nw_dense_push_update(const nw_dense_push *dense) {
    nw_push *push = dense->push;
    nw_region *region = &push->search->region;
    const nw_system *system = &push->certificate->system;
    const uint32_t leaf_arcs = nw_system_is_symmetric(system) ? 1 : 0;
    const uint32_t first = push->end;
    for (nw_node node = 0; node < region->graph->node_count; node++) {
        if (push->slot_of[node] == 0 && !signbit(dense->residual[node])) {
            push->records[push->end].node = node;
            push->slot_of[node] = push->end++;
            nw_region_reach(region, node);
            dense->is_open[node] |= nw_system_row(system, push->direction, node).count == leaf_arcs;
        }
    }
    nw_push_fill_slots(push, first);
    for (uint32_t slot = 1; slot < push->end; slot++) {
        nw_push_record *record = &push->records[slot];
        push->cells[slot].residual = dense->residual[record->node];
        record->settled = dense->settled[record->node];
        record->is_open = dense->is_open[record->node];
    }
    region->edge_count = dense->edge_count;
    nw_region_open_marked(region, dense->is_open,
                          system->both_ways ? NW_BOTH_WAYS : push->direction);
}
