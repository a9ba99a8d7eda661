#include "katz/stages/reach.h"

#include "laplacian/solve/forest.h"

/* Leaves `component` empty unless it holds the push's start, and all of it. */
static nw_status find_component(const nw_push *push, nw_component *component) {
    nw_search *search = push->search;
    if (search->graph->directed || push->touched_count == 0) {
        return NW_OK;
    }
    NW_TRY(nw_component_of(search->graph, push->touched[0], component));
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        nw_component other;
        NW_TRY(nw_component_of(search->graph, search->question.sources[i], &other));
        component->size = other.number == component->number ? component->size : 0;
    }
    return NW_OK;
}

static void open_component(nw_region *region, const nw_component *component) {
    const nw_arcs *arcs = &region->graph->out;
    uint32_t counted = 0; /* twice the edges of the component that the region has followed */
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        nw_place *place = &region->places[node];
        const nw_row row = place->followed != 0 ? arcs->rows[node] : (nw_row){0};
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            counted += arcs->ends[arc] == node || !region->places[arcs->ends[arc]].followed ? 2 : 1;
        }
    }
    region->edge_count += component->edges - counted / 2;
    for (uint32_t i = 0; i < component->size; i++) {
        nw_place *place = &region->places[component->nodes[i]];
        nw_region_reach(region, component->nodes[i]);
        region->open_count += place->opened == 0;
        place->opened = place->opened == 0 ? region->round : place->opened;
        place->followed = NW_BOTH_WAYS;
    }
}

/* A large domain goes in the order of memory. */
static nw_domain list_touched(nw_node *nodes, const nw_push *push) {
    const nw_graph *graph = push->search->graph;
    const bool is_large = push->touched_count > graph->node_count / 8;
    nw_domain domain = {nodes, 0, 0};
    for (uint32_t i = 0; domain.count < push->touched_count; i++) {
        const nw_node node = is_large ? i : push->touched[i];
        if (push->cells[node].trigger != 0) {
            nodes[domain.count++] = node;
            domain.arcs += graph->in.rows[node].count;
        }
    }
    return domain;
}

nw_status nw_reach_all(nw_push *push, nw_domain *domain, nw_node **owned) {
    nw_component component = {0};
    NW_TRY(find_component(push, &component));
    if (component.size > 0) {
        open_component(&push->search->region, &component);
        *domain = (nw_domain){component.nodes, component.size, component.arcs};
        return NW_OK;
    }
    nw_push_close(push);
    *owned = nw_alloc(push->search->graph->allocator, push->touched_count, sizeof(nw_node));
    if (*owned == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *domain = list_touched(*owned, push);
    return NW_OK;
}
