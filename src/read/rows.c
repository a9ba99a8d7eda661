#include "read/rows.h"

#include <string.h>

/* Progress through one row. Nothing is consumed until the row proves whole. */
typedef struct {
    const char *at;
    const char *end; /* holds an LF, which stops every scan but that for a closing quote */
    char separator;
    uint32_t inner_lines; /* line ends inside quotes */
    bool in_quotes;
    bool has_quotes;
    bool has_text;
} scan;

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\r';
}

static bool is_blank(const scan *row, char byte) {
    return byte == ' ' || (byte == '\t' && row->separator != '\t');
}

static void skip_blanks(scan *row) {
    while (is_blank(row, *row->at)) {
        row->at++;
    }
}

/* Text from web pages and spreadsheets is often padded with the no-break space, U+00A0. */
static bool is_no_break_space(const char *at) {
    return at[0] == '\xc2' && at[1] == '\xa0';
}

static nw_text trimmed(const char *start, const char *stop) {
    while (start < stop &&
           (*start == ' ' || *start == '\t' || (stop - start > 1 && is_no_break_space(start)))) {
        start += *start == '\xc2' ? 2 : 1;
    }
    while (start < stop && (stop[-1] == ' ' || stop[-1] == '\t' ||
                            (stop - start > 1 && is_no_break_space(stop - 2)))) {
        stop -= stop[-1] == '\xa0' ? 2 : 1;
    }
    return (nw_text){start, (size_t)(stop - start)};
}

nw_text nw_trimmed(nw_text text) {
    return trimmed(text.bytes, text.bytes + text.length);
}

static nw_text plain_field(scan *row, char separator) {
    const char also = (char)(separator == ' ' ? '\t' : separator);
    const char *start = row->at;
    const char *stop = start;
    while (*stop != separator && *stop != also && !ends_line(*stop)) {
        stop++;
    }
    row->at = stop;
    const nw_text field = trimmed(start, stop);
    row->has_text |= field.length > 0;
    return field;
}

/* The field keeps its quotes for now. */
static nw_text quoted_field(scan *row) {
    const char *start = row->at;
    const char *at = start + 1;
    while (at < row->end && (*at != '"' || at[1] == '"')) {
        row->inner_lines += *at == '\r' || (*at == '\n' && at[-1] != '\r');
        at += *at == '"' ? 2 : 1;
    }
    row->has_quotes = true;
    row->has_text |= at > start + 1;
    row->in_quotes = at == row->end;
    row->at = row->in_quotes ? at : at + 1;
    return (nw_text){start, (size_t)(row->at - start)};
}

/* Writers of tab-separated text quote nothing, so there a name may just start with a quotation. */
static nw_text take_field(scan *row, char stop) {
    if (*row->at != '"') {
        return plain_field(row, stop);
    }
    const scan before = *row;
    const nw_text field = quoted_field(row);
    skip_blanks(row);
    if (row->separator == '\t' && row->inner_lines == before.inner_lines && *row->at != '\t' &&
        !ends_line(*row->at)) {
        *row = before;
        return plain_field(row, stop);
    }
    return field;
}

/* Not so a plain field that only starts and ends with quotations. */
static bool is_quoted(nw_text field) {
    if (field.length < 2 || field.bytes[0] != '"') {
        return false;
    }
    size_t at = 1;
    while (at + 1 < field.length && (field.bytes[at] != '"' || field.bytes[at + 1] == '"')) {
        at += field.bytes[at] == '"' ? 2 : 1;
    }
    return at + 1 == field.length && field.bytes[at] == '"';
}

static nw_text unquote(nw_rows *rows, nw_text field) {
    char *text = rows->buffer.items + (field.bytes - rows->buffer.items);
    size_t length = 0;
    for (size_t at = 1; at + 1 < field.length; at++) {
        at += text[at] == '"';
        text[length++] = text[at];
    }
    return trimmed(text, text + length);
}

