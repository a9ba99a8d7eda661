#include "walk/walk.h"

#include "graph/traverse/bfs.h"
#include "search/ranking.h"

#include <float.h>
#include <math.h>

/* No discounted walk is followed past this share of its first reward, so no reward underflows. */
#define LEAST_REWARD 1e-280

/* The share of the tolerance that the tail may use up. */
#define TAIL_SHARE (1.0 / 64)

/* No shorter horizon counts as long, however small the graph. */
enum { LONG_HORIZON = 100 };

static uint32_t steps_until(const nw_walk *walk, double reward_share) {
    return (uint32_t)ceil(log(reward_share) / log(walk->discount));
}

/* Lemma 3.9: 16 guard (n + arcs) (max d / least weight) (N + 1) (later[0] + 1). */
static double underflow_allowance(const nw_walk *walk) {
    const nw_graph *graph = walk->search->graph;
    const double least_weight = graph->out.weights != NULL ? NW_LEAST_WEIGHT : 1;
    const double entries = (double)graph->node_count + graph->arc_count;
    return 16 * NW_UNDERFLOW_GUARD * entries * nw_max(graph->max_strength, 1) / least_weight *
           (walk->steps + 1.0) * (walk->later[0] + 1);
}

static nw_status set_steps(nw_walk *walk, uint32_t steps) {
    nw_search *search = walk->search;
    nw_free(&search->arena.allocator, walk->reward);
    walk->reward = nw_arena_alloc(&search->arena, steps + 2, 2 * sizeof(double));
    NW_TRY(search->arena.status);
    walk->steps = steps;
    walk->later = walk->reward + steps + 2;
    walk->reward[0] = walk->discount > 0 ? 1 / (1 - walk->discount) : steps + 1;
    for (uint32_t t = 1; t <= steps; t++) {
        walk->reward[t] = walk->discount > 0 ? walk->reward[t - 1] * walk->discount : steps + 1 - t;
    }
    for (uint32_t t = steps; t > 0; t--) {
        walk->later[t - 1] = walk->later[t] + walk->reward[t];
    }
    /* Lemma 3.2: each way earns at most gamma reward[N] after step N. */
    walk->tail = walk->discount * walk->reward[steps] * (walk->from + walk->to) *
                 (1 + nw_rounding_error(steps + 8.0));
    search->slack = nw_walk_rounding(walk, search->graph->widest_row, steps);
    search->absolute_slack = walk->tail + underflow_allowance(walk);
    return NW_OK;
}

nw_status nw_walk_init(nw_walk *walk, nw_search *search) {
    const nw_question *question = &search->question;
    const bool from = (search->variant & NW_WALK_FROM) != 0;
    const bool to = (search->variant & NW_WALK_TO) != 0;
    const bool is_discounted = (search->variant & NW_WALK_DISCOUNTED) != 0;
    *walk = (nw_walk){.search = search,
                      .from = question->reversed ? to : from,
                      .to = question->reversed ? from : to,
                      .merged = question->source_count > 1,
                      .discount = is_discounted ? question->discount : 0};
    walk->reversible = !search->graph->directed && !walk->merged;
    const bool is_in_range = is_discounted
                                 ? question->discount >= 1e-9 && question->discount <= 0.9999
                                 : question->horizon >= 1 && question->horizon <= 1U << 24;
    if (!is_in_range) {
        return NW_BAD_QUESTION;
    }
    NW_TRY(set_steps(walk, is_discounted ? steps_until(walk, DBL_EPSILON) : question->horizon - 1));
    search->scale = (nw_scale){is_discounted ? NW_SCALE_BELOW_ROUNDED : NW_SCALE_BELOW,
                               walk->reward[0] * (walk->from + walk->to)};
    return NW_OK;
}

double nw_walk_step_roundings(const nw_walk *walk, uint32_t widest_row) {
    const nw_search *search = walk->search;
    const double row_sums = search->graph->out.weights != NULL ? 2 : 1; /* the mass, and d */
    const double merging = walk->merged ? 3.0 * search->question.source_count + 6 : 0;
    return row_sums * widest_row + merging + 6;
}

double nw_walk_rounding(const nw_walk *walk, uint32_t widest_row, uint32_t steps) {
    return nw_rounding_error(nw_walk_step_roundings(walk, widest_row) * (steps + 1.0) + 16);
}

