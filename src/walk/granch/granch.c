/*
 * GRANCH, from section 5 of Sarkar, "Fast Algorithms for Proximity Search on Large Graphs",
 * ranks a node q from the active pairs: its own column bounds the way to q, and the column of each
 * candidate j the way from q to j. Columns serve all later nodes.
 *
 * Sarkar builds every column for one range before ranking, and lists only the nodes within that
 * range. Here a column is built when a ranking needs it, and deepened until the ranking is proved.
 * A forward pass from q tells which columns can matter, since visits bound first visits.
 */
#include "search/ranking.h"
#include "walk/granch/column.h"
#include "walk/pass/pass.h"

#include <string.h>

/* The forward pass's threshold, as a share of the goal of the columns. */
#define THRESHOLD_SHARE (1.0 / 64)

/* What the columns have proved about one node. Zeros until they have. */
typedef struct {
    double from_lower;
    double from_upper;
    double to_lower;
    double to_upper;
    bool has_from;
} known;

typedef struct {
    nw_search search;
    nw_walk walk;
    nw_walk outward; /* the same, but only the way from the query */
    nw_propagation propagation;
    nw_pass pass;
    known *known;       /* by node; zero outside the region */
    double to_rest;     /* bounds the way to the query from the nodes that its column leaves out */
    nw_search *builder; /* of the column that is awaited */

    enum { OPENING, PROPAGATING, READING_COLUMNS } phase;
    uint32_t depth;
    nw_best candidates; /* by upper bound */
    size_t columns_read;
    nw_best lowers; /* the best lower bounds of this round */
} granch;

static void copy_outward(granch *g) {
    g->outward = g->walk;
    g->outward.to = false;
}

static nw_status start(nw_search *search) {
    granch *g = (granch *)search;
    NW_TRY(nw_walk_init(&g->walk, search));
    if (g->walk.merged || nw_asks_pair(&search->question)) {
        return NW_BAD_QUESTION;
    }
    copy_outward(g);
    NW_TRY(nw_propagation_init(&g->propagation, &g->outward));
    NW_TRY(nw_pass_init(&g->pass, &g->propagation));
    g->known = nw_arena_borrow_zeroed(&search->arena, sizeof(known));
    return search->arena.status;
}

/* Gives the column, or NULL after starting to build it. */
static nw_status fetch(granch *g, nw_node destination, const nw_column **column) {
    NW_TRY(nw_column_find(&g->walk, destination, g->depth, column));
    if (*column == NULL) {
        return nw_column_build(&g->walk, destination, g->depth, &g->builder);
    }
    return NW_OK;
}

static double from_upper(const granch *g, double strength, double visits) {
    return g->walk.from ? nw_min(nw_pass_from_upper(&g->pass, strength, visits), g->walk.reward[1])
                        : 0;
}

/* Lemma 4.7: each way takes its lower bound from a column, and the least of its upper bounds. */
static nw_bounds closeness(const granch *g, nw_node node) {
    const known k = g->known[node];
    const double by_visits =
        from_upper(g, g->search.graph->out.rows[node].strength, nw_pass_sums(&g->pass, node).from);
    const double lower = k.from_lower + k.to_lower;
    const double upper = (k.has_from ? nw_min(k.from_upper, by_visits) : by_visits) +
                         (k.to_upper > 0 ? k.to_upper : g->to_rest);
    return (nw_bounds){lower, lower, nw_max(lower, upper)};
}

static nw_status open_round(granch *g) {
    nw_region *region = &g->search.region;
    if (g->walk.to) {
        const nw_column *own = NULL;
        NW_TRY(fetch(g, g->search.question.sources[0], &own));
        if (own == NULL) {
            return NW_OK;
        }
        for (uint32_t i = 0; i < region->count; i++) {
            g->known[region->nodes[i]].to_upper = 0;
        }
        for (const nw_pair *pair = own->pairs; pair < own->pairs + own->count; pair++) {
            nw_region_reach(region, pair->source);
            g->known[pair->source].to_lower = pair->lower;
            g->known[pair->source].to_upper = pair->upper;
        }
        g->to_rest = own->rest;
    }
    if (g->walk.from) {
        nw_pass_begin(&g->pass, THRESHOLD_SHARE * nw_depth_goal(g->depth));
    }
    g->phase = g->walk.from ? PROPAGATING : READING_COLUMNS;
    return NW_OK;
}

