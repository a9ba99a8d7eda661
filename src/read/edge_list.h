/* Reads rows of delimited text as edges. */
#ifndef NW_EDGE_LIST_H
#define NW_EDGE_LIST_H

#include "read/draft.h"
#include "read/rows.h"

#define NW_NO_COLUMN UINT32_MAX

/* What each column holds, by position from 0. */
typedef struct {
    uint32_t source;
    uint32_t target;
    uint32_t weight;       /* or NW_NO_COLUMN; the first weight met makes the draft keep them */
    uint32_t direction;    /* "directed" or "undirected" in each row, or NW_NO_COLUMN */
    uint32_t time;         /* or NW_NO_COLUMN */
    uint32_t width;        /* the fields that a row is expected to have at most */
    uint32_t first_line;   /* rows above it are not edges */
    uint32_t decimal_mark; /* '.' or ',' */
} nw_layout;

/* Counts for the notes of the reader. */
typedef struct {
    nw_occurrences edges;
    nw_occurrences zero_weights;
    nw_occurrences missing_weights; /* taken as 1 */
    nw_occurrences missing_times;
    nw_occurrences wide_rows;
    nw_occurrences directed_rows;
    nw_occurrences undirected_rows;
} nw_findings;

typedef struct {
    nw_layout layout;
    nw_text prefixes[2]; /* before sources and targets, to keep two modes apart; or both empty */
    nw_text weight_key;  /* where the rows hold dictionaries */
    nw_text time_key;
    nw_findings findings;
} nw_edge_reader;

/* Adds every whole row that `rows` holds. After NW_BAD_INPUT, `rows` has the fault and the line. */
nw_status nw_read_edges(nw_edge_reader *reader, nw_rows *rows, nw_draft *draft);

#endif
