/* Reads rows of delimited text as edges. */
#ifndef NW_EDGE_LIST_H
#define NW_EDGE_LIST_H

#include "read/draft.h"
#include "read/rows.h"

#define NW_NO_COLUMN UINT32_MAX

/* Two cells that are split give an edge for each pair of their parts, and at most so many. */
enum { NW_MOST_EDGES_IN_A_ROW = 1 << 16 };

/* What each column holds, by position from 0, and how its cells are written. */
typedef struct {
    uint32_t source;
    uint32_t target;
    uint32_t weight;       /* or NW_NO_COLUMN; the first weight met makes the draft keep them */
    uint32_t direction;    /* or NW_NO_COLUMN */
    uint32_t time;         /* or NW_NO_COLUMN */
    uint32_t source_label; /* read only with `keeps_labels`; then either may be NW_NO_COLUMN */
    uint32_t target_label;
    uint32_t width;      /* the fields of a full row */
    uint32_t first_line; /* rows above it are not edges */
    char decimal_mark;   /* '.' or ',' */
    char split;          /* between the nodes of one cell, or 0 */
    bool keeps_labels;
    bool has_thousands;    /* the other mark is known to part thousands */
    bool day_first;        /* in a date such as 04/03/2021 */
    bool allows_negatives; /* a negative weight counts as its absolute value */
    bool drops_negatives;  /* or, with this too, as 0 */
    bool skips_gaps;       /* a full row that lacks an end is skipped, not refused */
    bool skips_all_gaps;   /* so is a short one, and one whose weight is marked as missing */
} nw_layout;

/* Counts for the notes of the reader. */
typedef struct {
    nw_occurrences edges;
    nw_occurrences zero_weights;
    nw_occurrences negative_weights;
    nw_occurrences missing_weights; /* taken as 1 */
    nw_occurrences missing_times;
    nw_occurrences wide_rows;
    nw_occurrences incomplete_rows;
    nw_occurrences
        marked_rows; /* those of them that have a word from `missing`, and no empty end */
    nw_occurrences directed_rows;
    nw_occurrences undirected_rows;
} nw_findings;

typedef struct {
    nw_layout layout;
    nw_text prefixes[2]; /* before sources and targets, to keep two modes apart; or both empty */
    nw_text weight_key;  /* where the rows hold dictionaries */
    nw_text time_key;
    /* Lists, with a line feed after each word. Those of directions match in either ASCII case. */
    nw_text missing;
    nw_text directed;
    nw_text undirected;
    nw_findings findings;
} nw_edge_reader;

/* Adds every whole row that `rows` holds. After NW_BAD_INPUT, `rows` has the fault and the line. */
NW_EXPORT nw_status nw_read_edges(nw_edge_reader *reader, nw_rows *rows, nw_draft *draft);

#endif
