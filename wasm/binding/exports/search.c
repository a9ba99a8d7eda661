/* Searches and their answers, for wasm/binding/search.ts. */
#include "export.h"
#include "measures/measures.h"

const nw_method *NW_EXPORT(method_find)(const char *measure, const char *method) {
    return nw_method_find(measure, method);
}

nw_status NW_EXPORT(search_start)(nw_graph *graph, const nw_method *method,
                                  const nw_question *question, nw_search **started) {
    return nw_search_start(graph, method, question, started);
}

nw_status NW_EXPORT(search_advance)(nw_search *search, uint32_t budget) {
    return nw_search_advance(search, budget);
}

void NW_EXPORT(search_free)(nw_search *search) {
    nw_search_free(search);
}
