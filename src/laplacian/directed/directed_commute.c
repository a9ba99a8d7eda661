/*
 * The round trip within a strongly connected component. A pair takes a solve for each way. A
 * ranking takes one for the way back from every node, and three that bound the way out to every
 * node from below (Lemma 6.18). Nodes then get solves of their own, best first, until the list is
 * proved.
 */
#include "laplacian/allowance.h"
#include "laplacian/circuit.h"
#include "laplacian/directed/absorbing.h"
#include "search/ranking.h"

#include <math.h>

/* The error granted to the solves of Lemma 6.18, in visits or as a share of a time. */
#define BOUND_ACCURACY 1e-7

typedef enum { TO_QUERY, TO_HUB, VISITS_FROM_HUB, VISITS_FROM_QUERY, TO_CANDIDATE } stage;

typedef struct {
    nw_bounds
        out; /* the hitting time from the query; its upper bound is infinite until `is_solved` */
    double return_time; /* at most the time between two visits to the node */
    bool is_solved;
} candidate;

typedef struct {
    nw_search search;
    nw_chain chain;
    nw_node query;
    nw_absorbing back; /* to the query */
    nw_absorbing other;

    /* Rankings. */
    stage stage;
    candidate *candidates; /* by node */
    nw_node hub;
    double hub_return_time;  /* at least this */
    double longest_hub_time; /* no hitting time to the hub is more */
    uint32_t solves;
} round_trip;

static bool is_solved(const nw_absorbing *walk, double accuracy) {
    return walk->error <= accuracy || nw_absorbing_has_ended(walk);
}

/* Lemma 6.16: the sum and the reciprocal are the two roundings of the slack. */
static nw_bounds closeness_of(const round_trip *trip, nw_node node, nw_bounds out) {
    const nw_bounds time = nw_bounds_sum(out, nw_absorbing_time(&trip->back, node));
    return (nw_bounds){1 / time.upper, 1 / time.estimate, 1 / nw_min(time.lower, DBL_MAX / 8)};
}

static nw_status step_pair(round_trip *trip) {
    nw_search *search = &trip->search;
    const nw_node target = search->question.target;
    nw_absorbing *walks[] = {&trip->back, &trip->other};
    bool has_ended = true;
    for (unsigned i = 0; i < 2; i++) {
        search->work += nw_absorbing_has_ended(walks[i]) ? 0 : nw_absorbing_step(walks[i]);
        has_ended = has_ended && nw_absorbing_has_ended(walks[i]);
    }
    NW_TRY(nw_ranking_publish_pair(
        search, closeness_of(trip, target, nw_absorbing_time(&trip->other, trip->query))));
    search->answer.finished |= has_ended;
    return NW_OK;
}

/* The node that one step from everywhere reaches most often. Any other would be valid too. */
static nw_node find_hub(const nw_chain *chain) {
    const nw_arcs *arcs = &chain->graph->in;
    nw_node hub = chain->nodes[0];
    double most = 0;
    for (uint32_t i = 0; i < chain->size; i++) {
        const nw_row row = arcs->rows[chain->nodes[i]];
        double arrivals = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            arrivals +=
                nw_chain_holds(chain, end) ? nw_arc_weight(arcs, arc) / chain->at[end].degree : 0;
        }
        hub = arrivals > most ? chain->nodes[i] : hub;
        most = nw_max(most, arrivals);
    }
    return hub;
}

static nw_bounds time_to_hub(const round_trip *trip, nw_node node) {
    return node != trip->hub ? nw_absorbing_time(&trip->other, node) : nw_bounds_exactly(0);
}

