/* A run of bytes that someone else owns. */
#ifndef NW_TEXT_H
#define NW_TEXT_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t length;
} nw_text;

enum { NW_MOST_DIGITS = 9 };
#define NW_NOT_AN_INTEGER UINT32_MAX

/* Only the one plain spelling counts: 007 and +7 are not 7. */
static inline uint32_t nw_text_integer(nw_text id) {
    if (id.length == 0 || id.length > NW_MOST_DIGITS || (id.bytes[0] == '0' && id.length > 1)) {
        return NW_NOT_AN_INTEGER;
    }
    uint32_t value = 0;
    for (size_t at = 0; at < id.length; at++) {
        const uint32_t digit = (uint32_t)(id.bytes[at] - '0');
        if (digit > 9) {
            return NW_NOT_AN_INTEGER;
        }
        value = value * 10 + digit;
    }
    return value;
}

static inline uint64_t nw_hash_step(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 32);
}

static inline uint32_t nw_text_hash(nw_text id) {
    uint64_t hash = id.length;
    uint64_t word = 0;
    size_t at = 0;
    for (; at + sizeof word <= id.length; at += sizeof word) {
        memcpy(&word, id.bytes + at, sizeof word);
        hash = nw_hash_step(hash, word);
    }
    for (word = 0; at < id.length; at++) {
        word = word << 8 | (unsigned char)id.bytes[at];
    }
    return (uint32_t)nw_hash_step(nw_hash_step(hash, word), 0);
}

static inline bool nw_text_equal(nw_text a, nw_text b) {
    return a.length == b.length && memcmp(a.bytes, b.bytes, a.length) == 0;
}

/* Writes the value in decimal just before `end`, and gives its first digit. At most 20 bytes. */
static inline char *nw_prepend_digits(char *end, uint64_t value) {
    for (; value > UINT32_MAX; value /= 10) {
        *--end = (char)('0' + value % 10);
    }
    uint32_t rest = (uint32_t)value; /* WebAssembly engines divide this far faster */
    do {
        *--end = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    return end;
}

#endif
