#include "read/edge_list.h"

#include "read/dictionary.h"
#include "read/integers.h"
#include "read/weight.h"

#include <math.h>
#include <string.h>

enum { BATCH = NW_NAME_BATCH / 2 };

typedef struct {
    double weight;
    double time; /* or NaN */
    uint32_t line;
    bool two_way;
} pending_edge;

typedef struct {
    nw_edge_reader *reader;
    nw_rows *rows;
    nw_draft *draft;

    /* Rows that are parsed, and wait to have their ids looked up together. */
    size_t count;
    pending_edge edges[BATCH];
    nw_text ids[2 * BATCH];
    NW_ARRAY(char) prefixed_ids; /* those ids with their prefixes */
} edge_batch;

static nw_text field(const nw_rows *rows, uint32_t column) {
    return column < rows->fields.count ? rows->fields.items[column] : (nw_text){0};
}

static nw_text value(const nw_rows *rows, uint32_t column, nw_text key) {
    const nw_text text = field(rows, column);
    return rows->dictionaries && nw_is_dictionary(text) ? nw_dictionary_value(text, key) : text;
}

static nw_status add_prefixes(edge_batch *self) {
    const nw_text *prefixes = self->reader->prefixes;
    size_t total = 0;
    for (size_t at = 0; at < 2 * self->count; at++) {
        total += prefixes[at % 2].length + self->ids[at].length;
    }
    NW_TRY(NW_RESERVE(self->rows->allocator, &self->prefixed_ids, total));
    char *next = self->prefixed_ids.items;
    for (size_t at = 0; at < 2 * self->count; at++) {
        const nw_text prefix = prefixes[at % 2];
        const nw_text id = self->ids[at];
        memcpy(next, prefix.bytes, prefix.length);
        memcpy(next + prefix.length, id.bytes, id.length);
        self->ids[at] = (nw_text){next, prefix.length + id.length};
        next += self->ids[at].length;
    }
    return NW_OK;
}

static nw_status add_batch(edge_batch *self) {
    if (self->reader->prefixes[0].length > 0) {
        NW_TRY(add_prefixes(self));
    }
    const size_t count = self->count;
    self->count = 0;
    nw_names *names = self->draft->names;
    nw_node nodes[2 * BATCH];
    nw_names_peek_all(names, self->ids, 2 * count, nodes);
    for (size_t at = 0; at < 2 * count; at++) {
        const nw_status status =
            nodes[at] == NW_NO_NODE ? nw_names_add(names, self->ids[at], &nodes[at]) : NW_OK;
        if (status == NW_BAD_INPUT) {
            self->rows->line = self->edges[at / 2].line;
            return nw_rows_refuse(self->rows, NW_FAULT_BINARY, (nw_text){0});
        }
        NW_TRY(status);
    }
    for (size_t at = 0; at < count; at++) {
        const pending_edge edge = self->edges[at];
        const nw_timed_edge ends = {nodes[2 * at], nodes[2 * at + 1], edge.time};
        NW_TRY(nw_draft_add(self->draft, ends.source, ends.target, edge.weight, edge.two_way));
        if (!isnan(edge.time) && edge.weight > 0) {
            NW_TRY(nw_draft_add_time(self->draft, ends));
        }
    }
    return NW_OK;
}

static nw_status read_weight(edge_batch *self, double *weight) {
    nw_edge_reader *reader = self->reader;
    nw_rows *rows = self->rows;
    const nw_text text = value(rows, reader->layout.weight, reader->weight_key);
    if (text.length == 0) {
        nw_occurrences_add(&reader->findings.missing_weights, rows->line);
        return NW_OK;
    }
    const nw_fault fault = nw_weight_parse(text, (char)reader->layout.decimal_mark, weight);
    if (fault != NW_FAULT_NONE) {
        return nw_rows_refuse(rows, fault, text);
    }
    if (*weight == 0) {
        nw_occurrences_add(&reader->findings.zero_weights, rows->line);
    }
    return self->draft->weighted ? NW_OK : nw_draft_keep_weights(self->draft);
}

