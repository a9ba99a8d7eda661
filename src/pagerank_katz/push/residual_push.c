#include "pagerank_katz/push/residual_push.h"

#include "base/numbers.h"
#include "graph/traverse/prefetch.h"

#include <assert.h>

/* A pass reads so many slots in the time that one arc takes. */
enum { SLOTS_PER_ARC = 8 };

nw_status nw_push_init(nw_push *push, nw_search *search, const nw_certificate *certificate,
                       nw_direction direction) {
    *push = (nw_push){.search = search,
                      .certificate = certificate,
                      .direction = direction,
                      .threshold = DBL_MAX,
                      .end = 1};
    push->slot_of = nw_arena_borrow_zeroed(&search->arena, sizeof(uint32_t));
    push->cells = nw_arena_borrow(&search->arena, sizeof(nw_push_cell));
    push->records = nw_arena_borrow(&search->arena, sizeof(nw_push_record));
    NW_TRY(search->arena.status);
    push->cells[0] = (nw_push_cell){0};
    push->records[0] = (nw_push_record){0};
    return NW_OK;
}

void nw_push_fill_slots(nw_push *push, uint32_t first) {
    const nw_certificate certificate = *push->certificate; /* a copy, which no store can alias */
    for (uint32_t slot = first; slot < push->end; slot++) {
        const nw_node node = push->records[slot].node;
        const double diagonal = nw_system_diagonal(&certificate.system, node);
        const double nv = nw_certificate_at(&certificate, node).nv;
        const double divisor = nw_push_divisor(&certificate, push->direction, node);
        assert(divisor > 0);
        push->cells[slot] = (nw_push_cell){0, divisor};
        push->records[slot] = (nw_push_record){.nv = nv, .diagonal = diagonal, .node = node};
    }
}

/* Without a branch, so that the cache misses of a whole row overlap. */
static void touch_all(nw_push *push, const nw_node *nodes, uint32_t count) {
    uint32_t *slot_of = push->slot_of;
    nw_push_record *records = push->records;
    const uint32_t first = push->end;
    const uint32_t last = push->search->graph->node_count;
    uint32_t end = first;
    for (uint32_t i = 0; i < count && end <= last; i++) {
        records[end].node = nodes[i];
        end += slot_of[nodes[i]] == 0;
    }
    for (uint32_t slot = first; slot < end; slot++) {
        slot_of[records[slot].node] = slot;
    }
    push->end = end;
    nw_push_fill_slots(push, first);
}

