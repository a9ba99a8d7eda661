#include "walk/slots.h"

#include "graph/scratch.h"

#include <string.h>

nw_status nw_slots_init(nw_slots *slots, nw_region *region) {
    nw_graph *graph = region->graph;
    *slots = (nw_slots){.region = region};
    slots->slot_of = nw_scratch_list(graph, sizeof(nw_slot));
    slots->out = nw_scratch_list(graph, sizeof(nw_slot_row));
    slots->in = graph->directed ? nw_scratch_list(graph, sizeof(nw_slot_row)) : slots->out;
    slots->opening = nw_scratch_list(graph, sizeof(nw_slot));
    return slots->opening && slots->slot_of && slots->out && slots->in ? NW_OK : NW_OUT_OF_MEMORY;
}

void nw_slots_update(nw_slots *slots) {
    const nw_region region = *slots->region;
    const nw_row *out = region.graph->out.rows;
    const nw_row *in = region.graph->in.rows;
    uint32_t widest = slots->widest_row;
    for (nw_slot slot = slots->count; slot < region.count; slot++) {
        const nw_node node = region.nodes[slot];
        const double strength = out[node].count > 0 ? out[node].strength : 1;
        slots->out[slot] = (nw_slot_row){strength, out[node].count, NW_NOT_COPIED};
        slots->in[slot] = (nw_slot_row){strength, in[node].count, NW_NOT_COPIED};
        slots->slot_of[node] = slot;
        widest = out[node].count > widest ? out[node].count : widest;
        widest = in[node].count > widest ? in[node].count : widest;
    }
    slots->widest_row = widest;
    slots->count = region.count;
}

/* Gives each row that has no copy its place, and returns where the last one ends. */
static size_t place_rows(nw_slots *slots, nw_slot_row *rows, const nw_slot *list, uint32_t count) {
    size_t end = slots->ends.count;
    for (uint32_t i = 0; i < count; i++) {
        nw_slot_row *row = &rows[list[i]];
        const bool is_new = row->first == NW_NOT_COPIED;
        row->first = is_new ? (uint32_t)end : row->first;
        slots->opening[slots->opening_count] = list[i];
        slots->opening_count += is_new;
        end += is_new ? row->count : 0;
    }
    return end;
}

static void copy_rows(nw_slots *slots, const nw_slot_row *rows, const nw_arcs *arcs) {
    const nw_node *nodes = slots->region->nodes;
    nw_slot *ends = slots->ends.items;
    /* Until its arcs overwrite it, a row's place holds where they are in the graph. */
    for (uint32_t i = 0; i < slots->opening_count; i++) {
        ends[rows[slots->opening[i]].first] = arcs->rows[nodes[slots->opening[i]]].first;
    }
    for (uint32_t i = 0; i < slots->opening_count; i++) {
        const nw_slot_row row = rows[slots->opening[i]];
        const uint32_t from = ends[row.first];
        for (uint32_t arc = 0; arc < row.count; arc++) {
            ends[row.first + arc] = arcs->ends[from + arc];
        }
        if (arcs->weights != NULL && row.count > 0) {
            memcpy(slots->weights.items + row.first, arcs->weights + from,
                   row.count * sizeof(double));
        }
    }
}

/* Each loop does one kind of scattered read, so that the processor can overlap its misses. */
nw_status nw_slots_open(nw_slots *slots, const nw_slot *list, uint32_t count,
                        nw_direction direction) {
    nw_region *region = slots->region;
    const nw_graph *graph = region->graph;
    const nw_arcs *arcs = nw_arcs_toward(graph, direction);
    nw_slot_row *rows = nw_slots_rows(slots, direction);
    const size_t known = slots->ends.count;
    slots->opening_count = 0;
    const size_t needed = place_rows(slots, rows, list, count);
    if (needed >= NW_NOT_COPIED) {
        return NW_TOO_LARGE;
    }
    NW_TRY(NW_RESERVE(graph->allocator, &slots->ends, needed + 1));
    NW_TRY(NW_RESERVE(graph->allocator, &slots->weights, arcs->weights != NULL ? needed : 0));
    slots->ends.count = needed;
    copy_rows(slots, rows, arcs);

    const uint32_t reached = region->count;
    for (uint32_t i = 0; i < slots->opening_count; i++) {
        const nw_slot_row row = rows[slots->opening[i]];
        const nw_node node = region->nodes[slots->opening[i]];
        if ((region->places[node].followed & direction) == 0) {
            nw_region_read_arcs(region, node, direction, slots->ends.items + row.first, row.count);
        }
    }
    nw_region_open_leaves(region, reached, direction);
    nw_slots_update(slots);
    nw_slot *ends = slots->ends.items;
    for (size_t arc = known; arc < slots->ends.count; arc++) {
        ends[arc] = slots->slot_of[ends[arc]];
    }
    return NW_OK;
}

void nw_slots_align(nw_slots *slots, nw_slot first, nw_slot end) {
    nw_region *region = slots->region;
    if (nw_is_small(region->graph) || end < region->graph->node_count / 8 ||
        end / 2 < slots->aligned_count) {
        return;
    }
    nw_slots_update(slots);
    nw_slot next = first;
    for (nw_node node = 0; next < end; node++) {
        const nw_slot slot = slots->slot_of[node];
        if (region->places[node].reached != 0 && slot >= first && slot < end) {
            region->nodes[next++] = node;
        }
    }
    slots->aligned_count = end;
    slots->count = 0;
    slots->ends.count = 0;
    nw_slots_update(slots);
}

void nw_slots_free(nw_slots *slots) {
    nw_graph *graph = slots->region->graph;
    nw_free(graph->allocator, slots->ends.items);
    nw_free(graph->allocator, slots->weights.items);
    nw_scratch_give(graph, slots->slot_of);
    nw_scratch_give(graph, slots->opening);
    nw_scratch_give(graph, slots->out);
    nw_scratch_give(graph, graph->directed ? slots->in : NULL);
}
