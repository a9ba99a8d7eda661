#include "walk/hybrid/neighborhood.h"

#include "base/numbers.h"

#include <assert.h>
#include <float.h>

/* A value is 0 or at least this, so that its product with a weight does not underflow. */
#define LEAST_VALUE 1e-200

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

void nw_neighborhood_trim_boundary(nw_region *region) {
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (nw_region_on_boundary(region, node) && !has_arc_from_outside(region, node)) {
            nw_region_open(region, node, NW_BACKWARD);
        }
    }
}

nw_status nw_neighborhood_init(nw_neighborhood *neighborhood, const nw_walk *walk) {
    nw_arena *arena = &walk->search->arena;
    *neighborhood = (nw_neighborhood){.walk = walk};
    neighborhood->now = nw_arena_borrow_zeroed(arena, sizeof(nw_values));
    neighborhood->before = nw_arena_borrow_zeroed(arena, sizeof(nw_values));
    neighborhood->leaving = nw_arena_borrow(arena, sizeof(double));
    return arena->status;
}

/* Lemma 4.6: sum / divisor, moved outward by 2nu >= eps(n), for n roundings with that of the move.
 */
static nw_values divide_outward(nw_values sum, double divisor, double roundings) {
    const double lower = sum.pessimistic / divisor * (1 - roundings * DBL_EPSILON);
    const double upper = sum.optimistic / divisor * (1 + roundings * DBL_EPSILON);
    return (nw_values){lower >= LEAST_VALUE ? lower : 0,
                       sum.optimistic > 0 ? nw_max(upper, LEAST_VALUE) : 0};
}

/* What a hit at step t earns. A discounted reward has met t + 2 roundings. */
static nw_values value_of_hit(const nw_walk *walk, uint32_t t) {
    const nw_values reward = {walk->reward[t], nw_max(walk->reward[t], LEAST_VALUE)};
    return walk->discount > 0 ? divide_outward(reward, 1, t + 3.0) : reward;
}

static double weight_leaving(const nw_region *region, nw_node node) {
    const nw_arcs *arcs = &region->graph->out;
    const nw_row row = arcs->rows[node];
    double weight = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        weight += region->places[arcs->ends[arc]].reached == 0 ? nw_arc_weight(arcs, arc) : 0;
    }
    return weight;
}

void nw_neighborhood_begin(nw_neighborhood *neighborhood) {
    const nw_walk *walk = neighborhood->walk;
    const nw_region *region = &walk->search->region;
    const nw_values hit = value_of_hit(walk, walk->steps);
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        neighborhood->now[node] = region->places[node].is_source ? hit : (nw_values){0};
        if (!region->places[node].is_source) {
            neighborhood->leaving[i] = weight_leaving(region, node);
            walk->search->work += region->graph->out.rows[node].count;
        }
    }
    neighborhood->count = region->count;
    neighborhood->time = walk->steps;
    neighborhood->best_boundary = 0;
    neighborhood->outside = 0;
}

/* Lemma 4.6: value_t(v) = sum of P(v,w) value_(t+1)(w), with (0, outside) for each w outside. */
static nw_values look_ahead(const nw_neighborhood *neighborhood, nw_node node, double leaving) {
    const nw_arcs *arcs = &neighborhood->walk->search->graph->out;
    const nw_row row = arcs->rows[node];
    nw_values sum = {0, leaving * neighborhood->outside};
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_values next = neighborhood->now[arcs->ends[arc]];
        const double weight = nw_arc_weight(arcs, arc);
        sum.pessimistic += weight * next.pessimistic;
        sum.optimistic += weight * next.optimistic;
    }
    return row.count > 0 ? divide_outward(sum, row.strength, 2.0 * row.count + 2) : sum;
}

void nw_neighborhood_step(nw_neighborhood *neighborhood) {
    nw_search *search = neighborhood->walk->search;
    const nw_region *region = &search->region;
    assert(neighborhood->count == region->count);
    const nw_values hit = value_of_hit(neighborhood->walk, --neighborhood->time);
    double best_boundary = 0;
    for (uint32_t i = 0; i < neighborhood->count; i++) {
        const nw_node node = region->nodes[i];
        nw_values values = hit;
        if (!region->places[node].is_source) {
            values = look_ahead(neighborhood, node, neighborhood->leaving[i]);
            search->work += search->graph->out.rows[node].count;
        }
        if (nw_region_on_boundary(region, node)) {
            best_boundary = nw_max(best_boundary, values.optimistic);
        }
        assert(values.pessimistic <= values.optimistic);
        neighborhood->before[node] = values;
    }
    nw_values *const done = neighborhood->now;
    neighborhood->now = neighborhood->before;
    neighborhood->before = done;
    /* Lemma 4.6: a step from outside ends outside or on the boundary. */
    neighborhood->outside = nw_max(neighborhood->outside, neighborhood->best_boundary);
    neighborhood->best_boundary = best_boundary;
}

void nw_neighborhood_free(nw_neighborhood *neighborhood) {
    for (uint32_t i = 0; i < neighborhood->count; i++) {
        const nw_node node = neighborhood->walk->search->region.nodes[i];
        neighborhood->now[node] = neighborhood->before[node] = (nw_values){0};
    }
}