static void open_in_region(const nw_push *push, nw_node node) {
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

static void open_node(nw_push *push, nw_node node) {
    const nw_system *system = &push->certificate->system;
    const nw_arcs *arcs = nw_arcs_toward(system->graph, push->direction);
    touch_all(push, arcs->ends + arcs->rows[node].first, arcs->rows[node].count);
    if (system->both_ways) {
        const nw_arcs *other = nw_arcs_toward(system->graph, NW_BOTH_WAYS ^ push->direction);
        touch_all(push, other->ends + other->rows[node].first, other->rows[node].count);
    }
    open_in_region(push, node);
}

static inline void add_row(const nw_push *push, const nw_arcs *arcs, nw_node node, double scale,
                           double amount) {
    const nw_row row = arcs->rows[node];
    const nw_node *ends = arcs->ends + row.first;
    const uint32_t *slot_of = push->slot_of;
    nw_push_cell *cells = push->cells;
    if (arcs->weights == NULL) {
        const double part = scale * amount;
        for (uint32_t i = 0; i < row.count; i++) {
            cells[slot_of[ends[i]]].residual += part;
        }
        return;
    }
    const double *weights = arcs->weights + row.first;
    for (uint32_t i = 0; i < row.count; i++) {
        /* In this order, no heavy weight magnifies an underflow (Lemma 5.4). */
        cells[slot_of[ends[i]]].residual += scale * weights[i] * amount;
    }
}

static void add_rows(nw_push *push, nw_node node, double diagonal, double amount) {
    const nw_system *system = &push->certificate->system;
    const double scale = system->factor / diagonal;
    add_row(push, nw_arcs_toward(system->graph, push->direction), node, scale, amount);
    if (system->both_ways) {
        const nw_arcs *other = nw_arcs_toward(system->graph, NW_BOTH_WAYS ^ push->direction);
        add_row(push, other, node, scale, amount);
    }
    assert(push->cells[0].residual == 0);
    const uint32_t count = nw_system_row(system, push->direction, node).count;
    push->search->work += count;
    push->work += count + 4;
    push->roundings += nw_push_roundings(system, push->direction, node);
}

void nw_push_add(nw_push *push, nw_node node, double amount) {
    touch_all(push, &node, 1);
    push->cells[push->slot_of[node]].residual += amount;
}

void nw_push_propagate(nw_push *push, nw_node node, double amount) {
    open_node(push, node);
    add_rows(push, node, nw_system_diagonal(&push->certificate->system, node), amount);
}

void nw_push_lower(nw_push *push, double threshold) {
    push->threshold = threshold;
    push->is_due = true;
    push->next = 1;
    push->has_settled = false;
}

static void settle(nw_push *push, uint32_t slot) {
    nw_push_record *record = &push->records[slot];
    const double amount = push->cells[slot].residual;
    push->cells[slot].residual = 0;
    record->settled += amount;
    if (!record->is_open) {
        record->is_open = true;
        open_node(push, record->node);
    }
    add_rows(push, record->node, record->diagonal, amount);
}

/* Reads what settling these nodes will read. */
static void prefetch(const nw_push *push, const uint32_t *slots, uint32_t count) {
    const nw_arcs *arcs = nw_arcs_toward(push->search->graph, push->direction);
    const nw_place *places = push->search->region.places;
    nw_node nodes[NW_PREFETCH_BATCH] = {0};
    for (uint32_t i = 0; i < count; i++) {
        nodes[i] = push->records[slots[i]].node;
    }
    nw_prefetch_rows(arcs, nodes, count);
    uint32_t sum = 0;
    for (uint32_t i = 0; i < count; i++) {
        const nw_row row = arcs->rows[nodes[i]];
        const uint32_t last = row.first + (push->records[slots[i]].is_open ? 0 : row.count);
        for (uint32_t arc = row.first; arc < last; arc++) {
            const nw_node end = arcs->ends[arc];
            sum += push->slot_of[end] + places[end].reached + arcs->rows[end].count;
        }
    }
    nw_keep_reads(sum);
}

/* Goes on with the pass until it has found a batch of slots that are due. Returns their number. */
static uint32_t find_due(nw_push *push, uint32_t slots[NW_PREFETCH_BATCH]) {
    const nw_push_cell *cells = push->cells;
    const double threshold = push->threshold;
    const uint32_t end = push->end;
    uint32_t count = 0;
    uint32_t slot = push->next;
    for (; slot < end && count < NW_PREFETCH_BATCH; slot++) {
        slots[count] = slot;
        count += cells[slot].residual > threshold * cells[slot].divisor;
    }
    push->next = slot;
    return count;
}

void nw_push_run(nw_push *push, uint64_t budget) {
    const uint64_t limit = push->work + budget;
    const bool fits_in_cache = nw_is_small(push->search->graph);
    uint32_t slots[NW_PREFETCH_BATCH] = {0};
    while (push->is_due && push->work < limit) {
        const uint32_t count = find_due(push, slots);
        if (!fits_in_cache) {
            prefetch(push, slots, count);
        }
        for (uint32_t i = 0; i < count; i++) {
            settle(push, slots[i]);
        }
        if (count == 0) {
            push->work += push->end / SLOTS_PER_ARC;
            push->is_due = push->has_settled;
            push->next = 1;
        }
        push->has_settled = count > 0;
    }
}

double nw_push_theta(const nw_push *push) {
    double theta = 0;
    for (uint32_t slot = 1; slot < push->end; slot++) {
        theta = nw_max(theta, push->cells[slot].residual / push->cells[slot].divisor);
    }
    return theta;
}

bool nw_push_is_closed(const nw_push *push) {
    for (uint32_t slot = push->end - 1; slot > 0; slot--) {
        const nw_push_record *record = &push->records[slot];
        if (!record->is_open &&
            nw_system_row(&push->certificate->system, push->direction, record->node).count > 0) {
            return false;
        }
    }
    return true;
}

void nw_push_close(nw_push *push) {
    for (uint32_t slot = 1; slot < push->end; slot++) {
        if (!push->records[slot].is_open) {
            push->records[slot].is_open = true;
            open_node(push, push->records[slot].node);
        }
    }
}

void nw_push_free(nw_push *push) {
    for (uint32_t slot = 1; slot < push->end; slot++) {
        push->slot_of[push->records[slot].node] = 0;
    }
}
