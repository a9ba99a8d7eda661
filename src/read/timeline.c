#include "read/timeline.h"

#include "read/weight.h"

#include <math.h>

typedef struct {
    const char *at;
    const char *end;
    bool valid;
} cursor;

static bool take(cursor *text, const char *marks) {
    const bool found = text->at < text->end && *text->at != '\0' && strchr(marks, *text->at);
    text->at += found;
    return found;
}

static bool at_digit(const cursor *text) {
    return text->at < text->end && *text->at >= '0' && *text->at <= '9';
}

static int take_number(cursor *text, int most_digits, int least, int greatest) {
    int value = 0;
    text->valid &= at_digit(text);
    for (int digits = 0; digits < most_digits && at_digit(text); digits++) {
        value = 10 * value + (*text->at++ - '0');
    }
    text->valid &= value >= least && value <= greatest;
    return value;
}

/* Years are counted from March, which puts each leap day last. */
static double take_days(cursor *text) {
    enum { DAYS_TO_1970 = 719469 };
    const int written_year = take_number(text, 4, 1000, 9999);
    text->valid &= take(text, "-/");
    const int month = take_number(text, 2, 1, 12);
    const int day = take(text, "-/") ? take_number(text, 2, 1, 31) : 1;
    const int year = written_year - (month < 3);
    const int day_of_year = (153 * ((month + 9) % 12) + 2) / 5 + day;
    const int days = 365 * year + year / 4 - year / 100 + year / 400 + day_of_year;
    return days - DAYS_TO_1970;
}

static double take_seconds(cursor *text) {
    double seconds = 3600.0 * take_number(text, 2, 0, 24);
    text->valid &= take(text, ":");
    seconds += 60.0 * take_number(text, 2, 0, 59);
    seconds += take(text, ":") ? take_number(text, 2, 0, 60) : 0;
    double unit = take(text, ".,") ? 0.1 : 0;
    while (unit > 0 && at_digit(text)) {
        seconds += unit * (*text->at++ - '0');
        unit /= 10;
    }
    return seconds;
}

/* Seconds ahead of UTC. */
static double take_zone(cursor *text) {
    const bool behind = take(text, "-");
    if (!behind && !take(text, "+")) {
        take(text, "Z");
        return 0;
    }
    double seconds = 3600.0 * take_number(text, 2, 0, 23);
    seconds += take(text, ":") || at_digit(text) ? 60.0 * take_number(text, 2, 0, 59) : 0;
    return behind ? -seconds : seconds;
}

bool nw_time_parse(nw_text text, char decimal_mark, double *time) {
    if (text.length == 0) {
        return false;
    }
    if (nw_decimal_parse(text, decimal_mark, time)) {
        return isfinite(*time);
    }
    cursor date = {text.bytes, text.bytes + text.length, true};
    *time = 86400 * take_days(&date);
    if (take(&date, "T ")) {
        *time += take_seconds(&date);
        take(&date, " ");
        *time -= take_zone(&date);
    }
    return date.valid && date.at == date.end;
}
