#include "read/edge_list.h"

#include "read/integers.h"
#include "read/weight.h"

#include <string.h>

typedef struct {
    nw_edge_reader *reader;
    nw_rows *rows;
    nw_draft *draft;
    NW_ARRAY(char) prefixed; /* room to spell an id with its prefix */
} reading;

static nw_text field(const nw_rows *rows, uint32_t column) {
    return column < rows->fields.count ? rows->fields.items[column] : (nw_text){0};
}

static nw_status read_node(reading *self, uint32_t column, nw_text prefix, nw_node *node) {
    nw_text id = field(self->rows, column);
    if (id.length == 0) {
        return nw_rows_refuse(self->rows, NW_FAULT_MISSING_ID, field(self->rows, 0));
    }
    if (prefix.length > 0) {
        const size_t length = prefix.length + id.length;
        NW_TRY(NW_RESERVE(self->rows->allocator, &self->prefixed, length));
        memcpy(self->prefixed.items, prefix.bytes, prefix.length);
        memcpy(self->prefixed.items + prefix.length, id.bytes, id.length);
        id = (nw_text){self->prefixed.items, length};
    }
    const nw_status status = nw_names_add(self->draft->names, id, node);
    return status == NW_BAD_INPUT ? nw_rows_refuse(self->rows, NW_FAULT_BINARY, (nw_text){0})
                                  : status;
}

static nw_status read_weight(nw_edge_reader *reader, nw_rows *rows, double *weight) {
    const nw_text text = field(rows, reader->layout.weight);
    if (text.length == 0) {
        nw_tally_add(&reader->findings.missing_weights, rows->line);
        return NW_OK;
    }
    const nw_fault fault = nw_weight_parse(text, (char)reader->layout.decimal_mark, weight);
    if (fault != NW_FAULT_NONE) {
        return nw_rows_refuse(rows, fault, text);
    }
    if (*weight == 0) {
        nw_tally_add(&reader->findings.zero_weights, rows->line);
    }
    return NW_OK;
}

/* In any case. The word is in small letters. */
static bool spells(nw_text text, const char *word) {
    size_t at = 0;
    while (at < text.length && (text.bytes[at] | ' ') == word[at]) {
        at++;
    }
    return at == text.length && word[at] == '\0';
}

static nw_status read_direction(nw_edge_reader *reader, nw_rows *rows, bool *two_way) {
    const nw_text text = field(rows, reader->layout.direction);
    *two_way = text.length == 0 || spells(text, "undirected") || spells(text, "mutual");
    if (!*two_way && !spells(text, "directed")) {
        return nw_rows_refuse(rows, NW_FAULT_DIRECTION, text);
    }
    nw_findings *findings = &reader->findings;
    nw_tally_add(*two_way ? &findings->undirected_rows : &findings->directed_rows, rows->line);
    return NW_OK;
}

static nw_status read_row(reading *self) {
    nw_edge_reader *reader = self->reader;
    nw_rows *rows = self->rows;
    const nw_layout *layout = &reader->layout;
    nw_node source = 0;
    nw_node target = 0;
    double weight = 1;
    bool two_way = false;
    NW_TRY(read_node(self, layout->source, reader->prefixes[0], &source));
    NW_TRY(read_node(self, layout->target, reader->prefixes[1], &target));
    if (layout->weight != NW_NO_COLUMN) {
        NW_TRY(read_weight(reader, rows, &weight));
    }
    if (layout->direction != NW_NO_COLUMN) {
        NW_TRY(read_direction(reader, rows, &two_way));
    }
    if (field(rows, layout->width).length > 0) {
        nw_tally_add(&reader->findings.wide_rows, rows->line);
    }
    nw_tally_add(&reader->findings.edges, rows->line);
    return nw_draft_add(self->draft, source, target, weight, two_way);
}

static bool wants_plain_pairs(const reading *self) {
    const nw_layout *layout = &self->reader->layout;
    return layout->source == 0 && layout->target == 1 && layout->direction == NW_NO_COLUMN &&
           !self->draft->weighted && self->reader->prefixes[0].length == 0 &&
           self->reader->prefixes[1].length == 0;
}

static nw_status read_rows(reading *self) {
    const bool plain_pairs = wants_plain_pairs(self);
    nw_tally *edges = &self->reader->findings.edges;
    for (;;) {
        if (plain_pairs && edges->count > 0) {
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
    reading self = {.reader = reader, .rows = rows, .draft = draft};
    const nw_status status = read_rows(&self);
    nw_free(rows->allocator, self.prefixed.items);
    return status;
}
