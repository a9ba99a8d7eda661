/* Splits and trials, for wasm/binding/evaluate/. */
#include "evaluate/latest.h"
#include "evaluate/split.h"
#include "evaluate/trial.h"
#include "export.h"
#include "graph/build/builder.h"

/* `ends` has room for a source of each row of the timeline, and then for a target of each. */
nw_status NW_EXPORT(edges_latest)(const nw_graph *graph, const nw_timeline *timeline, double share,
                                  nw_node *ends, uint32_t *count) {
    return nw_latest_edges(graph, timeline, share, ends, ends + timeline->count, count);
}

/* Holds out a share of the edges, and the `count` that are listed. */
nw_status NW_EXPORT(split_init)(nw_split *split, const nw_graph *whole, const nw_names *names,
                                double seed, double share, const nw_node *sources,
                                const nw_node *targets, size_t count) {
    const nw_edge_list listed = {whole->node_count, count, sources, targets, NULL, whole->directed};
    nw_graph *chosen = NULL;
    if (count > 0) {
        NW_TRY(nw_graph_from_edges(whole->allocator, &listed, &chosen));
    }
    const nw_hold_out hold_out = {names, (uint64_t)seed, share, chosen};
    const nw_status status = nw_split_init(split, whole, &hold_out);
    nw_graph_free(chosen);
    return status;
}

const nw_node *NW_EXPORT(split_held_ends)(const nw_split *split, nw_node node) {
    return split->held->out.ends + split->held->out.rows[node].first;
}

nw_node NW_EXPORT(split_number)(const nw_split *split, nw_node node) {
    return split->numbers[node];
}

nw_node NW_EXPORT(split_original)(const nw_split *split, nw_node number) {
    return split->originals[number];
}

nw_node NW_EXPORT(split_shuffled)(const nw_split *split, uint32_t index) {
    return split->shuffled[index];
}

void NW_EXPORT(split_free)(nw_split *split) {
    nw_split_free(split, &nw_system_allocator);
    nw_free(&nw_system_allocator, split);
}

nw_status NW_EXPORT(trial_start)(nw_trial *trial, const nw_search *search, const nw_method *ranking,
                                 const nw_method *pair, const nw_node *targets,
                                 uint32_t target_count, uint32_t auc_pairs) {
    const nw_trial_plan plan = {ranking, pair, targets, target_count, auc_pairs};
    return nw_trial_start(trial, search, &plan);
}

nw_status NW_EXPORT(trial_advance)(nw_trial *trial, uint32_t budget) {
    return nw_trial_advance(trial, budget);
}

void NW_EXPORT(trial_free)(nw_trial *trial) {
    nw_trial_free(trial);
    nw_free(&nw_system_allocator, trial);
}
