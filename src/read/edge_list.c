#include "read/edge_list.h"

#include "read/cells/date.h"
#include "read/cells/dictionary.h"
#include "read/cells/weight.h"
#include "read/edge_batch.h"
#include "read/integers.h"

#include <limits.h>
#include <math.h>

typedef struct {
    nw_edge_reader *reader;
    nw_rows *rows;
    nw_edge_batch batch;
    bool may_be_missing[UCHAR_MAX + 1]; /* by a cell's first byte, to spare most cells the list */
} row_reader;

static nw_text field(const nw_rows *rows, uint32_t column) {
    return column < rows->fields.count ? rows->fields.items[column] : (nw_text){0};
}

static nw_text value(const nw_rows *rows, uint32_t column, nw_text key) {
    const nw_text text = field(rows, column);
    return rows->dictionaries && nw_is_dictionary(text) ? nw_dictionary_value(text, key) : text;
}

/* Cuts the text up to the next mark off `rest`. */
static nw_text take_part(nw_text *rest, char mark) {
    const char *stop = memchr(rest->bytes, mark, rest->length);
    const nw_text part = {rest->bytes, stop != NULL ? (size_t)(stop - rest->bytes) : rest->length};
    const size_t taken = part.length + (stop != NULL);
    *rest = (nw_text){rest->bytes + taken, rest->length - taken};
    return part;
}

static bool is_listed(nw_text text, nw_text list, bool (*equal)(nw_text, nw_text)) {
    while (list.length > 0) {
        if (equal(text, take_part(&list, '\n'))) {
            return true;
        }
    }
    return false;
}

static bool is_missing(const row_reader *self, nw_text text) {
    return text.length > 0 && self->may_be_missing[(unsigned char)text.bytes[0]] &&
           is_listed(text, self->reader->missing, nw_text_equal);
}

static nw_status read_weight(row_reader *self, double *weight) {
    const nw_layout *layout = &self->reader->layout;
    nw_findings *findings = &self->reader->findings;
    nw_rows *rows = self->rows;
    const nw_text text = value(rows, layout->weight, self->reader->weight_key);
    if (text.length == 0) {
        nw_occurrences_add(&findings->missing_weights, rows->line);
        return NW_OK;
    }
    double written = 0;
    if (!nw_number_parse(text, layout->decimal_mark, layout->has_thousands, &written)) {
        return nw_rows_refuse(rows, NW_FAULT_NOT_A_NUMBER, text);
    }
    const nw_fault fault = nw_weight_check(layout->allows_negatives ? fabs(written) : written);
    if (fault != NW_FAULT_NONE) {
        return nw_rows_refuse(rows, fault, text);
    }
    if (written <= 0) {
        nw_occurrences_add(written < 0 ? &findings->negative_weights : &findings->zero_weights,
                           rows->line);
    }
    *weight = written < 0 && layout->drops_negatives ? 0 : fabs(written);
    return self->batch.draft->weighted ? NW_OK : nw_draft_keep_weights(self->batch.draft);
}

/* Few uses need times, so a bad one is counted and not refused. */
static double read_time(nw_edge_reader *reader, const nw_rows *rows) {
    const nw_text text = value(rows, reader->layout.time, reader->time_key);
    double time = 0;
    if (nw_time_parse(text, reader->layout.decimal_mark, reader->layout.day_first, &time)) {
        return time;
    }
    nw_occurrences_add(&reader->findings.missing_times, rows->line);
    return NAN;
}

static bool equals_in_any_case(nw_text a, nw_text b) {
    size_t at = 0;
    while (at < a.length && at < b.length && (a.bytes[at] | ' ') == (b.bytes[at] | ' ')) {
        at++;
    }
    return at == a.length && at == b.length;
}

static nw_status read_direction(nw_edge_reader *reader, nw_rows *rows, bool *two_way) {
    const nw_text text = field(rows, reader->layout.direction);
    *two_way = text.length == 0 || is_listed(text, reader->undirected, equals_in_any_case);
    if (!*two_way && !is_listed(text, reader->directed, equals_in_any_case)) {
        return nw_rows_refuse(rows, NW_FAULT_DIRECTION, text);
    }
    nw_findings *findings = &reader->findings;
    nw_occurrences_add(*two_way ? &findings->undirected_rows : &findings->directed_rows,
                       rows->line);
    return NW_OK;
}

/* The next node of a cell that holds several, or an empty text at its end. */
static nw_text take_node(const row_reader *self, nw_text *rest) {
    while (rest->length > 0) {
        const nw_text id = nw_trimmed(take_part(rest, self->reader->layout.split));
        if (id.length > 0 && !is_missing(self, id)) {
            return id;
        }
    }
    return (nw_text){0};
}

static nw_status add_edge(row_reader *self, const nw_parsed_edge *edge) {
    nw_occurrences_add(&self->reader->findings.edges, edge->line);
    return nw_edge_batch_add(&self->batch, edge);
}

