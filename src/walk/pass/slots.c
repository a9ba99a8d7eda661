#include "walk/pass/slots.h"

#include "graph/traverse/prefetch.h"

#include <string.h>

/* New nodes get their slots so many at a time, while their places are still in the cache. */
enum { NODES_AT_ONCE = 256, ARCS_AHEAD = 256 };

nw_status nw_slots_init(nw_slots *slots, nw_region *region, nw_arena *arena) {
    const nw_graph *graph = region->graph;
    *slots = (nw_slots){.region = region, .allocator = &arena->allocator};
    slots->out = nw_arena_borrow(arena, sizeof(nw_slot_row));
    slots->in = graph->directed ? nw_arena_borrow(arena, sizeof(nw_slot_row)) : slots->out;
    slots->opening = nw_arena_borrow(arena, sizeof(nw_slot));
    return graph->widest_row < 1U << 31 ? arena->status : NW_TOO_LARGE;
}

void nw_slots_update(nw_slots *slots) {
    const nw_region region = *slots->region;
    uint32_t widest = slots->widest_row;
    for (nw_slot slot = slots->count; slot < region.count; slot++) {
        const nw_row out = region.graph->out.rows[region.nodes[slot]];
        const nw_row in = region.graph->in.rows[region.nodes[slot]];
        const double strength = out.count > 0 ? out.strength : 1;
        slots->out[slot] = (nw_slot_row){strength, out.first, out.count, false};
        slots->in[slot] = (nw_slot_row){strength, in.first, in.count, false};
        widest = out.count > widest ? out.count : widest;
        widest = in.count > widest ? in.count : widest;
    }
    slots->widest_row = widest;
    slots->count = region.count;
}

/* Lists in `opening` the rows that have no copy, and returns their number. */
static uint32_t find_uncopied(nw_slots *slots, const nw_slot_row *rows, const nw_slot *list,
                              uint32_t count, size_t *arc_count) {
    uint32_t found = 0;
    size_t arcs = 0;
    for (uint32_t i = 0; i < count; i++) {
        const nw_slot_row row = rows[list[i]];
        slots->opening[found] = list[i];
        found += !row.is_copied;
        arcs += row.is_copied ? 0 : row.count;
    }
    *arc_count = arcs;
    return found;
}

/* The copies still hold nodes. Doing nothing else, it lets the misses of many rows overlap. */
static nw_status copy_rows(nw_slots *slots, nw_direction direction, uint32_t count,
                           size_t arc_count) {
    const nw_graph *graph = slots->region->graph;
    const nw_arcs *arcs = nw_arcs_toward(graph, direction);
    const size_t needed = slots->ends.count + arc_count;
    if (needed >= UINT32_MAX) {
        return NW_TOO_LARGE;
    }
    NW_TRY(NW_RESERVE(slots->allocator, &slots->ends, needed + 1));
    NW_TRY(NW_RESERVE(slots->allocator, &slots->weights, arcs->weights != NULL ? needed : 0));
    nw_slot_row *rows = nw_slots_rows(slots, direction);
    uint32_t first = (uint32_t)slots->ends.count;
    for (uint32_t i = 0; i < count; i++) {
        const nw_slot_row row = rows[slots->opening[i]];
        const nw_node *from = arcs->ends + row.first;
        nw_slot *to = slots->ends.items + first;
        for (uint32_t arc = 0; arc < row.count; arc++) {
            to[arc] = from[arc];
        }
        if (arcs->weights != NULL && row.count > 0) {
            memcpy(slots->weights.items + first, arcs->weights + row.first,
                   row.count * sizeof(double));
        }
        rows[slots->opening[i]] = (nw_slot_row){row.strength, first, row.count, true};
        first += row.count;
    }
    slots->ends.count = needed;
    return NW_OK;
}

/* Reaches the ends of a copied row, and puts their slots in their place. */
static void open_row(nw_slots *slots, nw_slot slot, nw_direction direction) {
    nw_region *region = slots->region;
    const nw_slot_row row = nw_slots_rows(slots, direction)[slot];
    const nw_node node = region->nodes[slot];
    const nw_place *places = region->places;
    nw_slot *ends = slots->ends.items + row.first;
    if ((places[node].followed & direction) == 0) {
        nw_region_read_arcs(region, node, direction, ends, row.count);
    }
    for (uint32_t arc = 0; arc < row.count; arc++) {
        ends[arc] = places[ends[arc]].index;
    }
}

/* Reads the places of the copied ends from `first` to a little beyond the row. Returns how far. */
static size_t prefetch_places(const nw_slots *slots, size_t first, nw_slot_row row) {
    const size_t row_end = (size_t)row.first + row.count;
    if (row_end <= first) {
        return first;
    }
    const size_t end =
        slots->ends.count - row_end > ARCS_AHEAD ? row_end + ARCS_AHEAD : slots->ends.count;
    uint32_t sum = 0;
#pragma GCC unroll 4
    for (size_t arc = first; arc < end; arc++) {
        sum += slots->region->places[slots->ends.items[arc]].index;
    }
    nw_keep_reads(sum);
    return end;
}

nw_status nw_slots_open(nw_slots *slots, const nw_slot *list, uint32_t count,
                        nw_direction direction) {
    nw_region *region = slots->region;
    size_t arc_count = 0;
    const uint32_t row_count =
        find_uncopied(slots, nw_slots_rows(slots, direction), list, count, &arc_count);
    NW_TRY(copy_rows(slots, direction, row_count, arc_count));
    nw_slots_update(slots);
    size_t prefetched = slots->ends.count - arc_count;
    for (uint32_t i = 0; i < row_count; i++) {
        prefetched =
            prefetch_places(slots, prefetched, nw_slots_rows(slots, direction)[slots->opening[i]]);
        open_row(slots, slots->opening[i], direction);
        if (region->count - slots->count >= NODES_AT_ONCE || i + 1 == row_count) {
            nw_region_open_leaves(region, slots->count, direction);
            nw_slots_update(slots);
        }
    }
    return NW_OK;
}