static nw_status choose_candidates(granch *g) {
    const nw_search *search = &g->search;
    const nw_region *region = &search->region;
    const double wanted = (2.0 * search->question.k + 8) * (1U << g->depth);
    const bool takes_all = g->depth == NW_LAST_DEPTH || wanted > region->count;
    nw_best_reset(&g->candidates, &search->arena.allocator, takes_all ? SIZE_MAX : (size_t)wanted);
    for (uint32_t i = 0; i < region->count; i++) {
        const nw_node node = region->nodes[i];
        if (nw_ranking_allows(search, node)) {
            nw_best_offer(&g->candidates, node, nw_bounds_exactly(closeness(g, node).upper));
        }
    }
    nw_best_sort(&g->candidates);
    nw_best_reset(&g->lowers, &search->arena.allocator, search->question.k);
    g->columns_read = 0;
    g->phase = READING_COLUMNS;
    return g->candidates.status;
}

/* Whether the node may make the list, and the way to it has too wide an interval to tell. */
static bool needs_column(const granch *g, nw_node node) {
    const known k = g->known[node];
    const nw_bounds bounds = closeness(g, node);
    const double most = bounds.upper * (1 + g->search.slack);
    const double allowed = nw_ranking_allowance(&g->search, bounds.lower) / 4;
    return most >= nw_max(nw_best_cutoff(&g->lowers), g->search.floor) &&
           (!k.has_from || k.from_upper - k.from_lower > allowed || g->depth == NW_LAST_DEPTH);
}

static nw_status read_column(granch *g) {
    const nw_node node = g->candidates.kept.items[g->columns_read].node;
    if (needs_column(g, node)) {
        const nw_column *column = NULL;
        NW_TRY(fetch(g, node, &column));
        if (column == NULL) {
            return NW_OK;
        }
        const nw_bounds from = nw_column_bounds(column, g->search.question.sources[0]);
        g->known[node].from_lower = from.lower;
        g->known[node].from_upper = from.upper;
        g->known[node].has_from = true;
    }
    nw_best_offer(&g->lowers, node, nw_bounds_exactly(closeness(g, node).lower));
    g->columns_read++;
    return g->lowers.status;
}

static void forget_columns(granch *g) {
    const nw_region *region = &g->search.region;
    for (uint32_t i = 0; g->known != NULL && i < region->count; i++) {
        memset(&g->known[region->nodes[i]], 0, sizeof(known));
    }
}

static nw_status close_round(granch *g) {
    nw_search *search = &g->search;
    /* Lemma 4.7: the columns allow for their own rounding. The sum of the two ways adds one. */
    search->slack = (g->walk.from ? nw_pass_rounding(&g->pass) : 0) + nw_rounding_error(2);
    nw_ranking_begin(search);
    nw_ranking_bound_rest(search, from_upper(g, search->graph->max_strength, 0) + g->to_rest);
    for (uint32_t i = 0; i < search->region.count; i++) {
        nw_ranking_offer(search, search->region.nodes[i], closeness(g, search->region.nodes[i]));
    }
    NW_TRY(nw_walk_publish(&g->walk));
    g->phase = OPENING;
    if (nw_walk_is_too_short(&g->walk)) {
        forget_columns(g);
        const nw_status status = nw_walk_lengthen(&g->walk);
        copy_outward(g);
        return status;
    }
    /* Not by the work done, which depends on the columns that earlier nodes have left. */
    search->answer.finished = search->answer.converged || g->depth == NW_LAST_DEPTH;
    g->depth++;
    return NW_OK;
}

static nw_status build_once(granch *g) {
    const uint64_t before = g->builder->work;
    NW_TRY(nw_task_advance(&g->builder->task, 1));
    g->search.work += g->builder->work - before;
    if (g->builder->answer.finished) {
        nw_task_free(g->builder);
        g->builder = NULL;
    }
    return NW_OK;
}

static nw_status step(nw_search *search) {
    granch *g = (granch *)search;
    if (nw_walk_is_trivial(&g->walk)) {
        return nw_walk_answer_trivial(&g->walk);
    }
    if (g->builder != NULL) {
        NW_TRY(build_once(g));
        /* A new column is read at once, before another search can make the graph drop it. */
        if (g->builder != NULL) {
            return NW_OK;
        }
    }
    if (g->phase == OPENING) {
        return open_round(g);
    }
    if (g->phase == PROPAGATING) {
        nw_pass_move(&g->pass);
        nw_pass_prune(&g->pass);
        return g->pass.is_done ? choose_candidates(g) : NW_OK;
    }
    return g->columns_read < g->candidates.kept.count ? read_column(g) : close_round(g);
}

static void release(nw_search *search) {
    granch *g = (granch *)search;
    forget_columns(g);
    nw_task_free(g->builder);
}

const nw_algorithm nw_walk_granch = {
    .size = sizeof(granch), .start = start, .step = step, .release = release};
