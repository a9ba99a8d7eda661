/* WebAssembly has no prefetch. Reading ahead in a loop of its own overlaps the misses as well. */
#ifndef NW_PREFETCH_H
#define NW_PREFETCH_H

#include "graph/graph.h"

enum { NW_PREFETCH_BATCH = 32 };

/* Keeps the compiler from dropping the reads that made this sum. */
static inline void nw_keep_reads(uint32_t sum) {
    const volatile uint32_t unused = sum;
    (void)unused;
}

/* Brings the nodes' rows, and both ends of each one's arcs, into the cache. */
static inline void nw_prefetch_rows(const nw_arcs *arcs, const nw_node *nodes, uint32_t count) {
    uint32_t sum = 0;
    for (uint32_t i = 0; i < count; i++) {
        sum += arcs->rows[nodes[i]].count;
    }
    for (uint32_t i = 0; i < count; i++) {
        const nw_row row = arcs->rows[nodes[i]];
        sum += row.count > 0 ? arcs->ends[row.first] + arcs->ends[row.first + row.count - 1] : 0;
    }
    nw_keep_reads(sum);
}

#endif
