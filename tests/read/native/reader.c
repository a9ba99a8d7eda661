/* The reader on random text: any cut of the stream, the fast path, and every failed allocation. */
#include "base/random.h"
#include "read/cells/date.h"
#include "read/cells/weight.h"
#include "reading.h"
#include "support/seed.h"

#include <math.h>
#include <string.h>

enum { TEXT = 4096, TRIALS = 4000 };

#define PICK(random, list) ((list)[nw_random_below((random), sizeof(list) / sizeof *(list))])

static void put(char *text, input *given, const char *piece) {
    for (; *piece != '\0'; piece++) {
        text[given->text.length++] = *piece;
    }
}

/* Sound rows, and in every other input a few bytes of damage. */
static void invent(nw_random *random, char *text, input *given) {
    static const char *const ids[] = {"0",
                                      "1",
                                      "2",
                                      "17",
                                      "007",
                                      "4321",
                                      "87654321",
                                      "123456789",
                                      "x",
                                      "\"1\"",
                                      "\"a\r\n\"\"b\"",
                                      "1x",
                                      "9:",
                                      "3: 4::y"};
    static const char *const weights[] = {"1", "0", "2.5", "1e-3", "", "\"4\"", "7 ", "\"1 200\""};
    static const char *const ends[] = {"\n", "\n", "\n", "\r\n", "\r", "\n\n", " \n", "\n# \"\n"};
    static const char damage[] = "\"\r\n\t ,#/-e0\xff";
    /* The ways of reading in which these rows are sound. */
    enum { PLAIN_SETTINGS = 4 * 2 * 3 * 3 * 2 * 3 * 2 * 2 * 2 * 2 * 2 };
    *given = input_of(text, 0, nw_random_below(random, PLAIN_SETTINGS));
    const char separator[] = {given->rows.separator, '\0'};
    const char *gap = separator[0] == ' ' && nw_random_below(random, 2) ? " \t" : separator;
    for (uint32_t rows = nw_random_below(random, 30); rows > 0; rows--) {
        put(text, given, PICK(random, ids));
        put(text, given, gap);
        put(text, given, PICK(random, ids));
        for (uint32_t more = nw_random_below(random, 4); more > 0; more--) {
            put(text, given, gap);
            put(text, given, PICK(random, weights));
        }
        put(text, given, PICK(random, ends));
    }
    for (uint32_t hits = nw_random_below(random, 2) * 3; hits > 0; hits--) {
        text[nw_random_below(random, (uint32_t)given->text.length)] = PICK(random, damage);
    }
}

static void check_shortage(const input *given, size_t chunk, outcome expected) {
    for (long failing = 0, left = -1; left < 0; failing++) {
        left = failing;
        const outcome got = read_input(&(nw_allocator){resize_or_fail, &left}, given, chunk);
        CHECK(got.status == NW_OUT_OF_MEMORY ? left < 0 : got.digest == expected.digest);
    }
}

static void check_weights(nw_random *random) {
    for (int trial = 0; trial < TRIALS; trial++) {
        char text[64];
        const int length = snprintf(text, sizeof text, "%.*fe%d", trial % 18,
                                    nw_random_unit(random) * 10, trial % 61 - 30);
        double weight = -1;
        CHECK(nw_number_parse((nw_text){text, (size_t)length}, '.', false, &weight));
        CHECK(weight == strtod(text, NULL));
    }
}

static void check_thousands(void) {
    static const struct {
        const char *text;
        char decimal_mark;
        bool has_thousands;
        double value; /* NaN if it is none */
    } cases[] = {{"1,200", '.', true, 1200},
                 {"1,200", '.', false, NAN},
                 {"1,200", ',', false, 1.2},
                 {"-1,200.5", '.', false, -1200.5},
                 {"1.234.567", ',', false, 1234567},
                 {"12 345,5", ',', false, 12345.5},
                 {"1'000", '.', false, 1000},
                 {"1\xe2\x80\xaf"
                  "000",
                  ',', false, 1000},
                 {"1,20", '.', true, NAN},
                 {"0,200", '.', true, NAN},
                 {"1234,567", '.', true, NAN},
                 {"1,200,", '.', true, NAN}};
    for (size_t at = 0; at < sizeof cases / sizeof *cases; at++) {
        const nw_text text = {cases[at].text, strlen(cases[at].text)};
        double value = 0;
        const bool read =
            nw_number_parse(text, cases[at].decimal_mark, cases[at].has_thousands, &value);
        CHECK(read ? value == cases[at].value : isnan(cases[at].value));
    }
}

