/*
 * Cuts a stream of delimited text into rows of fields, wherever its chunks happen to end.
 * Knows RFC 4180 quotes and all three line ends; trims fields; skips comments and empty rows.
 */
#ifndef NW_ROWS_H
#define NW_ROWS_H

#include "base/array.h"
#include "base/text.h"

enum {
    NW_LONGEST_ROW = 1 << 20, /* bytes */
    NW_ROWS_PADDING = 32      /* zeros after the last byte, so that words can be read whole */
};

/* Why a row was refused. */
typedef enum {
    NW_FAULT_NONE,
    NW_FAULT_LONG_ROW,
    NW_FAULT_OPEN_QUOTE,
    NW_FAULT_AFTER_QUOTE,
    NW_FAULT_MISSING_ID,
    NW_FAULT_BINARY,
    NW_FAULT_NOT_A_NUMBER,
    NW_FAULT_NEGATIVE_WEIGHT,
    NW_FAULT_EXTREME_WEIGHT,
    NW_FAULT_DIRECTION,
    NW_FAULT_DICTIONARY,
    NW_FAULT_MANY_PARTS
} nw_fault;

/* How often something happened, and the line where it first did. */
typedef struct {
    uint32_t count;
    uint32_t line;
} nw_occurrences;

static inline void nw_occurrences_add(nw_occurrences *tally, uint32_t line) {
    if (tally->count++ == 0) {
        tally->line = line;
    }
}

/* Set the first group of members, and leave the rest zero. */
typedef struct {
    const nw_allocator *allocator;
    char separator;         /* a space stands for any run of spaces and tabs */
    uint32_t skipped_lines; /* those of a title, which need follow no rule */
    bool dictionaries;      /* the third field runs to the end of its line */

    NW_ARRAY(nw_text) fields; /* of the current row; they last until the next call */
    uint32_t line;            /* where the current row starts, from 1 */
    nw_fault fault;
    nw_text faulty_field;    /* the field at fault, if one is */
    nw_occurrences comments; /* those after the first row, which might have been meant as data */

    NW_ARRAY(char) buffer;
    size_t next;         /* the first byte not yet consumed */
    uint32_t lines_done; /* line ends before it */
    bool after_cr;       /* an LF there would complete a CRLF */
    bool started;        /* a row has been given */
    bool ended;
} nw_rows;

/* Without the spaces, tabs and no-break spaces at its ends. */
nw_text nw_trimmed(nw_text text);

/* Takes the next chunk of the stream. */
NW_EXPORT nw_status nw_rows_feed(nw_rows *rows, const char *bytes, size_t count, bool last);

/* Moves to the next row. It has no fields when the chunks so far hold no further whole row. */
NW_EXPORT nw_status nw_rows_next(nw_rows *rows);

/* Records the fault and gives NW_BAD_INPUT. */
nw_status nw_rows_refuse(nw_rows *rows, nw_fault fault, nw_text faulty_field);

NW_EXPORT void nw_rows_free(nw_rows *rows);

#endif