/* Lemma 6.18: the term H(q,h) − H(j,h), which waits in the estimate, and the hub's return time. */
static void read_hub_times(round_trip *trip) {
    const nw_chain *chain = &trip->chain;
    const double from_query = time_to_hub(trip, trip->query).lower;
    double weighted_times = 0;
    for (uint32_t i = 0; i < chain->size; i++) {
        const nw_node node = chain->nodes[i];
        const nw_bounds time = time_to_hub(trip, node);
        const double difference = from_query - time.upper;
        trip->candidates[node].out.estimate = difference - nw_margin(1) * fabs(difference);
        trip->longest_hub_time = nw_max(trip->longest_hub_time, time.upper);
        weighted_times += nw_graph_weight(chain->graph, trip->hub, node) * time.lower;
    }
    const double time = 1 + weighted_times / chain->at[trip->hub].degree;
    trip->hub_return_time = isfinite(time) ? nw_deflate(time, 2.0 * chain->widest_row + 2) : 1;
}

/* Lemma 6.17: at least the node's expected visits, d_j x_j + ‖r‖₁ max H(i,h). */
static double most_visits(const round_trip *trip, nw_node node) {
    const double visits =
        nw_inflate(trip->chain.at[node].degree * fabs(trip->other.solver.solution[node]) +
                   trip->other.error * trip->longest_hub_time);
    return isfinite(visits) ? visits : INFINITY;
}

/* Lemma 6.18: H(q,j) ≥ H(q,h) − H(j,h) + (1 − N(q,j)) / π_j */
static void read_visits(round_trip *trip) {
    for (uint32_t i = 0; i < trip->chain.size; i++) {
        const nw_node node = trip->chain.nodes[i];
        candidate *c = &trip->candidates[node];
        if (trip->stage == VISITS_FROM_HUB) {
            c->return_time =
                node != trip->hub ? trip->hub_return_time / most_visits(trip, node) : 0;
        } else {
            const double unvisited = trip->query != trip->hub ? 1 - most_visits(trip, node) : 1;
            const double wait = nw_deflate(nw_max(0, unvisited) * c->return_time, 3);
            const double lower = nw_deflate(c->out.estimate + wait, 1);
            c->out.lower = c->out.estimate = isfinite(lower) ? nw_max(1, lower) : 1;
        }
    }
}

static double budget_used(const round_trip *trip) {
    const double listed = (double)trip->search.answer.results.count;
    return trip->solves / (100 + 6 * listed + 1e7 / trip->chain.arcs);
}

/*
 * As in top.c, a node without a solve is at first listed wherever it might belong, and in the
 * second half of the budget only if the tolerance demands it.
 */
static nw_status close_round(round_trip *trip) {
    nw_search *search = &trip->search;
    const double used = budget_used(trip);
    nw_entry next = {.node = NW_NO_NODE};
    nw_ranking_begin(search);
    for (uint32_t i = 0; i < trip->chain.size; i++) {
        const nw_node node = trip->chain.nodes[i];
        const candidate *c = &trip->candidates[node];
        if (node == trip->query) {
            continue;
        }
        nw_bounds closeness = closeness_of(trip, node, c->out);
        if (!c->is_solved) {
            closeness.estimate *= used < 0.5 ? 1 - NW_TIE_MARGIN / 4 : 0;
            if (closeness.upper > next.bounds.upper && nw_ranking_allows(search, node)) {
                next = (nw_entry){closeness, node};
            }
        }
        nw_ranking_offer(search, node, closeness);
    }
    NW_TRY(nw_ranking_publish(search));
    const double least = nw_ranking_cutoff(search) / (1 + nw_ranking_tolerance(search));
    search->answer.finished |= next.node == NW_NO_NODE || next.bounds.upper < least || used >= 1;
    if (!search->answer.finished) {
        nw_absorbing_begin(&trip->other, next.node, NW_NO_NODE);
    }
    return NW_OK;
}

