/* Truncated times for runs of nodes, for wasm/binding/block.ts. */
#include "walk/block/block.h"
#include "export.h"

bool NW_EXPORT(block_suits)(const nw_graph *graph, uint32_t horizon, double tolerance) {
    return nw_block_suits(graph, horizon, tolerance);
}

/* Every method of a truncated time has the directions of its walks as its variant. */
nw_status NW_EXPORT(block_start)(nw_graph *graph, const nw_method *method,
                                 const nw_question *question, nw_node first, uint32_t count,
                                 const float *return_times, nw_block **started) {
    const nw_block_task task = {method->variant, *question, first, count, return_times};
    return nw_block_start(graph, &task, started);
}

nw_status NW_EXPORT(block_advance)(nw_block *block) {
    return nw_block_advance(block);
}

void NW_EXPORT(block_free)(nw_block *block) {
    nw_block_free(block);
}
