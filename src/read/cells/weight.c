#include "read/cells/weight.h"

#include <math.h>
#include <stdlib.h>

enum { EXACT_POWERS = 23, EXPONENT_CAP = 1 << 24, BEYOND_RANGE = 200 };

/* The number digits * 10^exponent. */
typedef struct {
    uint64_t digits;
    int exponent;
} decimal;

nw_fault nw_weight_check(double weight) {
    if (isnan(weight)) {
        return NW_FAULT_NOT_A_NUMBER;
    }
    if (weight < 0) {
        return NW_FAULT_NEGATIVE_WEIGHT;
    }
    const bool in_range = weight >= NW_LEAST_WEIGHT && weight <= NW_GREATEST_WEIGHT;
    return in_range || weight == 0 ? NW_FAULT_NONE : NW_FAULT_EXTREME_WEIGHT;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool take_minus(const char **at, const char *end) {
    return *at < end && (**at == '-' || **at == '+') && *(*at)++ == '-';
}

/* Keeps 19 digits, two more than any double needs. False if there are none. */
static bool take_digits(const char **at, const char *end, bool fraction, decimal *number) {
    const char *start = *at;
    for (; *at < end && is_digit(**at); (*at)++) {
        if (number->digits < UINT64_C(1000000000000000000)) {
            number->digits = number->digits * 10 + (uint64_t)(**at - '0');
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return *at > start;
}

static bool take_exponent(const char **at, const char *end, decimal *number) {
    const bool negative = take_minus(at, end);
    const char *start = *at;
    int exponent = 0;
    for (; *at < end && is_digit(**at); (*at)++) {
        exponent = exponent < EXPONENT_CAP ? exponent * 10 + (**at - '0') : exponent;
    }
    number->exponent += negative ? -exponent : exponent;
    return *at > start;
}

static double nearest_double(decimal number) {
    static const double powers[EXACT_POWERS] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const int size = abs(number.exponent);
    if (number.digits < UINT64_C(1) << 53 && size < EXACT_POWERS) {
        /* Both operands are exact, so one rounding gives the nearest double (Clinger). */
        const double digits = (double)number.digits;
        return number.exponent < 0 ? digits / powers[size] : digits * powers[size];
    }
    /* Spelt without a decimal mark, which is all that strtod takes from the locale. */
    char text[32] = {0};
    char *at = nw_prepend_digits(text + sizeof text - 1,
                                 size < BEYOND_RANGE ? (uint64_t)size : BEYOND_RANGE);
    *--at = number.exponent < 0 ? '-' : '+';
    *--at = 'e';
    return strtod(nw_prepend_digits(at, number.digits), NULL);
}

bool nw_decimal_parse(nw_text text, char decimal_mark, double *value) {
    const char *at = text.bytes;
    const char *end = at + text.length;
    decimal number = {0};
    const bool negative = take_minus(&at, end);
    bool valid = take_digits(&at, end, false, &number);
    if (at < end && *at == decimal_mark) {
        at++;
        valid |= take_digits(&at, end, true, &number);
    }
    if (at < end && (*at == 'e' || *at == 'E')) {
        at++;
        valid &= take_exponent(&at, end, &number);
    }
    if (!valid || at != end) {
        return false;
    }
    *value = negative ? -nearest_double(number) : nearest_double(number);
    return true;
}

/* The bytes of the mark between thousands that starts here, or 0 if none does. */
static size_t thousands_mark(const char *at, const char *end, char other_mark) {
    /* The no-break space, its narrow form, and the typographer's apostrophe. */
    static const nw_text wide[] = {{"\xc2\xa0", 2}, {"\xe2\x80\xaf", 3}, {"\xe2\x80\x99", 3}};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        if ((size_t)(end - at) >= wide[i].length &&
            memcmp(at, wide[i].bytes, wide[i].length) == 0) {
            return wide[i].length;
        }
    }
    return at < end && (*at == other_mark || *at == ' ' || *at == '\'');
}

/* Moves digits to `plain`, and gives their number. */
static size_t copy_digits(const char **at, const char *end, char *plain, size_t *length) {
    const size_t before = *length;
    while (*at < end && is_digit(**at)) {
        plain[(*length)++] = *(*at)++;
    }
    return *length - before;
}

bool nw_number_parse(nw_text text, char decimal_mark, bool has_thousands, double *value) {
    char plain[64];
    if (nw_decimal_parse(text, decimal_mark, value)) {
        return true;
    }
    if (text.length == 0 || text.length > sizeof plain) {
        return false;
    }
    const char other_mark = decimal_mark == '.' ? ',' : '.';
    const char *at = text.bytes;
    const char *end = at + text.length;
    size_t length = 0;
    if (take_minus(&at, end)) {
        plain[length++] = '-';
    }
    const size_t leading = copy_digits(&at, end, plain, &length);
    if (leading == 0 || leading > 3 || plain[length - leading] == '0') {
        return false;
    }
    bool is_clear = has_thousands;
    for (size_t groups = 0; thousands_mark(at, end, other_mark) > 0; groups++) {
        is_clear |= *at != other_mark || groups > 0;
        at += thousands_mark(at, end, other_mark);
        if (copy_digits(&at, end, plain, &length) != 3) {
            return false;
        }
    }
    is_clear |= at < end && *at == decimal_mark;
    memcpy(plain + length, at, (size_t)(end - at));
    length += (size_t)(end - at);
    return is_clear && nw_decimal_parse((nw_text){plain, length}, decimal_mark, value);
}
