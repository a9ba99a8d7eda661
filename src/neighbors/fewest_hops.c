#include "neighbors/neighbors.h"

#include "graph/traverse/bfs.h"
#include "search/ranking.h"

#include <math.h>

typedef struct {
    nw_search search;
    nw_bfs bfs;
    uint32_t round_ends; /* once this many nodes are found */
} fewest_hops;

static nw_status start(nw_search *search) {
    fewest_hops *f = (fewest_hops *)search;
    search->scale.kind = NW_SCALE_RECIPROCAL;
    const nw_question *question = &search->question;
    return nw_bfs_start(&f->bfs, search->graph, question->reversed ? NW_BACKWARD : NW_FORWARD,
                        question->sources, question->source_count);
}

static nw_status publish(fewest_hops *f) {
    nw_search *search = &f->search;
    const nw_bfs *bfs = &f->bfs;
    /* Lemma 4.9: hops(a node not found yet) >= hops(the next to be expanded) + 1 = its depth. */
    const double unfound =
        bfs->expanded < bfs->count ? 1.0 / bfs->found[bfs->queue[bfs->expanded]].depth : 0;
    nw_ranking_begin(search);
    nw_ranking_bound_rest(search, unfound);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        const uint32_t depth = bfs->found[node].depth;
        const double closeness = depth > 1 ? 1.0 / (depth - 1) : INFINITY;
        nw_ranking_offer(search, node,
                         depth > 0 ? nw_bounds_exactly(closeness) : (nw_bounds){0, 0, unfound});
    }
    NW_TRY(nw_ranking_publish(search));

    /* Lemma 4.9: hops are whole, and rounding has moved each end by less than 1/2. */
    for (size_t i = 0; i < search->answer.results.count; i++) {
        nw_bounds *score = &search->answer.results.items[i].bounds;
        *score = (nw_bounds){round(score->lower), round(score->estimate), round(score->upper)};
    }
    search->answer.unlisted = round(search->answer.unlisted);
    f->round_ends = 2 * bfs->count;
    return NW_OK;
}

static nw_status step(nw_search *search) {
    fewest_hops *f = (fewest_hops *)search;
    nw_bfs *bfs = &f->bfs;
    const nw_direction direction = search->question.reversed ? NW_BACKWARD : NW_FORWARD;
    const nw_node node = bfs->queue[bfs->expanded];
    nw_region_open(&search->region, node, direction);
    search->work += nw_arcs_toward(search->graph, direction)->rows[node].count;
    nw_bfs_expand(bfs);
    const bool has_target =
        nw_asks_pair(&search->question) && bfs->found[search->question.target].depth > 0;
    if (has_target || bfs->count >= f->round_ends || bfs->expanded == bfs->count) {
        return publish(f);
    }
    return NW_OK;
}

static void release(nw_search *search) {
    nw_bfs_free(&((fewest_hops *)search)->bfs);
}

const nw_algorithm nw_fewest_hops = {
    .size = sizeof(fewest_hops), .start = start, .step = step, .release = release};
