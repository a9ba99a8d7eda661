#include "read/cells/date.h"

#include "read/cells/weight.h"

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

static void skip(cursor *text, const char *marks) {
    while (take(text, marks)) {
    }
}

static bool at_letter(const cursor *text) {
    return text->at < text->end && (*text->at | ' ') >= 'a' && (*text->at | ' ') <= 'z';
}

/* Takes a word that starts with one of these names, each `size` small letters. Gives which, or 0.
 */
static int take_name(cursor *text, const char *names, int size) {
    for (int index = 1; *names != '\0' && text->end - text->at >= size; index++, names += size) {
        int same = 0;
        while (same < size && (text->at[same] | ' ') == names[same]) {
            same++;
        }
        if (same == size) {
            while (at_letter(text)) {
                text->at++;
            }
            return index;
        }
    }
    return 0;
}

/* One of a date's three parts. */
typedef struct {
    int value;
    int digits; /* 0 for the name of a month */
} part;

static part take_date_part(cursor *text) {
    const int month = take_name(text, "janfebmaraprmayjunjulaugsepoctnovdec", 3);
    if (month > 0) {
        return (part){month, 0};
    }
    const char *start = text->at;
    const int value = take_number(text, 4, 0, 9999);
    const part number = {value, (int)(text->at - start)};
    take_name(text, "stndrdth", 2);
    return number;
}

/* Years are counted from March, which puts each leap day last. */
static double days_from_1970(int written_year, int month, int day) {
    enum { DAYS_TO_1970 = 719469 };
    const int year = written_year - (month < 3);
    const int day_of_year = (153 * ((month + 9) % 12) + 2) / 5 + day;
    const int days = 365 * year + year / 4 - year / 100 + year / 400 + day_of_year;
    return days - DAYS_TO_1970;
}

static double take_days(cursor *text, bool day_first) {
    enum { FIRST_SHORT_YEAR = 69 }; /* 1969, as in POSIX */
    static const char gaps[] = "-/., ";
    if (take_name(text, "montuewedthufrisatsun", 3) > 0) {
        skip(text, gaps);
    }
    const part first = take_date_part(text);
    text->valid &= take(text, gaps);
    skip(text, " ");
    const part second = take_date_part(text);
    part third = {1, 1};
    if (first.digits != 4 || text->at < text->end) {
        text->valid &= take(text, gaps);
        skip(text, " ");
        third = take_date_part(text);
    }
    const bool year_first = first.digits == 4;
    const bool month_second = year_first || second.digits == 0 || (day_first && first.digits > 0);
    const part year = year_first ? first : third;
    const part month = month_second ? second : first;
    part day = month_second ? first : second;
    day = year_first ? third : day;
    text->valid &= (year.digits == 2 || year.value >= 1000) && day.digits > 0;
    text->valid &= month.value >= 1 && month.value <= 12 && day.value >= 1 && day.value <= 31;
    const int century = year.value < FIRST_SHORT_YEAR ? 2000 : 1900;
    return days_from_1970(year.value + (year.digits == 2 ? century : 0), month.value, day.value);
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
    skip(text, " ");
    const int half = take_name(text, "ampm", 2);
    const double half_day = 12 * 3600;
    return half > 0 ? seconds - (seconds >= half_day ? half_day : 0) + (half - 1) * half_day
                    : seconds;
}

/* Seconds ahead of UTC. */
static double take_zone(cursor *text) {
    skip(text, " ");
    take_name(text, "utcgmt", 3);
    const bool behind = take(text, "-");
    if (!behind && !take(text, "+")) {
        take(text, "Z");
        return 0;
    }
    double seconds = 3600.0 * take_number(text, 2, 0, 23);
    seconds += take(text, ":") || at_digit(text) ? 60.0 * take_number(text, 2, 0, 59) : 0;
    return behind ? -seconds : seconds;
}

bool nw_time_parse(nw_text text, char decimal_mark, bool day_first, double *time) {
    if (text.length == 0) {
        return false;
    }
    if (nw_decimal_parse(text, decimal_mark, time)) {
        return isfinite(*time);
    }
    cursor date = {text.bytes, text.bytes + text.length, true};
    *time = 86400 * take_days(&date, day_first);
    if (take(&date, "T ,")) {
        skip(&date, " ");
        *time += take_seconds(&date);
        *time -= take_zone(&date);
    }
    return date.valid && date.at == date.end;
}
