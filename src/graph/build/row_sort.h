/* Sorting for the builder. Rows are short and many, so no branch depends on an end. */
#ifndef NW_ROW_SORT_H
#define NW_ROW_SORT_H

#include "graph/graph.h"

/* The middle step of a counting sort: lays the runs end to end from `start`. Gives their end. */
static inline uint32_t nw_sizes_to_starts(uint32_t *runs, size_t count, uint32_t start) {
    for (size_t run = 0; run < count; run++) {
        const uint32_t size = runs[run];
        runs[run] = start;
        start += size;
    }
    return start;
}

/* Ends, and the weights that move with them or NULL. */
typedef struct {
    nw_node *ends;
    double *weights;
} nw_run;

/* Sorts by end, and equal ends keep their order. True if there are any. `spare` is as long. */
bool nw_sort_row(nw_run row, uint32_t count, nw_run spare);

#endif
