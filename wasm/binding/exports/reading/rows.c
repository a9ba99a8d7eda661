/* The splitter of delimited text, for wasm/binding/reading/rows.ts. */
#include "read/rows.h"
#include "../export.h"

nw_rows *NW_EXPORT(rows_new)(char separator, uint32_t skipped_lines, bool dictionaries) {
    nw_rows *rows = nw_alloc(&nw_system_allocator, 1, sizeof *rows);
    if (rows != NULL) {
        *rows = (nw_rows){.allocator = &nw_system_allocator,
                          .separator = separator,
                          .skipped_lines = skipped_lines,
                          .dictionaries = dictionaries};
    }
    return rows;
}

nw_status NW_EXPORT(rows_feed)(nw_rows *rows, const char *bytes, size_t count, bool last) {
    return nw_rows_feed(rows, bytes, count, last);
}

nw_status NW_EXPORT(rows_next)(nw_rows *rows) {
    return nw_rows_next(rows);
}

size_t NW_EXPORT(rows_field_count)(const nw_rows *rows) {
    return rows->fields.count;
}

const nw_text *NW_EXPORT(rows_field)(const nw_rows *rows, size_t column) {
    return &rows->fields.items[column];
}

uint32_t NW_EXPORT(rows_line)(const nw_rows *rows) {
    return rows->line;
}

nw_fault NW_EXPORT(rows_fault)(const nw_rows *rows) {
    return rows->fault;
}

const nw_text *NW_EXPORT(rows_faulty_field)(const nw_rows *rows) {
    return &rows->faulty_field;
}

const nw_occurrences *NW_EXPORT(rows_comments)(const nw_rows *rows) {
    return &rows->comments;
}

void NW_EXPORT(rows_free)(nw_rows *rows) {
    nw_rows_free(rows);
    nw_free(&nw_system_allocator, rows);
}
