#include "walk/slots.h"

#include "graph/scratch.h"

nw_status nw_slots_init(nw_slots *slots, nw_region *region) {
    *slots = (nw_slots){.region = region};
    slots->slot_of = nw_scratch_list(region->graph, sizeof(nw_slot));
    slots->rows = nw_scratch_list(region->graph, sizeof(nw_slot_row));
    return slots->slot_of != NULL && slots->rows != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

void nw_slots_update(nw_slots *slots) {
    const nw_region region = *slots->region;
    const nw_row *out = region.graph->out.rows;
    const nw_row *in = region.graph->in.rows;
    uint32_t widest = slots->widest_row;
    for (nw_slot slot = slots->count; slot < region.count; slot++) {
        const nw_node node = region.nodes[slot];
        const double strength = out[node].strength;
        slots->rows[slot] =
            (nw_slot_row){strength > 0 ? strength : 1, {out[node].count, in[node].count}};
        slots->slot_of[node] = slot;
        widest = out[node].count > widest ? out[node].count : widest;
        widest = in[node].count > widest ? in[node].count : widest;
    }
    slots->widest_row = widest;
    slots->count = region.count;
}

void nw_slots_align(nw_slots *slots, nw_slot first, nw_slot end) {
    nw_region *region = slots->region;
    if (nw_is_small(region->graph) || end < region->graph->node_count / 8) {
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
    slots->count = first;
    nw_slots_update(slots);
}

void nw_slots_free(nw_slots *slots) {
    nw_scratch_give(slots->region->graph, slots->slot_of);
    nw_scratch_give(slots->region->graph, slots->rows);
}
