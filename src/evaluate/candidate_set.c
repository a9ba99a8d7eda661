#include "evaluate/candidate_set.h"

#include "graph/memo.h"
#include "graph/scratch.h"

/* The number of nodes of each type, and at NW_ANY_TYPE of all. */
static const nw_memo_kind type_counts_memo = {(NW_ANY_TYPE + 1) * sizeof(uint32_t), NULL};

static bool is_candidate(const nw_candidate_set *set, nw_node node) {
    return (set->marks[node] & NW_EXCLUDED) == 0 && nw_is_of_type(set->graph, node, set->type);
}

nw_status nw_candidate_set_mark(nw_candidate_set *set, nw_node node, uint8_t mark) {
    if (set->marks[node] == 0) {
        NW_TRY(NW_RESERVE(set->graph->allocator, &set->marked, set->marked.count + 1));
        set->marked.items[set->marked.count++] = node;
    }
    set->marks[node] |= mark;
    return NW_OK;
}

static nw_status exclude(nw_candidate_set *set, nw_node node) {
    set->count -= is_candidate(set, node);
    return nw_candidate_set_mark(set, node, NW_EXCLUDED);
}

static nw_status exclude_query(nw_candidate_set *set, const nw_question *question) {
    const nw_arcs *out = &set->graph->out;
    for (uint32_t i = 0; i < question->source_count; i++) {
        NW_TRY(exclude(set, question->sources[i]));
        const nw_row row = out->rows[question->sources[i]];
        for (uint32_t arc = 0; question->exclude_neighbors && arc < row.count; arc++) {
            NW_TRY(exclude(set, out->ends[row.first + arc]));
        }
    }
    return NW_OK;
}

nw_status nw_candidate_set_init(nw_candidate_set *set, nw_graph *graph, const nw_question *question,
                                const nw_node *targets, uint32_t target_count) {
    *set = (nw_candidate_set){.graph = graph, .type = question->type};
    set->marks = nw_scratch_zeroed(graph, 1);
    uint32_t *type_counts = nw_memo(graph, &type_counts_memo);
    if (set->marks == NULL || type_counts == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (; type_counts[NW_ANY_TYPE] < graph->node_count; type_counts[NW_ANY_TYPE]++) {
        type_counts[nw_type_of(graph, type_counts[NW_ANY_TYPE])]++;
    }
    set->count = type_counts[question->type];
    NW_TRY(exclude_query(set, question));
    for (uint32_t i = 0; i < target_count; i++) {
        const nw_node node = targets[i];
        if (node != NW_NO_NODE && set->marks[node] == 0 && is_candidate(set, node)) {
            NW_TRY(nw_candidate_set_mark(set, node, NW_TARGET));
            set->targets++;
        }
    }
    return NW_OK;
}

nw_node nw_candidate_set_draw_target(const nw_candidate_set *set, nw_random *random) {
    /* The lowest of random keys, so that the order of the targets does not matter. */
    const uint64_t salt = nw_random_bits(random);
    uint64_t lowest = UINT64_MAX;
    nw_node drawn = NW_NO_NODE;
    for (size_t i = 0; i < set->marked.count; i++) {
        const nw_node node = set->marked.items[i];
        const uint64_t key = nw_random_bits(&(nw_random){salt + node});
        if (set->marks[node] == NW_TARGET && key <= lowest) {
            lowest = key;
            drawn = node;
        }
    }
    return drawn;
}

nw_node nw_candidate_set_draw_other(const nw_candidate_set *set, nw_random *random) {
    for (;;) {
        const nw_node node = nw_random_below(random, set->graph->node_count);
        if (set->marks[node] == 0 && is_candidate(set, node)) {
            return node;
        }
    }
}

void nw_candidate_set_free(nw_candidate_set *set) {
    if (set->graph == NULL) {
        return;
    }
    for (size_t i = 0; i < set->marked.count; i++) {
        set->marks[set->marked.items[i]] = 0;
    }
    nw_scratch_give(set->graph, set->marks);
    nw_free(set->graph->allocator, set->marked.items);
    *set = (nw_candidate_set){0};
}
