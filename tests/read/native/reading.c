#include "reading.h"

#include "base/random.h"

#include <math.h>

static uint32_t choose(uint32_t *settings, uint32_t choices) {
    const uint32_t choice = *settings % choices;
    *settings /= choices;
    return choice;
}

input input_of(const char *bytes, size_t length, uint32_t settings) {
    input given = {.text = {bytes, length},
                   .reader = {.weight_key = {"weight", 6},
                              .time_key = {"t", 1},
                              .missing = {"NA\nx\n", 5},
                              .directed = {"directed\n", 9},
                              .undirected = {"undirected\n", 11}}};
    nw_layout *layout = &given.reader.layout;
    *layout = (nw_layout){.target = 1, .width = 3, .first_line = 1};
    given.rows.separator = " ,\t;"[choose(&settings, 4)];
    layout->weight = choose(&settings, 2) ? 2 : NW_NO_COLUMN;
    given.direction = (nw_orientation)choose(&settings, 3);
    layout->time = choose(&settings, 3) == 1 ? 2 : NW_NO_COLUMN;
    given.rows.skipped_lines = choose(&settings, 2);
    if (choose(&settings, 3) == 1) {
        given.reader.prefixes[0] = (nw_text){"l:", 2};
        given.reader.prefixes[1] = (nw_text){"r:", 2};
    }
    layout->split = choose(&settings, 2) ? ':' : '\0';
    layout->keeps_labels = choose(&settings, 2);
    layout->source_label = 2;
    layout->target_label = 3;
    layout->skips_all_gaps = choose(&settings, 2);
    given.distances = choose(&settings, 2);
    given.min_weight = 2 * choose(&settings, 2);
    layout->skips_gaps = !choose(&settings, 2);
    layout->allows_negatives = choose(&settings, 2);
    layout->drops_negatives = choose(&settings, 2);
    layout->has_thousands = choose(&settings, 2);
    layout->day_first = choose(&settings, 2);
    given.rows.dictionaries = choose(&settings, 2);
    layout->decimal_mark = choose(&settings, 2) ? ',' : '.';
    layout->direction = choose(&settings, 3) == 1 ? 3 : NW_NO_COLUMN;
    return given;
}

static uint64_t bits_of(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static void fold(outcome *result, uint64_t value) {
    result->digest = nw_random_bits(&(nw_random){result->digest ^ value});
}

/* There is one label for each node, or none at all. */
static void fold_labels(outcome *result, const nw_draft *draft) {
    size_t count = 0;
    for (size_t at = 0; at < draft->labels.count; at++) {
        fold(result, (unsigned char)draft->labels.items[at]);
        count += draft->labels.items[at] == '\0';
    }
    CHECK(count == 0 || count == draft->names->starts.count);
}

static void fold_graph(outcome *result, const nw_graph *graph, const nw_names *names,
                       double min_weight) {
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_text id = nw_name_of(names, node);
        CHECK(nw_names_find(names, id) == node);
        for (size_t at = 0; at <= id.length; at++) {
            fold(result, (unsigned char)id.bytes[at]);
        }
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double weight = nw_arc_weight(&graph->out, arc);
            CHECK(weight > 0 && weight >= min_weight && isfinite(weight));
            fold(result, graph->out.ends[arc] ^ bits_of(weight));
        }
    }
}

/* Each timed edge is an edge of the graph, whatever numbers its nodes were given. */
static void fold_timeline(outcome *result, const nw_timeline *timeline, const nw_graph *graph) {
    for (size_t at = 0; at < timeline->count; at++) {
        const nw_timed_edge edge = timeline->items[at];
        const nw_row row = graph->out.rows[edge.source];
        bool found = false;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            found |= graph->out.ends[arc] == edge.target;
        }
        CHECK(found && isfinite(edge.time));
        fold(result, bits_of(edge.time));
    }
}

outcome read_input(const nw_allocator *allocator, const input *given, size_t chunk) {
    nw_names names = {.allocator = allocator};
    nw_timeline timeline = {0};
    nw_dropped dropped = {0};
    nw_draft draft = {.names = &names,
                      .timeline = &timeline,
                      .dropped = &dropped,
                      .distances = given->distances,
                      .min_weight = given->min_weight};
    nw_rows rows = given->rows;
    rows.allocator = allocator;
    const nw_text text = given->text;
    nw_edge_reader reader = given->reader;
    outcome result = {NW_OK, 0};
    for (size_t at = 0; result.status == NW_OK && !rows.ended; at += chunk) {
        const bool last = at + chunk >= text.length;
        result.status = nw_rows_feed(&rows, text.bytes + at, last ? text.length - at : chunk, last);
        if (result.status == NW_OK) {
            result.status = nw_read_edges(&reader, &rows, &draft);
        }
    }
    const nw_findings *found = &reader.findings;
    const nw_occurrences tallies[] = {{rows.fault, rows.fault ? rows.line : 0},
                                      found->edges,
                                      found->zero_weights,
                                      found->missing_weights,
                                      found->missing_times,
                                      found->wide_rows,
                                      found->negative_weights,
                                      found->incomplete_rows,
                                      found->marked_rows,
                                      found->directed_rows,
                                      rows.comments};
    const size_t settled = result.status == NW_OK ? sizeof tallies / sizeof *tallies : 1;
    for (size_t at = 0; at < settled; at++) {
        fold(&result, (uint64_t)tallies[at].count << 32 | tallies[at].line);
    }
    nw_graph *graph = NULL;
    nw_merges merges;
    if (result.status == NW_OK) {
        fold_labels(&result, &draft);
        result.status = nw_draft_finish(&draft, given->direction, &merges, &graph);
    }
    if (result.status == NW_OK) {
        fold_graph(&result, graph, &names, given->min_weight);
        fold_timeline(&result, &timeline, graph);
    }
    nw_free(allocator, timeline.items);
    nw_free(allocator, dropped.items);
    nw_graph_free(graph);
    nw_rows_free(&rows);
    nw_draft_free(&draft);
    nw_names_free(&names);
    return result;
}
