/*
 * Times top-10 queries in the core built natively: `queries FILE MEASURE ID...`. FILE has two ids a
 * line. The graph is built as the reader builds it, so that its nodes are numbered alike.
 */
#include "measures/measures.h"
#include "timed_graph.h"

#include <math.h>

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
        require(nw_task_advance(&search->task, UINT32_MAX) == NW_OK, "advance a search");
    }
    require(search->answer.converged, "prove an answer");
    nw_task_free(search);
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
