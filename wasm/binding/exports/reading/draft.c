/* A graph that is being read, for wasm/binding/reading/draft.ts. */
#include "../export.h"
#include "read/cells/date.h"
#include "read/cells/weight.h"
#include "read/edge_list.h"

#include <math.h>
#include <string.h>

static nw_text text_of(const char *string) {
    return (nw_text){string, strlen(string)};
}

nw_draft *NW_EXPORT(draft_new)(nw_names *names, nw_timeline *timeline) {
    nw_draft *draft = nw_alloc(names->allocator, 1, sizeof *draft);
    if (draft != NULL) {
        *draft = (nw_draft){.names = names, .timeline = timeline};
    }
    return draft;
}

/* `texts` holds the reader's texts in their order, each ended by NUL. */
nw_status NW_EXPORT(draft_read)(nw_draft *draft, nw_rows *rows, const nw_layout *layout,
                                nw_findings *findings, const char *texts) {
    nw_edge_reader reader = {.layout = *layout, .findings = *findings};
    nw_text *const members[] = {&reader.prefixes[0], &reader.prefixes[1], &reader.weight_key,
                                &reader.time_key,    &reader.missing,     &reader.directed,
                                &reader.undirected};
    for (size_t at = 0; at < sizeof members / sizeof members[0]; at++) {
        *members[at] = text_of(texts);
        texts += members[at]->length + 1;
    }
    const nw_status status = nw_read_edges(&reader, rows, draft);
    *findings = reader.findings;
    return status;
}

void NW_EXPORT(draft_labels)(const nw_draft *draft, nw_text *labels) {
    *labels = (nw_text){draft->labels.items, draft->labels.count};
}

/* NaN if the text is no time. */
double NW_EXPORT(time_parse)(const char *text, bool day_first) {
    double time = 0;
    return nw_time_parse(text_of(text), '.', day_first, &time) ? time : NAN;
}

nw_fault NW_EXPORT(weight_check)(double weight) {
    return nw_weight_check(weight);
}

/* `ends` holds the source and then the target of each edge. */
nw_status NW_EXPORT(draft_add)(nw_draft *draft, size_t count, const nw_node *ends,
                               const double *weights, bool two_way) {
    for (size_t edge = 0; edge < count; edge++) {
        NW_TRY(nw_draft_add(draft, ends[2 * edge], ends[2 * edge + 1], weights[edge], two_way));
    }
    return NW_OK;
}

/* `times` holds a text for each edge, each ended by NUL. Those that are no times are skipped. */
nw_status NW_EXPORT(draft_date)(nw_draft *draft, size_t count, const nw_node *ends,
                                const char *times, bool day_first) {
    for (size_t at = 0; at < count; at++, times += strlen(times) + 1) {
        nw_timed_edge edge = {ends[2 * at], ends[2 * at + 1], 0};
        if (nw_time_parse(text_of(times), '.', day_first, &edge.time)) {
            NW_TRY(nw_draft_add_time(draft, edge));
        }
    }
    return NW_OK;
}

/* If there is no such room, the edges that do come may still fit. */
void NW_EXPORT(draft_expect)(nw_draft *draft, double factor) {
    const double more = (double)draft->sources.count * (factor - 1);
    if (more > 0 && more < INT32_MAX) {
        (void)nw_draft_reserve(draft, (size_t)more);
    }
}

nw_status NW_EXPORT(draft_weigh)(nw_draft *draft) {
    return nw_draft_keep_weights(draft);
}

nw_status NW_EXPORT(draft_finish)(nw_draft *draft, nw_orientation direction, bool distances,
                                  double min_weight, nw_graph **graph, nw_merges *merges) {
    draft->distances = distances;
    draft->min_weight = min_weight;
    const nw_status status = nw_draft_finish(draft, direction, graph, merges);
    nw_draft_free(draft);
    nw_free(draft->names->allocator, draft);
    return status;
}
