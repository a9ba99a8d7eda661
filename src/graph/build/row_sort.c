#include "graph/build/row_sort.h"

#include <string.h>

enum { LANES = 4, MOST_TO_RANK = 128, MOST_DIGIT_BITS = 8 };

typedef int32_t lanes __attribute__((vector_size(LANES * sizeof(int32_t))));

/* Flipping it keeps the order of ends as signed keys, which processors compare faster. */
#define SIGN 0x80000000U

/* Counts the keys below each key. Gives the sum, which is the number of pairs that differ. */
static uint32_t rank(const int32_t *keys, const lanes *splats, uint32_t count, int32_t *ranks) {
    lanes sum = {0};
    for (uint32_t first = 0; first < count; first += LANES) {
        lanes own;
        lanes lower = {0};
        memcpy(&own, keys + first, sizeof own);
        for (const lanes *other = splats; other < splats + count; other += 2) {
            lower -= (other[0] < own) + (other[1] < own); /* true is -1 */
        }
        memcpy(ranks + first, &lower, sizeof lower);
        sum += lower;
    }
    return (uint32_t)(sum[0] + sum[1] + sum[2] + sum[3]);
}

static void break_ties(int32_t *ranks, uint32_t count) {
    uint8_t taken[MOST_TO_RANK] = {0};
    for (uint32_t at = 0; at < count; at++) {
        ranks[at] += taken[ranks[at]]++;
    }
}

static bool sort_by_rank(nw_run row, uint32_t count, nw_run spare) {
    lanes splats[MOST_TO_RANK + 1];
    int32_t keys[MOST_TO_RANK + LANES];
    int32_t ranks[MOST_TO_RANK];
    for (uint32_t at = 0; at < count; at++) {
        const int32_t key = keys[at] = (int32_t)(row.ends[at] ^ SIGN);
        splats[at] = (lanes){key, key, key, key};
    }
    /* Padding that is below no key, and that no key is below. */
    splats[count] = (lanes){INT32_MAX, INT32_MAX, INT32_MAX, INT32_MAX};
    memcpy(keys + count, &(lanes){INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN}, sizeof(lanes));
    const bool repeats = rank(keys, splats, count, ranks) < count * (count - 1) / 2;
    if (repeats) {
        break_ties(ranks, count);
    }
    for (uint32_t at = 0; at < count; at++) {
        row.ends[ranks[at]] = (uint32_t)keys[at] ^ SIGN;
    }
    if (row.weights != NULL) {
        memcpy(spare.weights, row.weights, count * sizeof(double));
        for (uint32_t at = 0; at < count; at++) {
            row.weights[ranks[at]] = spare.weights[at];
        }
    }
    return repeats;
}

static void deal_by_digit(nw_run from, nw_run to, uint32_t count, unsigned shift, unsigned bits) {
    const uint32_t mask = (1U << bits) - 1;
    uint32_t next[1 << MOST_DIGIT_BITS];
    memset(next, 0, sizeof *next << bits);
    for (uint32_t at = 0; at < count; at++) {
        next[from.ends[at] >> shift & mask]++;
    }
    nw_sizes_to_starts(next, mask + 1, 0);
    for (uint32_t at = 0; at < count; at++) {
        const uint32_t place = next[from.ends[at] >> shift & mask]++;
        to.ends[place] = from.ends[at];
        if (from.weights != NULL) {
            to.weights[place] = from.weights[at];
        }
    }
}

/* A radix sort. Its four digits are as narrow as can be, and leave the row where it began. */
static bool sort_by_digits(nw_run row, uint32_t count, nw_run spare) {
    nw_node all = 1;
    for (uint32_t at = 0; at < count; at++) {
        all |= row.ends[at];
    }
    const unsigned bits = (unsigned)(32 - __builtin_clz(all) + 3) / 4;
    for (unsigned shift = 0; shift < 4 * bits; shift += 2 * bits) {
        deal_by_digit(row, spare, count, shift, bits);
        deal_by_digit(spare, row, count, shift + bits, bits);
    }
    bool repeats = false;
    for (uint32_t at = 1; at < count; at++) {
        repeats |= row.ends[at] == row.ends[at - 1];
    }
    return repeats;
}

bool nw_sort_row(nw_run row, uint32_t count, nw_run spare) {
    if (count > MOST_TO_RANK) {
        return sort_by_digits(row, count, spare);
    }
    return count > 1 && sort_by_rank(row, count, spare);
}
