/* An open graph and its names, for wasm/binding/graph.ts and reading/names.ts. */
#include "export.h"
#include "graph/names/names.h"

#include <string.h>

uint32_t NW_EXPORT(graph_node_count)(const nw_graph *graph) {
    return graph->node_count;
}

uint32_t NW_EXPORT(graph_edge_count)(const nw_graph *graph) {
    return graph->edge_count;
}

uint32_t NW_EXPORT(graph_arc_count)(const nw_graph *graph) {
    return graph->arc_count;
}

bool NW_EXPORT(graph_directed)(const nw_graph *graph) {
    return graph->directed;
}

bool NW_EXPORT(graph_has_weights)(const nw_graph *graph) {
    return graph->out.weights != NULL;
}

uint32_t NW_EXPORT(graph_out_degree)(const nw_graph *graph, nw_node node) {
    return graph->out.rows[node].count;
}

uint32_t NW_EXPORT(graph_degree)(const nw_graph *graph, nw_node node) {
    return graph->out.rows[node].count + (graph->directed ? graph->in.rows[node].count : 0);
}

double NW_EXPORT(graph_strength)(const nw_graph *graph, nw_node node) {
    return graph->out.rows[node].strength;
}

uint32_t NW_EXPORT(graph_type)(const nw_graph *graph, nw_node node) {
    return graph->types != NULL ? graph->types[node] : 0;
}

nw_status NW_EXPORT(graph_set_types)(nw_graph *graph, const uint8_t *types) {
    uint8_t *copy = nw_resize(graph->allocator, graph->types, graph->node_count, 1);
    if (copy == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    graph->types = memcpy(copy, types, graph->node_count);
    return NW_OK;
}

void NW_EXPORT(graph_free)(nw_graph *graph) {
    nw_graph_free(graph);
}

nw_names *NW_EXPORT(names_new)(void) {
    nw_names *names = nw_alloc(&nw_system_allocator, 1, sizeof *names);
    if (names != NULL) {
        *names = (nw_names){.allocator = &nw_system_allocator};
    }
    return names;
}

size_t NW_EXPORT(names_count)(const nw_names *names) {
    return names->starts.count;
}

const char *NW_EXPORT(names_text)(const nw_names *names) {
    return names->text.items;
}

size_t NW_EXPORT(names_text_length)(const nw_names *names) {
    return names->text.count;
}

const char *NW_EXPORT(names_id)(const nw_names *names, nw_node node) {
    return nw_name_of(names, node).bytes;
}

size_t NW_EXPORT(names_id_length)(const nw_names *names, nw_node node) {
    return nw_name_of(names, node).length;
}

nw_node NW_EXPORT(names_find)(const nw_names *names, const char *id) {
    return nw_names_find(names, (nw_text){id, strlen(id)});
}

/* `ids` holds `count` of them, each ended by NUL. */
nw_status NW_EXPORT(names_add)(nw_names *names, const char *ids, size_t count, nw_node *nodes) {
    for (size_t at = 0; at < count; at++) {
        const nw_text id = {ids, strlen(ids)};
        NW_TRY(nw_names_add(names, id, &nodes[at]));
        ids += id.length + 1;
    }
    return NW_OK;
}

void NW_EXPORT(names_free)(nw_names *names) {
    nw_names_free(names);
    nw_free(&nw_system_allocator, names);
}