/* Joins each node in the source's cell to each in the target's. */
static nw_status add_split_edges(row_reader *self, nw_parsed_edge edge) {
    const nw_text all_targets = edge.ids[1];
    nw_text sources = edge.ids[0];
    size_t work = 0;
    for (edge.ids[0] = take_node(self, &sources); edge.ids[0].length > 0;
         edge.ids[0] = take_node(self, &sources)) {
        nw_text targets = all_targets;
        while (targets.length > 0) {
            nw_text part = take_part(&targets, self->reader->layout.split);
            /* Empty parts count too, as they take time, and so does each 256 bytes of names. */
            work += 1 + (edge.ids[0].length + part.length) / 256;
            if (work > NW_MOST_EDGES_IN_A_ROW) {
                return nw_rows_refuse(self->rows, NW_FAULT_MANY_PARTS, (nw_text){0});
            }
            edge.ids[1] = take_node(self, &part);
            NW_TRY(edge.ids[1].length > 0 ? add_edge(self, &edge) : NW_OK);
        }
    }
    return NW_OK;
}

/* Whether the cell names no node. */
static bool is_gap(const row_reader *self, nw_text cell) {
    if (self->reader->layout.split != '\0') {
        return take_node(self, &cell).length == 0;
    }
    return cell.length == 0 || is_missing(self, cell);
}

static nw_status skip_incomplete(row_reader *self, const nw_text ids[2]) {
    const nw_layout *layout = &self->reader->layout;
    nw_rows *rows = self->rows;
    const bool is_marked = ids[0].length > 0 && ids[1].length > 0;
    const bool is_full = is_marked || rows->fields.count >= layout->width;
    if (!layout->skips_all_gaps && !(layout->skips_gaps && is_full)) {
        return nw_rows_refuse(rows, NW_FAULT_MISSING_ID, field(rows, 0));
    }
    nw_occurrences_add(&self->reader->findings.incomplete_rows, rows->line);
    if (is_marked) {
        nw_occurrences_add(&self->reader->findings.marked_rows, rows->line);
    }
    return NW_OK;
}

static nw_text label(const row_reader *self, uint32_t column) {
    const nw_text text = field(self->rows, column);
    return is_missing(self, text) ? (nw_text){0} : text;
}

static nw_status read_row(row_reader *self) {
    nw_edge_reader *reader = self->reader;
    nw_rows *rows = self->rows;
    const nw_layout *layout = &reader->layout;
    nw_parsed_edge edge = {.ids = {field(rows, layout->source), field(rows, layout->target)},
                           .weight = 1,
                           .time = NAN,
                           .line = rows->line};
    if (is_gap(self, edge.ids[0]) || is_gap(self, edge.ids[1]) ||
        (layout->skips_all_gaps && is_missing(self, field(rows, layout->weight)))) {
        return skip_incomplete(self, edge.ids);
    }
    if (rows->dictionaries && rows->fields.count > 2 && !nw_is_dictionary(field(rows, 2))) {
        return nw_rows_refuse(rows, NW_FAULT_DICTIONARY, field(rows, 2));
    }
    if (layout->weight != NW_NO_COLUMN) {
        NW_TRY(read_weight(self, &edge.weight));
    }
    if (layout->time != NW_NO_COLUMN) {
        edge.time = read_time(reader, rows);
    }
    if (layout->direction != NW_NO_COLUMN) {
        NW_TRY(read_direction(reader, rows, &edge.two_way));
    }
    if (layout->keeps_labels) {
        edge.labels[0] = label(self, layout->source_label);
        edge.labels[1] = label(self, layout->target_label);
    }
    if (field(rows, layout->width).length > 0) {
        nw_occurrences_add(&reader->findings.wide_rows, rows->line);
    }
    return layout->split != '\0' ? add_split_edges(self, edge) : add_edge(self, &edge);
}

static bool wants_plain_pairs(const row_reader *self) {
    const nw_layout *layout = &self->reader->layout;
    for (int digit = '0'; digit <= '9'; digit++) {
        if (self->may_be_missing[digit]) {
            return false;
        }
    }
    return layout->source == 0 && layout->target == 1 && layout->direction == NW_NO_COLUMN &&
           layout->weight == NW_NO_COLUMN && layout->time == NW_NO_COLUMN &&
           !layout->keeps_labels && !self->batch.draft->weighted &&
           self->reader->prefixes[0].length == 0;
}

static nw_status read_rows(row_reader *self) {
    const bool plain_pairs = wants_plain_pairs(self);
    nw_occurrences *edges = &self->reader->findings.edges;
    for (;;) {
        /* Only between batches, so that the edges stay in the order of the file. */
        if (plain_pairs && edges->count > 0 && self->batch.count == 0) {
            NW_TRY(nw_read_integer_pairs(self->rows, self->batch.draft, &edges->count));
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
    row_reader self = {.reader = reader,
                       .rows = rows,
                       .batch = {.rows = rows,
                                 .draft = draft,
                                 .prefixes = reader->prefixes,
                                 .keeps_labels = reader->layout.keeps_labels}};
    for (nw_text list = reader->missing; list.length > 0;) {
        self.may_be_missing[(unsigned char)take_part(&list, '\n').bytes[0]] = true;
    }
    const nw_status status = read_rows(&self);
    /* Even after a fault, as one in a waiting row comes earlier. */
    const nw_status waiting = status != NW_OUT_OF_MEMORY ? nw_edge_batch_flush(&self.batch) : NW_OK;
    nw_edge_batch_free(&self.batch);
    return waiting != NW_OK ? waiting : status;
}
