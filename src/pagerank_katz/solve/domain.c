#include "pagerank_katz/solve/domain.h"

#include "linear/forest.h"

/* Leaves `component` empty unless it holds every node of the question. */
static nw_status find_component(nw_search *search, nw_component *component) {
    const nw_question *question = &search->question;
    if (search->graph->directed) {
        return NW_OK;
    }
    const nw_node first = nw_asks_pair(question) ? question->target : question->sources[0];
    NW_TRY(nw_component_of(search->graph, first, component));
    for (uint32_t i = 0; i < question->source_count; i++) {
        nw_component other;
        NW_TRY(nw_component_of(search->graph, question->sources[i], &other));
        component->size = other.number == component->number ? component->size : 0;
    }
    return NW_OK;
}

/* A large domain goes in the order of memory. */
static nw_domain list_touched(nw_node *nodes, const nw_push *push) {
    const nw_graph *graph = push->search->graph;
    const bool is_large = push->end > graph->node_count / 8;
    nw_domain domain = {nodes, 0, 0};
    for (uint32_t i = 0; domain.count < push->end - 1; i++) {
        const nw_node node = is_large ? i : push->records[i + 1].node;
        if (push->slot_of[node] != 0) {
            nodes[domain.count++] = node;
            domain.arcs += nw_system_row(&push->certificate->system, NW_BACKWARD, node).count;
        }
    }
    return domain;
}

nw_status nw_domain_find(nw_push *push, nw_domain *domain) {
    nw_component component = {0};
    NW_TRY(find_component(push->search, &component));
    if (component.size > 1) {
        nw_region_fill(&push->search->region, component.nodes, component.size, component.edges);
        *domain = (nw_domain){component.nodes, component.size, component.arcs};
        return NW_OK;
    }
    nw_push_close(push);
    nw_node *nodes = nw_arena_alloc(&push->search->arena, push->end, sizeof(nw_node));
    NW_TRY(push->search->arena.status);
    *domain = list_touched(nodes, push);
    return NW_OK;
}
