/* The fast path of the reader, for the rows that large files are made of: two plain integers. */
#ifndef NW_INTEGERS_H
#define NW_INTEGERS_H

#include "read/draft.h"
#include "read/rows.h"

/*
 * Adds rows such as "12 345" to an unweighted draft, and counts them in `edges`. Stops before the
 * first row of any other shape, and leaves it to nw_rows_next.
 */
nw_status nw_read_integer_pairs(nw_rows *rows, nw_draft *draft, uint32_t *edges);

#endif
