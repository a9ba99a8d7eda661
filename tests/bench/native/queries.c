/*
 * Times top-10 queries in the core built natively: `queries FILE MEASURE ID...`. FILE has two ids a
 * line. The graph is built as the reader builds it, so that its nodes are numbered alike.
 */
#include "read/draft.h"
#include "search/search.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "Could not %s.\n", what);
        exit(1);
    }
}

static double milliseconds(void) {
    struct timespec now;
    require(timespec_get(&now, TIME_UTC) != 0, "read the clock");
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static nw_text text_of(const char *id) {
    return (nw_text){id, strlen(id)};
}

static nw_graph *read_graph(const char *path, nw_names *names) {
    FILE *file = fopen(path, "r");
    require(file != NULL, "open the file");
    nw_draft draft = {.names = names};
    char ids[2][64];
    while (fscanf(file, "%63s %63s", ids[0], ids[1]) == 2) {
        nw_node ends[2];
        require(nw_names_add(names, text_of(ids[0]), &ends[0]) == NW_OK &&
                    nw_names_add(names, text_of(ids[1]), &ends[1]) == NW_OK &&
                    nw_draft_add(&draft, ends[0], ends[1], 1, false) == NW_OK,
                "add an edge");
    }
    (void)fclose(file);
    nw_graph *graph = NULL;
    nw_merges merges;
    require(nw_draft_finish(&draft, NW_UNDIRECTED, &graph, &merges) == NW_OK, "build the graph");
    return graph;
}

static double time_query(nw_graph *graph, const nw_method *method, nw_node node) {
    const double share = 1;
    const nw_question question = {.sources = &node,
                                  .shares = &share,
                                  .source_count = 1,
                                  .target = NW_NO_NODE,
                                  .tolerance = 0.01,
                                  .cache = true,
                                  .k = 10,
                                  .within = NAN,
                                  .type = NW_ANY_TYPE,
                                  .horizon = 10,
                                  .restart = 0.15};
    const double started = milliseconds();
    nw_search *search = NULL;
    require(nw_search_start(graph, method, &question, &search) == NW_OK, "start a search");
    while (!search->answer.finished) {
        require(nw_search_advance(search, UINT32_MAX) == NW_OK, "advance a search");
    }
    require(search->answer.converged, "prove an answer");
    nw_search_free(search);
    return milliseconds() - started;
}

int main(int count, char **arguments) {
    require(count > 3, "find FILE MEASURE ID... among the arguments");
    nw_names names = {.allocator = &nw_system_allocator};
    nw_graph *graph = read_graph(arguments[1], &names);
    const nw_method *method = nw_method_find(arguments[2], "push");
    for (int i = 3; i < count; i++) {
        printf("%f\n", time_query(graph, method, nw_names_find(&names, text_of(arguments[i]))));
    }
    return 0;
}
