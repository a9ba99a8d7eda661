/* The reader on random text: any cut of the stream, the fast lane, and every failed allocation. */
#include "base/random.h"
#include "check.h"
#include "read/edge_list.h"
#include "read/weight.h"

#include <string.h>

enum { TEXT = 4096, TRIALS = 4000 };

/* All that a reading gives, folded into one number. */
typedef struct {
    nw_status status;
    uint64_t digest;
} outcome;

typedef struct {
    char text[TEXT];
    size_t length;
    char separator;
    bool weighted;
    nw_orientation direction;
} input;

static void fold(outcome *result, uint64_t value) {
    result->digest = nw_random_bits(&(nw_random){result->digest ^ value});
}

static void fold_graph(outcome *result, const nw_graph *graph, const nw_names *names) {
    for (nw_node node = 0; node < graph->node_count; node++) {
        const nw_text id = nw_name_of(names, node);
        CHECK(nw_names_find(names, id) == node);
        for (size_t at = 0; at <= id.length; at++) {
            fold(result, (unsigned char)id.bytes[at]);
        }
        const nw_row row = graph->out.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double weight = nw_arc_weight(&graph->out, arc);
            uint64_t bits = 0;
            memcpy(&bits, &weight, sizeof bits);
            fold(result, graph->out.ends[arc] ^ bits);
        }
    }
}

static outcome read_input(const nw_allocator *allocator, const input *given, size_t chunk) {
    nw_names names = {.allocator = allocator};
    nw_draft draft = {.names = &names, .weighted = given->weighted};
    nw_rows rows = {.allocator = allocator, .separator = given->separator};
    nw_edge_reader reader = {
        .layout = {0, 1, given->weighted ? 2 : NW_NO_COLUMN, NW_NO_COLUMN, 3, 1, '.'}};
    outcome result = {NW_OK, 0};
    for (size_t at = 0; result.status == NW_OK && !rows.ended; at += chunk) {
        const bool last = at + chunk >= given->length;
        result.status =
            nw_rows_feed(&rows, given->text + at, last ? given->length - at : chunk, last);
        if (result.status == NW_OK) {
            result.status = nw_read_edges(&reader, &rows, &draft);
        }
    }
    const nw_findings *found = &reader.findings;
    const nw_tally tallies[] = {{rows.fault, rows.fault ? rows.line : 0},
                                found->edges,
                                found->zero_weights,
                                found->missing_weights,
                                found->wide_rows,
                                rows.comments};
    const size_t settled = result.status == NW_OK ? sizeof tallies / sizeof *tallies : 1;
    for (size_t at = 0; at < settled; at++) {
        fold(&result, (uint64_t)tallies[at].count << 32 | tallies[at].line);
    }
    nw_graph *graph = NULL;
    nw_merges merges;
    if (result.status == NW_OK) {
        result.status = nw_draft_finish(&draft, given->direction, &graph, &merges);
    }
    if (result.status == NW_OK) {
        fold_graph(&result, graph, &names);
    }
    nw_graph_free(graph);
    nw_rows_free(&rows);
    nw_draft_free(&draft);
    nw_names_free(&names);
    return result;
}

#define PICK(random, list) ((list)[nw_random_below((random), sizeof(list) / sizeof *(list))])

static void put(input *given, const char *piece) {
    for (; *piece != '\0'; piece++) {
        given->text[given->length++] = *piece;
    }
}

/* Sound rows, and in every other input a few bytes of damage. */
static void invent(nw_random *random, input *given) {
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
                                      "9:"};
    static const char *const weights[] = {"1", "0", "2.5", "1e-3", "", "\"4\"", "7 "};
    static const char *const ends[] = {"\n", "\n", "\n", "\r\n", "\r", "\n\n", " \n", "\n# \"\n"};
    static const char damage[] = "\"\r\n\t ,#/-e0\xff";
    const char separator[] = {PICK(random, " ,\t,"), '\0'};
    *given = (input){.separator = (char)(separator[0] != '\0' ? separator[0] : ' '),
                     .weighted = nw_random_below(random, 2),
                     .direction = (nw_orientation)nw_random_below(random, 3)};
    const char *gap = separator[0] != '\0' ? separator : " \t";
    for (uint32_t rows = nw_random_below(random, 30); rows > 0; rows--) {
        put(given, PICK(random, ids));
        put(given, gap);
        put(given, PICK(random, ids));
        for (uint32_t more = nw_random_below(random, 4); more > 0; more--) {
            put(given, gap);
            put(given, PICK(random, weights));
        }
        put(given, PICK(random, ends));
    }
    for (uint32_t hits = nw_random_below(random, 2) * 3; hits > 0; hits--) {
        given->text[nw_random_below(random, (uint32_t)given->length)] = PICK(random, damage);
    }
}

static void check_shortage(const input *given, outcome expected) {
    for (long failing = 0, left = -1; left < 0; failing++) {
        left = failing;
        const outcome got = read_input(&(nw_allocator){resize_or_fail, &left}, given, 64);
        CHECK(got.status == NW_OUT_OF_MEMORY ? left < 0 : got.digest == expected.digest);
    }
}

static void check_weights(nw_random *random) {
    for (int trial = 0; trial < TRIALS; trial++) {
        char text[64];
        const int length = snprintf(text, sizeof text, "%.*fe%d", trial % 18,
                                    nw_random_unit(random) * 10, trial % 61 - 30);
        double weight = -1;
        CHECK(nw_weight_parse((nw_text){text, (size_t)length}, '.', &weight) == NW_FAULT_NONE);
        CHECK(weight == strtod(text, NULL));
    }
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
    nw_random random = {1};
    int accepted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        input given;
        invent(&random, &given);
        const outcome whole = read_input(&nw_system_allocator, &given, TEXT);
        accepted += whole.status == NW_OK;
        for (size_t chunk = 1; chunk < 40; chunk += 1 + nw_random_below(&random, 30)) {
            const outcome cut = read_input(&nw_system_allocator, &given, chunk);
            CHECK(cut.status == whole.status && cut.digest == whole.digest);
        }
        if (trial % 40 == 0) {
            check_shortage(&given, whole);
        }
    }
    CHECK(accepted > TRIALS / 3 && accepted < TRIALS);
    check_weights(&random);
    check_names();
    puts("ok");
}
