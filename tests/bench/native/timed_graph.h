/* What the native benchmarks share: a clock, and a graph built as the reader builds it. */
#ifndef TIMED_GRAPH_H
#define TIMED_GRAPH_H

#include "read/draft.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static inline void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "Could not %s.\n", what);
        exit(1);
    }
}

static inline double milliseconds(void) {
    struct timespec now;
    require(timespec_get(&now, TIME_UTC) != 0, "read the clock");
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static inline nw_text text_of(const char *id) {
    return (nw_text){id, strlen(id)};
}

static inline nw_graph *read_graph(const char *path, nw_names *names) {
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
    require(nw_draft_finish(&draft, NW_UNDIRECTED, &merges, &graph) == NW_OK, "build the graph");
    return graph;
}

#endif
