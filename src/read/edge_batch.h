/* Edges that are parsed, and wait to have their ids looked up together. */
#ifndef NW_EDGE_BATCH_H
#define NW_EDGE_BATCH_H

#include "read/draft.h"
#include "read/rows.h"

enum { NW_EDGE_BATCH = NW_NAME_BATCH / 2 };

/* Its texts lie in the buffer of the rows, so they last until the next chunk. */
typedef struct {
    nw_text ids[2]; /* of the source and the target, as are the labels */
    nw_text labels[2];
    double weight;
    double time; /* or NaN */
    uint32_t line;
    bool two_way;
} nw_parsed_edge;

/* Set the first group of members, and leave the rest zero. */
typedef struct {
    nw_rows *rows;
    nw_draft *draft;
    const nw_text *prefixes; /* one before sources and one before targets; or both empty */
    bool keeps_labels;

    size_t count;
    nw_parsed_edge edges[NW_EDGE_BATCH];
    NW_ARRAY(char) prefixed_ids;
} nw_edge_batch;

/* Adds the waiting edges to the draft. After NW_BAD_INPUT, the rows have the fault and the line. */
nw_status nw_edge_batch_flush(nw_edge_batch *batch);

static inline nw_status nw_edge_batch_add(nw_edge_batch *batch, const nw_parsed_edge *edge) {
    batch->edges[batch->count++] = *edge;
    return batch->count == NW_EDGE_BATCH ? nw_edge_batch_flush(batch) : NW_OK;
}

void nw_edge_batch_free(nw_edge_batch *batch);

#endif
