/*
 * Carries probability along arcs one step at a time, and leaves behind what is too thin to matter.
 *
 * A node holds a mass, and its level is mass / strength. Forward from q, the mass at v after t
 * steps is P^t(q,v). Backward from j, the level at v is P^t(v,j). Either way a node hands
 * level * weight to each arc, so one loop serves both. What arrives is a lower bound, and exact
 * when nothing was left behind.
 *
 * A second quantity rides along. Each node that goes on sends, as its cover, the highest level left
 * behind at that step. Error bounds assume that every node was left with that much; the cover that
 * arrives at a node is the part of that assumption known to be false.
 *
 * A step is nw_spread_move, then a look at what arrived, then nw_spread_sift.
 */
#ifndef NW_SPREAD_H
#define NW_SPREAD_H

#include "walk/slots.h"
#include "walk/walk.h"

typedef double nw_cargo __attribute__((vector_size(16), aligned(8)));
enum { NW_MASS, NW_COVER }; /* its lanes */

/* What one sift left behind. */
typedef struct {
    double level;  /* the highest */
    double mass;   /* the sum of mass */
    double energy; /* the sum of mass * level, from a sift without credit */
} nw_leftover;

/* Closeness gathered so far at a node, on the way from the query and on the way to it. */
typedef struct {
    double from;
    double to;
} nw_tally;

/* A sift adds mass * per_mass to each node's `from`, and level * per_level to its `to`. */
typedef struct {
    nw_tally *tallies; /* by slot */
    double per_mass;
    double per_level;
} nw_credit;

typedef struct {
    const nw_walk *walk;
    nw_slots slots; /* the query's nodes have the first */
    nw_direction direction;
    uint32_t step; /* moves made */

    nw_cargo *cargo; /* by slot: what the last move brought; zero after the sift */
    nw_slot *front;  /* the slots that have some */
    uint32_t front_count;

    nw_slot *movers;  /* those that the sift let go on, */
    nw_cargo *levels; /* with their levels */
    uint32_t mover_count;
    uint64_t mover_arcs;

    double left_level; /* the highest that the last sift left */
    double pooled;     /* what a merged query held at the last step */
} nw_spread;

/* A dead end counts as strength 1: its loop. */
static inline double nw_spread_strength(const nw_graph *graph, nw_node node) {
    const double strength = graph->out.rows[node].strength;
    return strength > 0 ? strength : 1;
}

static inline double nw_spread_level(const nw_spread *spread, nw_slot slot) {
    return spread->cargo[slot][NW_MASS] / spread->slots.sites[slot].strength;
}

/* Free it after a failure too. */
nw_status nw_spread_init(nw_spread *spread, const nw_walk *walk);

/* Forward with mass 1 on the query, or backward with level 1 on each of its nodes. */
void nw_spread_from_query(nw_spread *spread, nw_direction direction);

/* Backward, with level 1 on a node of the region. */
void nw_spread_toward(nw_spread *spread, nw_node node);

/* O(arcs of the movers), which it opens in the search's region. */
void nw_spread_move(nw_spread *spread);

/* Takes away what arrived at the node, so that only first visits count. Returns its level. */
double nw_spread_absorb(nw_spread *spread, nw_node node);
void nw_spread_absorb_query(nw_spread *spread);

/* Shares what arrived at a merged query among its nodes. Does nothing to a single node. */
void nw_spread_pool(nw_spread *spread);

/* Lets the nodes at or above `threshold` in level go on. `credit` may be NULL. */
nw_leftover nw_spread_sift(nw_spread *spread, double threshold, const nw_credit *credit);

static inline bool nw_spread_has_ended(const nw_spread *spread, uint32_t last_step) {
    return spread->step >= last_step || (spread->mover_count == 0 && spread->pooled == 0);
}

/* Accepts one that is all zeros. */
void nw_spread_free(nw_spread *spread);

#endif
