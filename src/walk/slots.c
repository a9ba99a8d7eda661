#include "walk/slots.h"

#include "graph/scratch.h"

#include <string.h>

nw_status nw_slots_init(nw_slots *slots, nw_region *region) {
    nw_graph *graph = region->graph;
    *slots = (nw_slots){.region = region};
    slots->slot_of = nw_scratch_list(graph, sizeof(nw_slot));
    slots->out = nw_scratch_list(graph, sizeof(nw_slot_row));
    slots->in = graph->directed ? nw_scratch_list(graph, sizeof(nw_slot_row)) : slots->out;
    return slots->slot_of && slots->out && slots->in ? NW_OK : NW_OUT_OF_MEMORY;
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

/* Appends the node's row, with its ends still as nodes. */
static nw_status copy_row(nw_slots *slots, const nw_arcs *arcs, nw_node node) {
    const nw_allocator *allocator = slots->region->graph->allocator;
    const nw_row row = arcs->rows[node];
    const size_t first = slots->ends.count;
    if (first + row.count >= NW_NOT_COPIED) {
        return NW_TOO_LARGE;
    }
    NW_TRY(NW_RESERVE(allocator, &slots->ends, first + row.count + 1));
    for (uint32_t i = 0; i < row.count; i++) {
        slots->ends.items[first + i] = arcs->ends[row.first + i];
    }
    if (arcs->weights != NULL) {
        NW_TRY(NW_RESERVE(allocator, &slots->weights, first + row.count + 1));
        memcpy(slots->weights.items + first, arcs->weights + row.first, row.count * sizeof(double));
    }
    slots->ends.count += row.count;
    return NW_OK;
}

/* Each loop does one kind of scattered read, so that the processor can overlap its misses. */
nw_status nw_slots_open(nw_slots *slots, const nw_slot *list, uint32_t count,
                        nw_direction direction) {
    nw_region *region = slots->region;
    const nw_arcs *arcs = nw_arcs_toward(region->graph, direction);
    nw_slot_row *rows = nw_slots_rows(slots, direction);
    const size_t known = slots->ends.count;
    for (uint32_t i = 0; i < count; i++) {
        if (rows[list[i]].first == NW_NOT_COPIED) {
            rows[list[i]].first = (uint32_t)slots->ends.count;
            NW_TRY(copy_row(slots, arcs, region->nodes[list[i]]));
        }
    }
    for (uint32_t i = 0; i < count && slots->ends.count > known; i++) {
        if (rows[list[i]].first >= known) {
            nw_region_open(region, region->nodes[list[i]], direction);
        }
    }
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
    nw_scratch_give(graph, slots->out);
    nw_scratch_give(graph, graph->directed ? slots->in : NULL);
}