static bool is_self_pair(const nw_search *search) {
    return nw_asks_pair(&search->question) &&
           search->region.places[search->question.target].is_source;
}

bool nw_walk_is_trivial(const nw_walk *walk) {
    return walk->steps == 0 || is_self_pair(walk->search);
}

nw_status nw_walk_answer_trivial(const nw_walk *walk) {
    nw_search *search = walk->search;
    search->answer.guarantee = NW_CERTAIN;
    const double closeness = is_self_pair(search) ? search->scale.ceiling : 0;
    NW_TRY(nw_ranking_publish_pair(search, nw_bounds_exactly(closeness)));
    for (size_t i = 0; i < search->answer.results.count; i++) {
        nw_bounds *score = &search->answer.results.items[i].bounds;
        *score = nw_bounds_exactly(score->estimate);
    }
    search->answer.converged = true;
    search->answer.finished = true;
    return NW_OK;
}

nw_status nw_walk_outlasts_graph(const nw_walk *walk, bool *outlasts) {
    const nw_search *search = walk->search;
    *outlasts = false;
    if (walk->reward[0] < LONG_HORIZON) {
        return NW_OK;
    }
    nw_bfs bfs = {0};
    const unsigned directions = (walk->from ? NW_FORWARD : 0U) | (walk->to ? NW_BACKWARD : 0U);
    const nw_status status = nw_bfs_start(&bfs, search->graph, directions, search->question.sources,
                                          search->question.source_count);
    double arcs = 0;
    for (uint32_t i = 0; status == NW_OK && i < bfs.count && arcs <= walk->reward[0]; i++) {
        arcs += search->graph->out.rows[bfs.queue[i]].count;
        nw_bfs_expand(&bfs);
    }
    nw_bfs_free(&bfs);
    *outlasts = arcs <= walk->reward[0];
    return status;
}

/* Sets `is_cut_off` if a node that may be listed lies more than `steps` hops away. */
static nw_status look_beyond(nw_walk *walk, nw_direction direction) {
    const nw_search *search = walk->search;
    nw_bfs bfs = {0};
    const nw_status status = nw_bfs_start(&bfs, search->graph, direction, search->question.sources,
                                          search->question.source_count);
    for (uint32_t i = 0; status == NW_OK && i < bfs.count && !walk->is_cut_off; i++) {
        const nw_node node = bfs.queue[i];
        walk->is_cut_off =
            bfs.found[node].depth > walk->steps + 1 && nw_ranking_allows(search, node);
        nw_bfs_expand(&bfs);
    }
    nw_bfs_free(&bfs);
    return status;
}

nw_status nw_walk_publish(nw_walk *walk) {
    nw_search *search = walk->search;
    walk->is_cut_off = false;
    /* Lemma 3.2: a bound of 0 holds for the whole walk only if no such node exists. */
    if (walk->tail > 0 && search->ranking.rest == 0 && !nw_asks_pair(&search->question)) {
        NW_TRY(walk->from ? look_beyond(walk, NW_FORWARD) : NW_OK);
        NW_TRY(walk->to ? look_beyond(walk, NW_BACKWARD) : NW_OK);
        nw_ranking_bound_rest(search, walk->is_cut_off ? NW_UNDERFLOW_GUARD : 0);
    }
    return nw_ranking_publish(search);
}

bool nw_walk_is_too_short(const nw_walk *walk) {
    const nw_search *search = walk->search;
    if (walk->tail == 0 || nw_asks_pair(&search->question) ||
        walk->steps >= steps_until(walk, LEAST_REWARD)) {
        return false;
    }
    const nw_entries *list = &search->ranking.kept;
    const double weakest =
        list->count > 0 ? list->items[list->count - 1].bounds.estimate : INFINITY;
    const double tolerance = nw_max(nw_ranking_goal(search), search->slack);
    const bool hides_nodes = (walk->is_cut_off || search->floor > 0) && !search->answer.converged &&
                             walk->tail > TAIL_SHARE * tolerance * search->floor;
    return hides_nodes || walk->tail > TAIL_SHARE * tolerance * weakest;
}

nw_status nw_walk_lengthen(nw_walk *walk) {
    const uint32_t wanted = walk->steps + walk->steps / 2 + 1;
    const uint32_t most = steps_until(walk, LEAST_REWARD);
    walk->search->answer.finished = false;
    return set_steps(walk, wanted < most ? wanted : most);
}
