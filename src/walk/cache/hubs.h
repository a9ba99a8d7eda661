/*
 * Times to the strongest nodes, kept between queries (Lemma 3.10), after section 8.1.1 of Sarkar.
 *
 * A pass's error at a node is in proportion to its strength, so a few hubs anywhere in the graph
 * force every query to prune far less than its own neighbours need. With a hub's column of
 * times at hand, a query looks the hub up instead. Columns are added a batch at a time, each once
 * queries have spent as much as it costs, up to a fixed budget of memory.
 */
#ifndef NW_HUBS_H
#define NW_HUBS_H

#include "walk/cache/columns.h"

enum { NW_MOST_HUBS = 8 * NW_HUB_BATCH };

/* What the table says for one query. It is a copy, so other searches may change the table. */
typedef struct {
    double max_other_inflow; /* every node with more inflow (pass.h) than this is one of `known` */
    uint32_t count;
    nw_entry known[NW_MOST_HUBS]; /* closeness from the query */

    const nw_walk *walk;
    struct nw_hub_table *table; /* NULL if the search has no use for one */
    nw_columns batch;           /* the one that this search is adding, if any */
    uint32_t batch_starts;
    uint64_t own_work;
} nw_hubs;

/* Free it after a failure too. If it is then busy, step it until it is not. */
nw_status nw_hubs_init(nw_hubs *hubs, const nw_walk *walk);

static inline bool nw_hubs_are_busy(const nw_hubs *hubs) {
    return hubs->batch.now != NULL;
}

/* One pass over the graph. */
nw_status nw_hubs_step(nw_hubs *hubs);

/* Bounds on the closeness from the query of a node stronger than `max_other_inflow`, narrowed. */
nw_bounds nw_hubs_narrow(const nw_hubs *hubs, nw_node node, nw_bounds from);

/* Counts the search's work toward the next batch. Accepts one that is all zeros. */
void nw_hubs_free(nw_hubs *hubs);

#endif
