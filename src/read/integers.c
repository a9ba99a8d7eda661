#include "read/integers.h"

#include <string.h>

enum { WORD = 8, BATCH = 256 };
#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* The first byte lowest, on any machine. */
static inline uint64_t load_word(const char *at) {
    uint64_t word = 0;
    memcpy(&word, at, sizeof word);
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

/* Reads up to eight digits at once. Gives their count, or 0 if they are not a plain integer. */
static inline unsigned read_integer(const char *at, uint32_t *value) {
    uint64_t digits = load_word(at) ^ EACH_BYTE('0');
    /* The top bit of each byte above 9. A carry can only spoil the bytes after such a one. */
    const uint64_t others = ((digits + EACH_BYTE(0x76)) | digits) & EACH_BYTE(0x80);
    const unsigned count = others != 0 ? (unsigned)__builtin_ctzll(others) / 8 : WORD;
    if (count == 0 || (*at == '0' && count > 1)) {
        return 0;
    }
    /* Pad with leading zeros, then join the digits into twos, fours and eights. */
    digits <<= 8 * (WORD - count);
    digits = (digits * (10 << 8 | 1)) >> 8 & UINT64_C(0x00ff00ff00ff00ff);
    digits = (digits * (100 << 16 | 1)) >> 16 & UINT64_C(0x0000ffff0000ffff);
    *value = (uint32_t)digits * 10000 + (uint32_t)(digits >> 32);
    return count;
}

/* Consumes up to BATCH rows, and gives their number. */
static size_t scan_rows(nw_rows *rows, uint32_t *values) {
    const char separator = rows->separator;
    const char also = (char)(separator == ' ' ? '\t' : separator);
    const char *end = rows->buffer.items + rows->buffer.count;
    const char *row = rows->buffer.items + rows->next;
    if (rows->after_cr && row < end) {
        row += *row == '\n';
        rows->after_cr = false;
    }
    size_t count = 0;
    for (; count < BATCH; count++) {
        const char *gap = row + read_integer(row, &values[2 * count]);
        if (gap == row || (*gap != separator && *gap != also)) {
            break;
        }
        const char *stop = gap + 1 + read_integer(gap + 1, &values[2 * count + 1]);
        /* Branches, and no sum, so that the next row need not wait for this byte to be read. */
        if (stop > gap + 1 && stop < end && *stop == '\n') {
            row = stop + 1;
        } else if (stop > gap + 1 && stop + 1 < end && *stop == '\r' && stop[1] == '\n') {
            row = stop + 2;
        } else {
            break;
        }
    }
    rows->next = (size_t)(row - rows->buffer.items);
    rows->lines_done += (uint32_t)count;
    return count;
}

/* Known ids first, with no branch on what is found, so that the cache misses overlap. */
static nw_status look_up(nw_names *names, const uint32_t *values, size_t count, nw_node *nodes) {
    uint16_t unknown[2 * BATCH];
    size_t unknowns = 0;
    for (size_t at = 0; at < count; at++) {
        nodes[at] = nw_names_peek(names, values[at]);
    }
    for (size_t at = 0; at < count; at++) {
        unknown[unknowns] = (uint16_t)at;
        unknowns += nodes[at] == NW_NO_NODE;
    }
    for (const uint16_t *at = unknown; at < unknown + unknowns; at++) {
        nodes[*at] = nw_names_peek(names, values[*at]);
        if (nodes[*at] == NW_NO_NODE) {
            NW_TRY(nw_names_add_integer(names, values[*at], &nodes[*at]));
        }
    }
    return NW_OK;
}

nw_status nw_read_integer_pairs(nw_rows *rows, nw_draft *draft, uint32_t *edges) {
    uint32_t values[2 * BATCH];
    nw_node nodes[2 * BATCH];
    for (size_t count = BATCH; count == BATCH;) {
        count = scan_rows(rows, values);
        NW_TRY(look_up(draft->names, values, 2 * count, nodes));
        NW_TRY(nw_draft_reserve(draft, count));
        const size_t first = draft->sources.count;
        nw_node *sources = draft->sources.items;
        nw_node *targets = draft->targets.items;
        for (size_t row = 0; row < count; row++) {
            sources[first + row] = nodes[2 * row];
            targets[first + row] = nodes[2 * row + 1];
        }
        draft->sources.count = draft->targets.count = first + count;
        *edges += (uint32_t)count;
    }
    return NW_OK;
}
