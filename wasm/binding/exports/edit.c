/* Edits, for wasm/binding/edit.ts. */
#include "graph/edit.h"
#include "export.h"
#include "graph/names/names.h"

double NW_EXPORT(graph_weight)(const nw_graph *graph, nw_node from, nw_node to) {
    return nw_graph_weight(graph, from, to);
}

nw_status NW_EXPORT(graph_edit)(nw_graph *graph, uint32_t new_nodes, const uint8_t *new_types,
                                const nw_change *changes, size_t change_count) {
    return nw_graph_edit(graph, &(nw_edit){new_nodes, new_types, changes, change_count});
}

void NW_EXPORT(names_truncate)(nw_names *names, size_t count) {
    nw_names_truncate(names, count);
}
