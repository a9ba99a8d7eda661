/*
 * A compact numbering of a search's region: a node's slot is its place in `region.nodes`. The nodes
 * that a walk touches lie all over the graph's arrays, and it touches each many times. Kept by
 * slot, their state fits the processor's caches however large the graph is.
 */
#ifndef NW_SLOTS_H
#define NW_SLOTS_H

#include "search/region.h"

typedef uint32_t nw_slot;
#define NW_NO_SLOT UINT32_MAX

typedef struct {
    double strength;  /* a dead end counts as 1: its loop */
    uint32_t arcs[2]; /* out and in */
} nw_slot_row;

typedef struct {
    nw_region *region;
    nw_slot *slot_of;  /* by node; never cleared, as a stale entry fails the check below */
    nw_slot_row *rows; /* by slot */
    uint32_t count;
    uint32_t widest_row; /* the most arcs into or out of a node that has a slot */
} nw_slots;

/* Free it after a failure too. */
nw_status nw_slots_init(nw_slots *slots, nw_region *region);

/* Numbers the nodes that the region has reached since the last call. */
void nw_slots_update(nw_slots *slots);

/*
 * Puts the slots first .. end in the order of their nodes if they are much of the graph, whose own
 * numbering is then the better one. Nothing may be kept by slot meanwhile. O(nodes), if it does.
 */
void nw_slots_align(nw_slots *slots, nw_slot first, nw_slot end);

/* NW_NO_SLOT for a node that has none yet. */
static inline nw_slot nw_slots_find(const nw_slots *slots, nw_node node) {
    const nw_slot slot = slots->slot_of[node];
    return slot < slots->count && slots->region->nodes[slot] == node ? slot : NW_NO_SLOT;
}

static inline uint32_t nw_slot_arcs(const nw_slot_row *row, nw_direction direction) {
    return row->arcs[direction == NW_BACKWARD];
}

void nw_slots_free(nw_slots *slots);

#endif