static void check_times(void) {
    static const struct {
        const char *text;
        double time; /* NaN if it is none */
    } cases[] = {{"1970-01-01", 0},
                 {"2024/3/1", 1709251200},
                 {"2024-02", 1706745600},
                 {"2000-02-29 23:59", 951868740},
                 {"1969-12-31T23:59:59.5Z", -0.5},
                 {"2024-03-01T09:30:00+01:00", 1709281800},
                 {"-12.5", -12.5},
                 {"01/03/2024", 1709251200},
                 {"1.3.24", 1709251200},
                 {"2024.03.01", 1709251200},
                 {"1-Mar-24", 1709251200},
                 {"Fri, March 1st, 2024 12:30 AM", 1709253000},
                 {"1 mar 2024, 9:30 pm UTC", 1709328600},
                 {"Fri, 1 Mar 2024 09:30:00 +0100", 1709281800},
                 {"1/1/70", 0},
                 {"03/13/2024", NAN},
                 {"1.2.3", NAN},
                 {"Mar Apr 2024", NAN},
                 {"2024-13-01", NAN},
                 {"2024-03-01 x", NAN},
                 {"", NAN}};
    for (size_t at = 0; at < sizeof cases / sizeof *cases; at++) {
        double time = 0;
        const bool read =
            nw_time_parse((nw_text){cases[at].text, strlen(cases[at].text)}, '.', true, &time);
        CHECK(read ? time == cases[at].time : isnan(cases[at].time));
    }
}

/* Enough nodes to be renumbered, with text ids, weights and times, and each edge in both ways. */
static void check_large_shortage(void) {
    enum { NODES = 16400, ROW = 40, WEIGHTS_AND_TIMES = 4 + 4 * 2 * 3 };
    static char text[NODES * ROW];
    size_t length = 0;
    for (int node = 0; node < NODES; node += 2) {
        length +=
            (size_t)snprintf(text + length, ROW, "%d n%d 2\nn%d %d 2\n", node, node, node, node);
    }
    const input given = input_of(text, length, WEIGHTS_AND_TIMES);
    const outcome expected = read_input(&nw_system_allocator, &given, length);
    CHECK(expected.status == NW_OK);
    check_shortage(&given, length, expected);
}

/* Falling integers are hashed at first, and later come within reach of the table. */
static void check_names(void) {
    enum { COUNT = 20000, TOP = 1150000 };
    static nw_node numbers[COUNT];
    nw_names names = {.allocator = &nw_system_allocator};
    for (int pass = 0; pass < 3; pass++) {
        for (uint32_t at = 0; at < COUNT; at++) {
            nw_node node = 0;
            CHECK(nw_names_add_integer(&names, at % 2 ? TOP - at : TOP + at, &node) == NW_OK);
            CHECK(node == (pass < 2 ? at : numbers[at]));
            CHECK(nw_names_find(&names, nw_name_of(&names, node)) == node);
            numbers[at] = at * 7 % COUNT;
        }
        CHECK(pass != 1 || nw_names_renumber(&names, numbers) == NW_OK);
    }
    CHECK(names.slots.count > 0 && names.slots.count < COUNT);
    nw_names_free(&names);
}

int main(void) {
    nw_random random = {test_seed(1)};
    int accepted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        char text[TEXT];
        input given;
        invent(&random, text, &given);
        const outcome whole = read_input(&nw_system_allocator, &given, TEXT);
        accepted += whole.status == NW_OK;
        for (size_t chunk = 1; chunk < 40; chunk += 1 + nw_random_below(&random, 30)) {
            const outcome cut = read_input(&nw_system_allocator, &given, chunk);
            CHECK(cut.status == whole.status && cut.digest == whole.digest);
        }
        if (trial % 40 == 0) {
            check_shortage(&given, 64, whole);
        }
    }
    CHECK(accepted > TRIALS / 3 && accepted < TRIALS);
    check_weights(&random);
    check_thousands();
    check_times();
    check_names();
    check_large_shortage();
    puts("ok");
}