/* Few uses need times, so a bad one is counted and not refused. */
static double read_time(nw_edge_reader *reader, const nw_rows *rows) {
    const nw_text text = value(rows, reader->layout.time, reader->time_key);
    double time = 0;
    if (nw_time_parse(text, (char)reader->layout.decimal_mark, &time)) {
        return time;
    }
    nw_occurrences_add(&reader->findings.missing_times, rows->line);
    return NAN;
}

/* The word is in lower case. */
static bool equals_ignoring_case(nw_text text, const char *word) {
    size_t at = 0;
    while (at < text.length && (text.bytes[at] | ' ') == word[at]) {
        at++;
    }
    return at == text.length && word[at] == '\0';
}

static nw_status read_direction(nw_edge_reader *reader, nw_rows *rows, bool *two_way) {
    const nw_text text = field(rows, reader->layout.direction);
    *two_way = text.length == 0 || equals_ignoring_case(text, "undirected") ||
               equals_ignoring_case(text, "mutual");
    if (!*two_way && !equals_ignoring_case(text, "directed")) {
        return nw_rows_refuse(rows, NW_FAULT_DIRECTION, text);
    }
    nw_findings *findings = &reader->findings;
    nw_occurrences_add(*two_way ? &findings->undirected_rows : &findings->directed_rows,
                       rows->line);
    return NW_OK;
}

static nw_status read_row(edge_batch *self) {
    nw_edge_reader *reader = self->reader;
    nw_rows *rows = self->rows;
    const nw_layout *layout = &reader->layout;
    pending_edge *edge = &self->edges[self->count];
    nw_text *ids = &self->ids[2 * self->count];
    *edge = (pending_edge){.weight = 1, .time = NAN, .line = rows->line};
    ids[0] = field(rows, layout->source);
    ids[1] = field(rows, layout->target);
    if (ids[0].length == 0 || ids[1].length == 0) {
        return nw_rows_refuse(rows, NW_FAULT_MISSING_ID, field(rows, 0));
    }
    if (rows->dictionaries && rows->fields.count > 2 && !nw_is_dictionary(field(rows, 2))) {
        return nw_rows_refuse(rows, NW_FAULT_DICTIONARY, field(rows, 2));
    }
    if (layout->weight != NW_NO_COLUMN) {
        NW_TRY(read_weight(self, &edge->weight));
    }
    if (layout->time != NW_NO_COLUMN) {
        edge->time = read_time(reader, rows);
    }
    if (layout->direction != NW_NO_COLUMN) {
        NW_TRY(read_direction(reader, rows, &edge->two_way));
    }
    if (field(rows, layout->width).length > 0) {
        nw_occurrences_add(&reader->findings.wide_rows, rows->line);
    }
    nw_occurrences_add(&reader->findings.edges, rows->line);
    return ++self->count == BATCH ? add_batch(self) : NW_OK;
}

static bool wants_plain_pairs(const edge_batch *self) {
    const nw_layout *layout = &self->reader->layout;
    return layout->source == 0 && layout->target == 1 && layout->direction == NW_NO_COLUMN &&
           layout->weight == NW_NO_COLUMN && layout->time == NW_NO_COLUMN &&
           !self->draft->weighted && self->reader->prefixes[0].length == 0;
}

static nw_status read_rows(edge_batch *self) {
    const bool plain_pairs = wants_plain_pairs(self);
    nw_occurrences *edges = &self->reader->findings.edges;
    for (;;) {
        /* Only between batches, so that the edges stay in the order of the file. */
        if (plain_pairs && edges->count > 0 && self->count == 0) {
            NW_TRY(nw_read_integer_pairs(self->rows, self->draft, &edges->count));
        }
        NW_TRY(nw_rows_next(self->rows));
        if (self->rows->fields.count == 0) {
            return NW_OK;
        }
        if (self->rows->line >= self->reader->layout.first_line) {
            NW_TRY(read_row(self));
        }
    }
}

nw_status nw_read_edges(nw_edge_reader *reader, nw_rows *rows, nw_draft *draft) {
    edge_batch self = {.reader = reader, .rows = rows, .draft = draft};
    const nw_status status = read_rows(&self);
    /* Even after a fault, as one in a pending row comes earlier. */
    const nw_status pending = status != NW_OUT_OF_MEMORY ? add_batch(&self) : NW_OK;
    nw_free(rows->allocator, self.prefixed_ids.items);
    return pending != NW_OK ? pending : status;
}
