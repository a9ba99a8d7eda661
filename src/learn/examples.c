#include "learn/examples.h"

#include "base/numbers.h"

static bool has_target(const nw_split *split, nw_node node, uint32_t type) {
    const nw_row row = split->held->out.rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node target = split->numbers[split->held->out.ends[arc]];
        if (target != NW_NO_NODE && nw_is_of_type(split->training, target, type)) {
            return true;
        }
    }
    return false;
}

/* Adds the shortlisted nodes that are targets, or those that are not. Returns how many. */
static uint32_t add_rows(nw_examples *examples, const nw_extractor *extractor,
                         const nw_split *split, bool targets) {
    const nw_node query = split->originals[extractor->vectors.items[0].node];
    const size_t before = examples->rows.count;
    for (size_t i = 0; i < extractor->vectors.count; i++) {
        const nw_feature_vector *vector = &extractor->vectors.items[i];
        if (vector->role != NW_SHORTLISTED) {
            continue;
        }
        const uint32_t arc = nw_arcs_find(&split->held->out, query, split->originals[vector->node]);
        if ((arc != UINT32_MAX) == targets) {
            nw_feature_logs(vector, examples->rows.items[examples->rows.count++].logs);
        }
    }
    return (uint32_t)(examples->rows.count - before);
}

nw_status nw_examples_add(nw_examples *examples, nw_extractor *extractor, const nw_split *split,
                          nw_node node, uint32_t type) {
    if (!has_target(split, node, type)) {
        return NW_OK;
    }
    const nw_graph *graph = extractor->graph;
    const nw_node query = split->numbers[node];
    NW_TRY(nw_extractor_run(extractor, query));
    NW_TRY(nw_shortlist(extractor, type));
    NW_TRY(NW_RESERVE(graph->allocator, &examples->list, examples->list.count + 1));
    NW_TRY(NW_RESERVE(graph->allocator, &examples->rows, examples->rows.count + NW_SHORTLIST));

    nw_example example = {.first = examples->rows.count};
    example.targets = add_rows(examples, extractor, split, true);
    if (example.targets > 0) {
        example.rows = example.targets + add_rows(examples, extractor, split, false);
        /* Recall is a mean over nodes, so a link counts for less at one with many to find. */
        example.weight = 1 / (1 + 0.4F * (float)graph->out.rows[query].count);
        examples->list.items[examples->list.count++] = example;
    }
    return NW_OK;
}

static double chance_of_top_10(const nw_example_row *rows, uint32_t count, uint32_t target,
                               nw_feature feature) {
    double ahead = 0;
    double tied = 0;
    for (uint32_t row = 0; row < count; row++) {
        ahead += rows[row].logs[feature] > rows[target].logs[feature];
        tied += rows[row].logs[feature] == rows[target].logs[feature];
    }
    /* A target that the feature misses ties with the whole graph, not just with the shortlist. */
    return rows[target].logs[feature] > 0 ? nw_clamp((10 - ahead) / tied, 0, 1) : 0;
}

double nw_examples_recall(const nw_examples *examples, nw_feature feature) {
    double found = 0;
    double total = 0;
    for (size_t i = 0; i < examples->list.count; i++) {
        const nw_example example = examples->list.items[i];
        const nw_example_row *rows = examples->rows.items + example.first;
        for (uint32_t target = 0; target < example.targets; target++) {
            found += example.weight * chance_of_top_10(rows, example.rows, target, feature);
            total += example.weight;
        }
    }
    return total > 0 ? found / total : 0;
}

void nw_examples_free(nw_examples *examples, const nw_allocator *allocator) {
    nw_free(allocator, examples->list.items);
    nw_free(allocator, examples->rows.items);
    *examples = (nw_examples){0};
}
