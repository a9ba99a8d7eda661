/* Truncated times for runs of nodes, for wasm/binding/block.ts. */
#include "walk/block/block.h"
#include "export.h"

/* In the order in which wasm/binding/block.ts lists them. */
typedef struct {
    double ways;
    double first;
    double count;
    double horizon;
    double tolerance;
    double k;
    double within;
    double type;
    double exclude_neighbors;
} block_settings;

_Static_assert(sizeof(nw_block_row) == 2 * sizeof(double), "JavaScript reads rows in place");

bool NW_EXPORT(block_suits)(const nw_graph *graph, uint32_t horizon, double tolerance) {
    return nw_block_suits(graph, horizon, tolerance);
}

nw_status NW_EXPORT(block_start)(nw_graph *graph, const block_settings *given, const float *worths,
                                 nw_block **started) {
    const nw_block_task task = {
        .ways = (unsigned)given->ways,
        .question = {.horizon = (uint32_t)given->horizon,
                     .tolerance = given->tolerance,
                     .k = (uint32_t)given->k,
                     .within = given->within,
                     .type = given->type < 0 ? NW_ANY_TYPE : (uint32_t)given->type,
                     .exclude_neighbors = given->exclude_neighbors != 0},
        .first = (nw_node)given->first,
        .count = (uint32_t)given->count,
        .worths = worths,
    };
    return nw_block_start(graph, &task, started);
}

nw_status NW_EXPORT(block_advance)(nw_block *block) {
    return nw_block_advance(block);
}

uint32_t NW_EXPORT(block_done)(const nw_block *block) {
    return block->done;
}

const float *NW_EXPORT(block_worths)(const nw_block *block) {
    return block->worths;
}

const nw_block_row *NW_EXPORT(block_rows)(const nw_block *block) {
    return block->rows;
}

const nw_entry *NW_EXPORT(block_results)(const nw_block *block) {
    return block->results.items;
}

void NW_EXPORT(block_free)(nw_block *block) {
    nw_block_free(block);
}
