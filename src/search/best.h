/* Keeps the `limit` entries of highest estimate out of a stream. O(log limit) for each it takes. */
#ifndef NW_BEST_H
#define NW_BEST_H

#include "base/array.h"
#include "search/bounds.h"

typedef NW_ARRAY(nw_entry) nw_entries;

typedef struct {
    const nw_allocator *allocator;
    nw_entries kept; /* a heap with the worst on top, until nw_best_sort */
    size_t limit;
    double rest;      /* the highest upper bound among the entries turned away */
    nw_status status; /* offers do not fail one by one: check this after the last */
} nw_best;

/* Empties it and keeps its memory. The first time, `best` must be all zeros. */
void nw_best_reset(nw_best *best, const nw_allocator *allocator, size_t limit);

void nw_best_offer(nw_best *best, nw_node node, nw_bounds bounds);

/* The estimate that an entry must reach to be kept: 0 while there is room. */
static inline double nw_best_cutoff(const nw_best *best) {
    return best->kept.count < best->limit ? 0 : best->kept.items[0].bounds.estimate;
}

/* Orders `kept` best first, ties by node. No offer may follow until a reset. */
void nw_best_sort(nw_best *best);

void nw_best_free(nw_best *best);

#endif
