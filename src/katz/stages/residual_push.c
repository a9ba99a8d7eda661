#include "katz/stages/residual_push.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <assert.h>
#include <math.h>

nw_status nw_push_init(nw_push *push, nw_search *search, const nw_certificate *certificate,
                       nw_direction direction) {
    *push = (nw_push){
        .search = search, .certificate = certificate, .direction = direction, .threshold = DBL_MAX};
    push->cells = nw_scratch_zeroed(search->graph, sizeof(nw_cell));
    push->touched = nw_scratch_list(search->graph, sizeof(nw_node));
    push->queue = nw_scratch_list(search->graph, sizeof(nw_node));
    return push->cells && push->touched && push->queue ? NW_OK : NW_OUT_OF_MEMORY;
}

/* The certificate is for the way forward. Backward, any positive scale will do. */
static inline double divisor_of(const nw_push *push, nw_node node) {
    if (push->direction == NW_BACKWARD && !nw_system_is_symmetric(&push->certificate->system)) {
        return nw_system_diagonal(&push->certificate->system, node);
    }
    const double av = nw_certificate_av(push->certificate, node);
    assert(av > 0);
    return av;
}

static void touch(nw_push *push, nw_node node) {
    if (push->cells[node].divisor == 0) {
        push->cells[node].divisor = divisor_of(push, node);
        push->cells[node].nv = nw_certificate_at(push->certificate, node).nv;
        push->touched[push->touched_count++] = node;
    }
}

static void queue_if_due(nw_push *push, nw_node node) {
    nw_cell *cell = &push->cells[node];
    touch(push, node);
    if (cell->residual > push->threshold * cell->divisor) {
        const uint32_t size = push->search->graph->node_count;
        const uint32_t room_to_end = size - push->head;
        push->queue[push->queued < room_to_end ? push->head + push->queued
                                               : push->queued - room_to_end] = node;
        push->queued++;
        assert(push->queued <= size);
        cell->divisor = INFINITY;
    }
}

void nw_push_add(nw_push *push, nw_node node, double amount) {
    push->cells[node].residual += amount;
    queue_if_due(push, node);
}

static void open_node(const nw_push *push, nw_node node) {
    nw_region *region = &push->search->region;
    const nw_system *system = &push->certificate->system;
    if (!system->both_ways) {
        nw_region_open(region, node, push->direction);
        return;
    }
    const uint32_t known = region->count;
    nw_region_open(region, node, NW_FORWARD);
    nw_region_open(region, node, NW_BACKWARD);
    /* The region takes a dead end for a leaf. Read both ways, a leaf has one arc in all. */
    for (uint32_t i = known; i < region->count; i++) {
        nw_place *place = &region->places[region->nodes[i]];
        if (place->opened != 0 && nw_system_row(system, NW_FORWARD, region->nodes[i]).count > 1) {
            place->opened = 0;
            region->open_count--;
        }
    }
}

static void add_row(nw_push *push, nw_arcs arcs, nw_node node, double scale, double amount) {
    const nw_row row = arcs.rows[node];
    const double unweighted = scale * amount;
    const double threshold = push->threshold;
    nw_cell *cells = push->cells;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        nw_cell *cell = &cells[arcs.ends[arc]];
        /* In this order, no heavy weight magnifies an underflow (Lemma 5.4). */
        cell->residual += arcs.weights != NULL ? scale * arcs.weights[arc] * amount : unweighted;
        if (cell->residual >= threshold * cell->divisor) {
            queue_if_due(push, arcs.ends[arc]);
        }
    }
}

void nw_push_propagate(nw_push *push, nw_node node, double amount) {
    const nw_system *system = &push->certificate->system;
    const double scale = nw_system_divide(system, node, system->factor);
    open_node(push, node);
    for (nw_direction way = NW_FORWARD; way <= NW_BACKWARD; way++) {
        if (way & nw_system_directions(system, push->direction)) {
            add_row(push, *nw_arcs_toward(system->graph, way), node, scale, amount);
        }
    }
    const uint32_t count = nw_system_row(system, push->direction, node).count;
    push->search->work += count;
    push->work += count + 4;
    push->roundings += 5ULL + count + nw_system_diagonal_roundings(system, node);
}

void nw_push_lower(nw_push *push, double threshold) {
    push->threshold = threshold;
    for (uint32_t i = 0; i < push->touched_count; i++) {
        const nw_cell cell = push->cells[push->touched[i]];
        if (cell.residual > threshold * cell.divisor) {
            queue_if_due(push, push->touched[i]);
        }
    }
}

void nw_push_run(nw_push *push, uint64_t budget) {
    const uint64_t end = push->work + budget;
    const uint32_t size = push->search->graph->node_count;
    while (push->queued > 0 && push->work < end) {
        const nw_node node = push->queue[push->head];
        push->head = push->head + 1 < size ? push->head + 1 : 0;
        push->queued--;
        nw_cell *cell = &push->cells[node];
        const double amount = cell->residual;
        assert(amount > 0 && isinf(cell->divisor));
        *cell = (nw_cell){0, divisor_of(push, node), cell->settled + amount, cell->nv};
        nw_push_propagate(push, node, amount);
    }
}

double nw_push_theta(const nw_push *push) {
    double theta = 0;
    for (uint32_t i = 0; i < push->touched_count; i++) {
        const nw_cell cell = push->cells[push->touched[i]];
        const double divisor =
            isinf(cell.divisor) ? divisor_of(push, push->touched[i]) : cell.divisor;
        theta = nw_max(theta, cell.residual / divisor);
    }
    return theta;
}

bool nw_push_is_closed(const nw_push *push) {
    for (uint32_t i = push->touched_count; i-- > 0;) {
        const nw_node node = push->touched[i];
        if (push->cells[node].settled == 0 &&
            nw_system_row(&push->certificate->system, push->direction, node).count > 0) {
            return false;
        }
    }
    return true;
}

void nw_push_close(nw_push *push) {
    const nw_system *system = &push->certificate->system;
    for (uint32_t i = 0; i < push->touched_count; i++) {
        const nw_node node = push->touched[i];
        open_node(push, node);
        for (nw_direction way = NW_FORWARD; way <= NW_BACKWARD; way++) {
            const nw_arcs *arcs = nw_arcs_toward(system->graph, way);
            const bool is_due = push->cells[node].settled == 0 &&
                                (way & nw_system_directions(system, push->direction));
            for (uint32_t arc = 0; is_due && arc < arcs->rows[node].count; arc++) {
                touch(push, arcs->ends[arcs->rows[node].first + arc]);
            }
        }
    }
}

void nw_push_free(nw_push *push) {
    if (push->search == NULL) {
        return;
    }
    for (uint32_t i = 0; i < push->touched_count; i++) {
        push->cells[push->touched[i]] = (nw_cell){0};
    }
    nw_graph *graph = push->search->graph;
    nw_scratch_give(graph, push->cells);
    nw_scratch_give(graph, push->touched);
    nw_scratch_give(graph, push->queue);
    *push = (nw_push){0};
}
