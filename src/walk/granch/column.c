#include "walk/granch/column.h"

#include "base/numbers.h"
#include "walk/hybrid/neighborhood.h"

#include <math.h>
#include <stdlib.h>

/* A pair is kept if its upper bound is this many times the goal. */
enum { KEEP_ABOVE = 3 };

typedef struct {
    nw_search search;
    nw_walk walk; /* borrows the rewards of the search that awaits the column */
    nw_neighborhood neighborhood;
    nw_best batch;
    uint32_t depth;
} builder;

double nw_depth_goal(uint32_t depth) {
    return depth < NW_LAST_DEPTH ? ldexp(1.0 / 64, -2 * (int)depth) : 0;
}

/* nw_column_build does the rest, as it has the walk. */
static nw_status start(nw_search *search) {
    nw_region_open(&search->region, search->question.sources[0], NW_BACKWARD);
    nw_neighborhood_trim_boundary(&search->region);
    return NW_OK;
}

/* Opens the best boundary nodes. One a round would be quadratic, so the neighbourhood doubles. */
static nw_status expand(builder *b) {
    nw_region *region = &b->search.region;
    const uint32_t known = region->count;
    nw_best_reset(&b->batch, &b->search.arena.allocator, known);
    for (uint32_t i = 0; i < known; i++) {
        const nw_node node = region->nodes[i];
        if (nw_region_on_boundary(region, node)) {
            const double upper = nw_neighborhood_bounds(&b->neighborhood, node).upper;
            nw_best_offer(&b->batch, node, nw_bounds_exactly(upper));
        }
    }
    nw_best_sort(&b->batch);
    for (size_t i = 0; i < b->batch.kept.count && region->count / 2 < known; i++) {
        nw_region_open(region, b->batch.kept.items[i].node, NW_BACKWARD);
    }
    nw_neighborhood_trim_boundary(region);
    nw_neighborhood_begin(&b->neighborhood);
    return b->batch.status;
}

static int by_source(const void *left, const void *right) {
    const nw_node a = ((const nw_pair *)left)->source;
    const nw_node b = ((const nw_pair *)right)->source;
    return (a > b) - (a < b);
}

static nw_status finish(builder *b, double goal) {
    const nw_region *region = &b->search.region;
    const double floor = KEEP_ABOVE * goal;
    size_t count = 0;
    for (uint32_t i = 1; i < region->count; i++) {
        count += nw_neighborhood_bounds(&b->neighborhood, region->nodes[i]).upper > floor;
    }
    nw_column *column = nw_column_add(&b->walk, region->nodes[0], b->depth, count);
    if (column == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    column->rest = b->neighborhood.outside;
    for (uint32_t i = 1; i < region->count; i++) {
        const nw_bounds bounds = nw_neighborhood_bounds(&b->neighborhood, region->nodes[i]);
        if (bounds.upper > floor) {
            column->pairs[column->count++] =
                (nw_pair){bounds.lower, bounds.upper, region->nodes[i]};
        } else {
            column->rest = nw_max(column->rest, bounds.upper);
        }
    }
    qsort(column->pairs, column->count, sizeof(nw_pair), by_source);
    b->search.answer.finished = true;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    builder *b = (builder *)search;
    if (b->neighborhood.time > 0) {
        nw_neighborhood_step(&b->neighborhood);
        return NW_OK;
    }
    const double goal = nw_depth_goal(b->depth) * b->walk.reward[1];
    return b->neighborhood.outside <= goal ? finish(b, goal) : expand(b);
}

static void release(nw_search *search) {
    nw_neighborhood_free(&((builder *)search)->neighborhood);
}

nw_status nw_column_build(const nw_walk *walk, nw_node destination, uint32_t depth,
                          nw_search **started) {
    static const nw_algorithm algorithm = {
        .size = sizeof(builder), .start = start, .step = step, .release = release};
    const nw_method method = {.algorithm = &algorithm};
    nw_question question = walk->search->question;
    question.sources = &destination;
    NW_TRY(nw_search_start(walk->search->graph, &method, &question, started));
    builder *b = (builder *)*started;
    b->depth = depth;
    b->walk = *walk;
    b->walk.search = *started;
    NW_TRY(nw_neighborhood_init(&b->neighborhood, &b->walk));
    nw_neighborhood_begin(&b->neighborhood);
    return NW_OK;
}

nw_bounds nw_column_bounds(const nw_column *column, nw_node source) {
    const nw_pair key = {.source = source};
    const nw_pair *pair = bsearch(&key, column->pairs, column->count, sizeof key, by_source);
    return pair != NULL ? (nw_bounds){pair->lower, pair->lower, pair->upper}
                        : (nw_bounds){0, 0, column->rest};
}
