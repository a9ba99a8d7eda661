/*
 * Diffusion by relaxation, as in the slides of Esfandiar and others, "Fast Katz and Commuters". The
 * residual that is left could raise any node by an amount that only the whole component would
 * show, so this proves nothing. It lowers its threshold until the list stops changing.
 */
#include "laplacian/circuit.h"
#include "laplacian/solve/relaxation.h"
#include "search/ranking.h"

#include <math.h>

enum {
    THRESHOLD_DIVISOR = 4,
    MOST_ROUNDS = 200,
    MOST_PASSES = 30,     /* it gives up after reading the component so many times, */
    EXTRA_ARCS = 20000000 /* and so many arcs besides */
};

/* How far a steady score may still move in a round, unless the question asks for digits. */
#define STEADY_SHARE 0.2

typedef struct {
    nw_circuit circuit;
    nw_relaxation local;
    double *previous; /* by node: its score in the last round */
    double previous_unlisted;
    double threshold;
    uint64_t published_arcs; /* those read before the last round ended */
} diffusion;

static nw_status start(nw_search *search) {
    diffusion *d = (diffusion *)search;
    nw_circuit *circuit = &d->circuit;
    NW_TRY(nw_circuit_start(circuit));
    search->answer.guarantee = NW_UNPROVED;
    search->slack = 0;
    if (nw_asks_pair(&search->question)) {
        return NW_BAD_QUESTION;
    }
    d->previous = nw_arena_borrow_zeroed(&search->arena, sizeof *d->previous);
    NW_TRY(
        nw_relaxation_init(&d->local, search->graph, &circuit->component, &circuit->search.arena));
    d->local.uniform_sink = 1.0 / circuit->component.size;
    nw_relaxation_inject(&d->local, circuit->query, 1);
    d->threshold = circuit->component.inverse_diagonal[circuit->query] / THRESHOLD_DIVISOR;
    return NW_OK;
}

static double score_of(const diffusion *d, nw_node node, double mean) {
    const nw_row *rows = d->circuit.graph->out.rows;
    return (rows[d->circuit.query].strength + rows[node].strength) *
           (nw_relaxation_voltage(&d->local, node) - mean);
}

static bool list_is_steady(const diffusion *d) {
    const nw_search *search = &d->circuit.search;
    const nw_entries *list = &search->answer.results;
    const bool wants_digits = search->question.precision > 0 || search->question.tolerance == 0;
    const double share = wants_digits ? nw_ranking_goal(search) : STEADY_SHARE;
    for (size_t i = 0; i < list->count; i++) {
        const double score = list->items[i].bounds.estimate;
        const double previous = d->previous[list->items[i].node];
        if (!(fabs(score - previous) <= share * score) ||
            (1 + nw_ranking_tolerance(search)) * previous < d->previous_unlisted) {
            return false;
        }
    }
    /* A short list may yet grow, unless the boundary has passed below `within`. */
    return list->count == search->question.k || d->local.count == d->circuit.component.size ||
           (search->floor > 0 && search->answer.rounds > 2);
}

static nw_status close_round(diffusion *d, bool is_last) {
    nw_search *search = &d->circuit.search;
    const nw_relaxation *local = &d->local;
    double mean = 0;
    for (uint32_t i = 0; i < local->count; i++) {
        mean += nw_relaxation_voltage(&d->local, local->nodes[i]) * local->uniform_sink;
        if (local->voltages[local->nodes[i]] != 0) {
            nw_region_open(&search->region, local->nodes[i], NW_FORWARD);
        }
    }
    nw_ranking_begin(search);
    for (uint32_t i = 1; i < local->count; i++) {
        nw_ranking_offer(search, local->nodes[i],
                         nw_bounds_exactly(score_of(d, local->nodes[i], mean)));
    }
    NW_TRY(nw_ranking_publish(search));
    search->answer.converged = list_is_steady(d);
    search->answer.finished = search->answer.converged || is_last;
    d->previous_unlisted = search->answer.unlisted;
    for (uint32_t i = 0; i < local->count; i++) {
        d->previous[local->nodes[i]] = score_of(d, local->nodes[i], mean);
    }
    return NW_OK;
}

static nw_status step(nw_search *search) {
    diffusion *d = (diffusion *)search;
    const uint64_t arcs = d->circuit.component.arcs;
    if (d->circuit.component.size == 1) {
        return nw_publish_plainly(search, 0);
    }
    const bool is_relaxed = nw_relaxation_run(&d->local, d->threshold, arcs + 1000);
    search->work = d->local.arcs_read;
    d->threshold /= is_relaxed ? THRESHOLD_DIVISOR : 1;
    const bool is_last = d->local.arcs_read > MOST_PASSES * arcs + EXTRA_ARCS ||
                         search->answer.rounds >= MOST_ROUNDS || d->threshold == 0;
    /* Scores that hardly any work could have moved say nothing by standing still. */
    const bool has_worked = d->local.arcs_read > d->published_arcs + d->published_arcs / 8;
    if (!is_last && !(is_relaxed && has_worked)) {
        return NW_OK;
    }
    d->published_arcs = d->local.arcs_read;
    return close_round(d, is_last);
}

static void release(nw_search *search) {
    diffusion *d = (diffusion *)search;
    for (uint32_t i = 0; i < d->local.count; i++) {
        d->previous[d->local.nodes[i]] = 0;
    }
    nw_relaxation_clear(&d->local);
}

const nw_algorithm nw_local_diffusion = {
    .size = sizeof(diffusion), .start = start, .step = step, .release = release};
