/* One whole reading of some text, for the native test and the fuzzer. */
#ifndef NW_TESTS_READ_READING_H
#define NW_TESTS_READ_READING_H

#include "check.h"
#include "read/edge_list.h"

/* All that a reading gives, folded into one number. */
typedef struct {
    nw_status status;
    uint64_t digest;
} outcome;

typedef struct {
    nw_text text;
    nw_rows rows;
    nw_edge_reader reader;
    nw_orientation direction;
    bool distances;
    double min_weight;
} input;

/* The digits of `settings`, in a mixed base, choose among all the ways to read the text. */
input input_of(const char *bytes, size_t length, uint32_t settings);

outcome read_input(const nw_allocator *allocator, const input *given, size_t chunk);

#endif
