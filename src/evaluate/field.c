#include "evaluate/field.h"

#include "graph/memo.h"
#include "graph/scratch.h"

/* The number of nodes of each type, and at NW_ANY_TYPE of all. */
static const nw_memo_kind census_memo = {(NW_ANY_TYPE + 1) * sizeof(uint32_t), NULL};

static uint32_t type_of(const nw_graph *graph, nw_node node) {
    return graph->types != NULL ? graph->types[node] : 0;
}

static bool is_candidate(const nw_field *field, nw_node node) {
    return (field->marks[node] & NW_BARRED) == 0 && nw_is_of_type(field->graph, node, field->type);
}

nw_status nw_field_mark(nw_field *field, nw_node node, uint8_t mark) {
    if (field->marks[node] == 0) {
        NW_TRY(NW_RESERVE(field->graph->allocator, &field->marked, field->marked.count + 1));
        field->marked.items[field->marked.count++] = node;
    }
    field->marks[node] |= mark;
    return NW_OK;
}

static nw_status bar(nw_field *field, nw_node node) {
    field->candidates -= is_candidate(field, node);
    return nw_field_mark(field, node, NW_BARRED);
}

static nw_status bar_query(nw_field *field, const nw_question *question) {
    const nw_arcs *out = &field->graph->out;
    for (uint32_t i = 0; i < question->source_count; i++) {
        NW_TRY(bar(field, question->sources[i]));
        const nw_row row = out->rows[question->sources[i]];
        for (uint32_t arc = 0; question->exclude_neighbors && arc < row.count; arc++) {
            NW_TRY(bar(field, out->ends[row.first + arc]));
        }
    }
    return NW_OK;
}

nw_status nw_field_init(nw_field *field, nw_graph *graph, const nw_question *question,
                        const nw_node *targets, uint32_t target_count) {
    *field = (nw_field){.graph = graph, .type = question->type};
    field->marks = nw_scratch_zeroed(graph, 1);
    uint32_t *census = nw_memo(graph, &census_memo);
    if (field->marks == NULL || census == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (; census[NW_ANY_TYPE] < graph->node_count; census[NW_ANY_TYPE]++) {
        census[type_of(graph, census[NW_ANY_TYPE])]++;
    }
    field->candidates = census[question->type];
    NW_TRY(bar_query(field, question));
    for (uint32_t i = 0; i < target_count; i++) {
        const nw_node node = targets[i];
        if (node != NW_NO_NODE && field->marks[node] == 0 && is_candidate(field, node)) {
            NW_TRY(nw_field_mark(field, node, NW_TARGET));
            field->targets++;
        }
    }
    return NW_OK;
}

nw_node nw_field_draw_target(const nw_field *field, nw_random *random) {
    /* The lowest of random keys, so that the order of the targets does not matter. */
    const uint64_t salt = nw_random_bits(random);
    uint64_t lowest = UINT64_MAX;
    nw_node drawn = NW_NO_NODE;
    for (size_t i = 0; i < field->marked.count; i++) {
        const nw_node node = field->marked.items[i];
        const uint64_t key = nw_random_bits(&(nw_random){salt + node});
        if (field->marks[node] == NW_TARGET && key <= lowest) {
            lowest = key;
            drawn = node;
        }
    }
    return drawn;
}

nw_node nw_field_draw_other(const nw_field *field, nw_random *random) {
    for (;;) {
        const nw_node node = nw_random_below(random, field->graph->node_count);
        if (field->marks[node] == 0 && is_candidate(field, node)) {
            return node;
        }
    }
}

void nw_field_free(nw_field *field) {
    if (field->graph == NULL) {
        return;
    }
    for (size_t i = 0; i < field->marked.count; i++) {
        field->marks[field->marked.items[i]] = 0;
    }
    nw_scratch_give(field->graph, field->marks);
    nw_free(field->graph->allocator, field->marked.items);
    *field = (nw_field){0};
}
