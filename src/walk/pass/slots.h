/*
 * A compact copy of a search's region: a node's slot is its index there. The nodes that a walk
 * touches lie all over the graph's arrays, and it touches each many times. Kept by slot, their
 * state and their arcs fit the processor's caches however large the graph is.
 */
#ifndef NW_SLOTS_H
#define NW_SLOTS_H

#include "search/region.h"

typedef uint32_t nw_slot;

/* A node's arcs in one direction. */
typedef struct {
    double strength; /* always of the arcs out; a dead end counts as 1, for its loop */
    uint32_t first;  /* in `ends` and `weights` once it is copied; until then in the graph's */
    unsigned count : 31;
    unsigned is_copied : 1;
} nw_slot_row;

typedef struct {
    nw_region *region;
    const nw_allocator *allocator;
    nw_slot_row *out; /* by slot */
    nw_slot_row *in;  /* undirected, the very same array */
    NW_ARRAY(nw_slot) ends;
    NW_ARRAY(double) weights; /* empty on an unweighted graph */
    nw_slot *opening;         /* the rows that nw_slots_open is copying */
    uint32_t count;
    uint32_t widest_row; /* the most arcs into or out of a node that has a slot */
} nw_slots;

nw_status nw_slots_init(nw_slots *slots, nw_region *region, nw_arena *arena);

/* Gives slots to the nodes that the region has reached since the last call. */
void nw_slots_update(nw_slots *slots);

/* Opens the nodes in the region, and copies those of their rows that are not copied yet. */
nw_status nw_slots_open(nw_slots *slots, const nw_slot *list, uint32_t count,
                        nw_direction direction);

/* For a node that the region has reached. */
static inline nw_slot nw_slot_of(const nw_slots *slots, nw_node node) {
    return slots->region->places[node].index;
}

static inline nw_slot_row *nw_slots_rows(const nw_slots *slots, nw_direction direction) {
    return direction == NW_FORWARD ? slots->out : slots->in;
}

#endif