static nw_status split_fields(nw_rows *rows, scan *row) {
    for (;;) {
        const char stop =
            (char)(rows->dictionaries && rows->fields.count == 2 ? '\n' : row->separator);
        const nw_text field = take_field(row, stop);
        NW_TRY(NW_RESERVE(rows->allocator, &rows->fields, rows->fields.count + 1));
        rows->fields.items[rows->fields.count++] = field;
        skip_blanks(row);
        if (ends_line(*row->at)) {
            return NW_OK;
        }
        if (*row->at == row->separator) {
            row->at++;
            skip_blanks(row);
        } else if (row->separator != ' ' || !is_blank(row, row->at[-1])) {
            return nw_rows_refuse(rows, NW_FAULT_AFTER_QUOTE, field);
        }
    }
}

static bool starts_comment(const char *at) {
    return *at == '#' || *at == '%' || (*at == '/' && at[1] == '/');
}

/* The fence that Markdown puts round a block, which often comes along when rows are pasted. */
static bool starts_fence(const char *at) {
    return at[0] == '`' && at[1] == '`' && at[2] == '`';
}

/* Consumes a row, a comment or an empty line, if it is all there. */
static nw_status take_line(nw_rows *rows, bool *taken) {
    const char *start = rows->buffer.items + rows->next;
    scan row = {
        .at = start, .end = rows->buffer.items + rows->buffer.count, .separator = rows->separator};
    rows->line = rows->lines_done + 1;
    skip_blanks(&row);
    const bool comment = starts_comment(row.at);
    const bool skipped = comment || rows->line <= rows->skipped_lines || starts_fence(row.at);
    while (skipped && !ends_line(*row.at)) {
        row.at++;
    }
    const nw_status status = skipped ? NW_OK : split_fields(rows, &row);
    if (row.at - start > NW_LONGEST_ROW) {
        return nw_rows_refuse(rows, NW_FAULT_LONG_ROW, (nw_text){0});
    }
    NW_TRY(status);
    if (row.in_quotes && rows->ended) {
        return nw_rows_refuse(rows, NW_FAULT_OPEN_QUOTE, (nw_text){0});
    }
    *taken = row.at < row.end;
    if (!*taken || !row.has_text) {
        rows->fields.count = 0;
    }
    if (*taken) {
        rows->after_cr = *row.at == '\r';
        rows->next += (size_t)(row.at - start) + 1;
        rows->lines_done += row.inner_lines + 1;
        if (comment && rows->started) {
            nw_occurrences_add(&rows->comments, rows->line);
        }
    }
    for (size_t at = 0; row.has_quotes && at < rows->fields.count; at++) {
        const nw_text field = rows->fields.items[at];
        if (is_quoted(field)) {
            rows->fields.items[at] = unquote(rows, field);
        }
    }
    return NW_OK;
}

nw_status nw_rows_next(nw_rows *rows) {
    rows->fields.count = 0;
    bool taken = true;
    while (taken && rows->fields.count == 0 && rows->next < rows->buffer.count) {
        if (rows->after_cr) {
            rows->after_cr = false;
            rows->next += rows->buffer.items[rows->next] == '\n';
        } else {
            NW_TRY(take_line(rows, &taken));
        }
    }
    rows->started |= rows->fields.count > 0;
    return NW_OK;
}

nw_status nw_rows_feed(nw_rows *rows, const char *bytes, size_t count, bool last) {
    const size_t kept = rows->buffer.count - rows->next;
    NW_TRY(NW_RESERVE(rows->allocator, &rows->buffer, kept + count + 2 + NW_ROWS_PADDING));
    char *buffer = rows->buffer.items;
    memmove(buffer, buffer + rows->next, kept);
    memcpy(buffer + kept, bytes, count);
    size_t length = kept + count;
    if (last) {
        buffer[length++] = '\n';
    }
    buffer[length] = '\n';
    memset(buffer + length + 1, 0, NW_ROWS_PADDING);
    rows->buffer.count = length;
    rows->next = 0;
    rows->ended = last;
    return NW_OK;
}

nw_status nw_rows_refuse(nw_rows *rows, nw_fault fault, nw_text faulty_field) {
    rows->fault = fault;
    rows->faulty_field = faulty_field;
    return NW_BAD_INPUT;
}

void nw_rows_free(nw_rows *rows) {
    nw_free(rows->allocator, rows->fields.items);
    nw_free(rows->allocator, rows->buffer.items);
}
