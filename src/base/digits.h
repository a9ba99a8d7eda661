#ifndef NW_DIGITS_H
#define NW_DIGITS_H

#include <stdint.h>

/* Writes the value in decimal just before `end`, and gives its first digit. At most 20 bytes. */
static inline char *nw_prepend_digits(char *end, uint64_t value) {
    do {
        *--end = (char)('0' + value % 10);
        value /= 10;
    } while (value > 0);
    return end;
}

#endif