static nw_status step_ranking(round_trip *trip) {
    nw_absorbing *walk = trip->stage == TO_QUERY ? &trip->back : &trip->other;
    const bool is_for_score = trip->stage == TO_QUERY || trip->stage == TO_CANDIDATE;
    const double accuracy = is_for_score ? nw_min(nw_ranking_goal(&trip->search), 0.01) / 16
                            : trip->stage == TO_HUB ? BOUND_ACCURACY
                                                    : BOUND_ACCURACY / trip->longest_hub_time;
    trip->search.work += nw_absorbing_step(walk);
    if (!is_solved(walk, accuracy)) {
        return NW_OK;
    }
    switch (trip->stage) {
    case TO_QUERY:
        nw_absorbing_begin(&trip->other, trip->hub, NW_NO_NODE);
        break;
    case TO_HUB:
        read_hub_times(trip);
        nw_absorbing_begin(walk, trip->hub, trip->hub);
        break;
    case VISITS_FROM_HUB:
        read_visits(trip);
        nw_absorbing_begin(walk, trip->hub, trip->query);
        break;
    case VISITS_FROM_QUERY:
        read_visits(trip);
        break;
    default: {
        candidate *c = &trip->candidates[walk->target];
        c->out = nw_bounds_meet(nw_absorbing_time(walk, trip->query), c->out);
        c->is_solved = true;
        trip->solves++;
    }
    }
    trip->stage += trip->stage != TO_CANDIDATE;
    return trip->stage == TO_CANDIDATE ? close_round(trip) : NW_OK;
}

static nw_status start_ranking(round_trip *trip) {
    trip->hub = find_hub(&trip->chain);
    trip->candidates = nw_arena_borrow(&trip->search.arena, sizeof(candidate));
    NW_TRY(trip->search.arena.status);
    for (uint32_t i = 0; i < trip->chain.size; i++) {
        trip->candidates[trip->chain.nodes[i]] = (candidate){.out = {1, 1, INFINITY}};
    }
    return NW_OK;
}

static bool needs_solves(const round_trip *trip) {
    const nw_node target = trip->search.question.target;
    return target == NW_NO_NODE ? trip->chain.size > 1
                                : target != trip->query && nw_chain_holds(&trip->chain, target);
}

static nw_status start(nw_search *search) {
    if (search->question.source_count > 1) {
        return NW_BAD_QUESTION;
    }
    if (!search->graph->directed) {
        search->substitute = &nw_laplacian;
        return NW_OK;
    }
    round_trip *trip = (round_trip *)search;
    search->scale.kind = NW_SCALE_RECIPROCAL;
    trip->query = search->question.sources[0];
    NW_TRY(nw_chain_of(search->graph, trip->query, &trip->chain));
    if (!needs_solves(trip)) {
        return NW_OK;
    }
    search->slack = nw_rounding_error(2);
    for (uint32_t i = 0; i < trip->chain.size; i++) {
        nw_region_open(&search->region, trip->chain.nodes[i], NW_FORWARD);
    }
    NW_TRY(nw_absorbing_init(&trip->back, &trip->chain));
    NW_TRY(nw_absorbing_init(&trip->other, &trip->chain));
    nw_absorbing_begin(&trip->back, trip->query, NW_NO_NODE);
    if (!nw_asks_pair(&search->question)) {
        return start_ranking(trip);
    }
    nw_absorbing_begin(&trip->other, search->question.target, NW_NO_NODE);
    return NW_OK;
}

static nw_status step(nw_search *search) {
    round_trip *trip = (round_trip *)search;
    const bool is_pair = nw_asks_pair(&search->question);
    if (needs_solves(trip)) {
        return is_pair ? step_pair(trip) : step_ranking(trip);
    }
    return nw_publish_plainly(search, search->question.target == trip->query ? INFINITY : 0);
}

static void release(nw_search *search) {
    round_trip *trip = (round_trip *)search;
    nw_krylov_free(&trip->back.solver);
    nw_krylov_free(&trip->other.solver);
}

const nw_algorithm nw_directed_commute = {
    .size = sizeof(round_trip), .start = start, .step = step, .release = release};
