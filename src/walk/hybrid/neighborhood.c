#include "walk/hybrid/neighborhood.h"

#include "base/numbers.h"
#include "graph/scratch.h"

static bool has_arc_from_outside(const nw_region *region, nw_node node) {
    const nw_arcs *arcs = &region->graph->in;
    const nw_row row = arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (region->places[arcs->ends[arc]].reached == 0) {
            return true;
        }
    }
    return false;
}

void nw_neighborhood_survey(nw_region *region) {
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (nw_region_on_boundary(region, node) && !has_arc_from_outside(region, node)) {
            nw_region_open(region, node, NW_BACKWARD);
        }
    }
}

nw_status nw_neighborhood_init(nw_neighborhood *neighborhood, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    *neighborhood = (nw_neighborhood){.walk = walk};
    neighborhood->now = nw_scratch_zeroed(graph, sizeof(nw_values));
    neighborhood->before = nw_scratch_zeroed(graph, sizeof(nw_values));
    return neighborhood->now != NULL && neighborhood->before != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void clear(const nw_neighborhood *neighborhood, nw_values *values) {
    const nw_node *nodes = neighborhood->walk->search->region.nodes;
    for (uint32_t i = 0; i < neighborhood->count; i++) {
        values[nodes[i]] = (nw_values){0};
    }
}

void nw_neighborhood_begin(nw_neighborhood *neighborhood) {
    clear(neighborhood, neighborhood->now);
    neighborhood->count = neighborhood->walk->search->region.count;
    neighborhood->time = neighborhood->walk->steps + 1;
    neighborhood->outside = 0;
    neighborhood->best_boundary = 0;
}

/* Equations 9 and 10: the mean of the values one step later over the node's arcs. */
static nw_values look_ahead(const nw_neighborhood *neighborhood, nw_node node) {
    const nw_arcs *arcs = &neighborhood->walk->search->graph->out;
    const nw_row row = arcs->rows[node];
    if (row.count == 0) {
        return (nw_values){0};
    }
    nw_values sum = {0};
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_values next = neighborhood->now[arcs->ends[arc]];
        const double weight = nw_arc_weight(arcs, arc);
        sum.pessimistic += weight * next.pessimistic;
        sum.optimistic += weight * next.optimistic;
    }
    return (nw_values){sum.pessimistic / row.strength,
                       sum.optimistic / row.strength + neighborhood->outside};
}

void nw_neighborhood_step(nw_neighborhood *neighborhood) {
    nw_search *search = neighborhood->walk->search;
    const nw_region *region = &search->region;
    const double reward = neighborhood->walk->reward[--neighborhood->time];
    const double outside = neighborhood->best_boundary; /* equation 14 */
    double best_boundary = 0;
    for (uint32_t i = 0; i < neighborhood->count; i++) {
        const nw_node node = region->nodes[i];
        nw_values values = {reward, reward};
        if (!region->places[node].is_source) {
            values = look_ahead(neighborhood, node);
            search->work += search->graph->out.rows[node].count;
        }
        if (nw_region_on_boundary(region, node)) {
            best_boundary = nw_max(best_boundary, values.optimistic);
        }
        neighborhood->before[node] = (nw_values){values.pessimistic, values.optimistic - outside};
    }
    nw_values *const done = neighborhood->now;
    neighborhood->now = neighborhood->before;
    neighborhood->before = done;
    neighborhood->outside = outside;
    neighborhood->best_boundary = best_boundary;
}

nw_bounds nw_neighborhood_bounds(const nw_neighborhood *neighborhood, nw_node node) {
    const nw_values values = neighborhood->now[node];
    /* Taking the outside value off and adding it back rounds relative to that value. */
    const double rounding = neighborhood->outside * neighborhood->walk->search->slack;
    const double upper = values.optimistic + neighborhood->outside + rounding;
    /* The pessimistic bound is much the nearer: few walks that leave come back in time. */
    return (nw_bounds){values.pessimistic, values.pessimistic, nw_max(upper, values.pessimistic)};
}

void nw_neighborhood_free(nw_neighborhood *neighborhood) {
    if (neighborhood->walk == NULL) {
        return;
    }
    if (neighborhood->count > 0) {
        clear(neighborhood, neighborhood->now);
        clear(neighborhood, neighborhood->before);
    }
    nw_scratch_give(neighborhood->walk->search->graph, neighborhood->now);
    nw_scratch_give(neighborhood->walk->search->graph, neighborhood->before);
}
