#include "read/edge_batch.h"

#include <math.h>
#include <string.h>

static nw_status add_prefixes(nw_edge_batch *batch, nw_text *ids, size_t count) {
    size_t total = 0;
    for (size_t at = 0; at < count; at++) {
        total += batch->prefixes[at % 2].length + ids[at].length;
    }
    NW_TRY(NW_RESERVE(batch->rows->allocator, &batch->prefixed_ids, total));
    char *next = batch->prefixed_ids.items;
    for (size_t at = 0; at < count; at++) {
        const nw_text prefix = batch->prefixes[at % 2];
        memcpy(next, prefix.bytes, prefix.length);
        memcpy(next + prefix.length, ids[at].bytes, ids[at].length);
        ids[at] = (nw_text){next, prefix.length + ids[at].length};
        next += ids[at].length;
    }
    return NW_OK;
}

/* For an id that was unknown when the batch began. An earlier edge may have brought it since. */
static nw_status add_node(nw_edge_batch *batch, size_t end, nw_text id, nw_node *node) {
    const nw_parsed_edge *edge = &batch->edges[end / 2];
    nw_names *names = batch->draft->names;
    const size_t known = names->starts.count;
    const nw_status status = nw_names_add(names, id, node);
    if (status == NW_BAD_INPUT) {
        batch->rows->line = edge->line;
        return nw_rows_refuse(batch->rows, NW_FAULT_BINARY, (nw_text){0});
    }
    NW_TRY(status);
    const bool is_new = names->starts.count > known;
    return batch->keeps_labels && is_new ? nw_draft_add_label(batch->draft, edge->labels[end % 2])
                                         : NW_OK;
}

nw_status nw_edge_batch_flush(nw_edge_batch *batch) {
    const size_t count = batch->count;
    batch->count = 0;
    nw_text ids[2 * NW_EDGE_BATCH];
    for (size_t end = 0; end < 2 * count; end++) {
        ids[end] = batch->edges[end / 2].ids[end % 2];
    }
    if (count == 0) {
        return NW_OK;
    }
    if (batch->prefixes[0].length > 0) {
        NW_TRY(add_prefixes(batch, ids, 2 * count));
    }
    nw_node nodes[2 * NW_EDGE_BATCH];
    nw_names_peek_all(batch->draft->names, ids, 2 * count, nodes);
    for (size_t end = 0; end < 2 * count; end++) {
        if (nodes[end] == NW_NO_NODE) {
            NW_TRY(add_node(batch, end, ids[end], &nodes[end]));
        }
    }
    for (size_t at = 0; at < count; at++) {
        const nw_parsed_edge *edge = &batch->edges[at];
        const nw_timed_edge ends = {nodes[2 * at], nodes[2 * at + 1], edge->time};
        NW_TRY(nw_draft_add(batch->draft, ends.source, ends.target, edge->weight, edge->two_way));
        if (!isnan(edge->time) && edge->weight > 0) {
            NW_TRY(nw_draft_add_time(batch->draft, ends));
        }
    }
    return NW_OK;
}

void nw_edge_batch_free(nw_edge_batch *batch) {
    nw_free(batch->rows->allocator, batch->prefixed_ids.items);
}
