#include "walk/spread.h"

#include "base/numbers.h"
#include "graph/scratch.h"

/* Added to what moves, so that it never underflows: a mass of 0 must mean "not in the front". */
#define TRACE_AMOUNT 1e-290

nw_status nw_spread_init(nw_spread *spread, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    *spread = (nw_spread){.walk = walk};
    spread->mass = nw_scratch_zeroed(graph, sizeof(double));
    spread->front = nw_scratch_list(graph, sizeof(nw_node));
    spread->movers = nw_scratch_list(graph, sizeof(nw_node));
    spread->levels = nw_scratch_list(graph, sizeof(double));
    return spread->mass && spread->front && spread->movers && spread->levels ? NW_OK
                                                                             : NW_OUT_OF_MEMORY;
}

static void restart(nw_spread *spread, nw_direction direction) {
    spread->direction = direction;
    spread->step = 0;
    spread->mover_count = 0;
    spread->mover_arcs = 0;
    spread->pooled = 0;
}

static void add_mover(nw_spread *spread, nw_node node, double level) {
    const nw_arcs *arcs = nw_arcs_toward(spread->walk->search->graph, spread->direction);
    spread->movers[spread->mover_count] = node;
    spread->levels[spread->mover_count++] = level;
    spread->mover_arcs += arcs->rows[node].count;
}

void nw_spread_from_query(nw_spread *spread, nw_direction direction) {
    const nw_search *search = spread->walk->search;
    const nw_question *question = &search->question;
    restart(spread, direction);
    for (uint32_t i = 0; i < question->source_count; i++) {
        const nw_node node = question->sources[i];
        const double forward_level = question->shares[i] / nw_spread_strength(search->graph, node);
        add_mover(spread, node, direction == NW_FORWARD ? forward_level : 1);
    }
    spread->pooled = direction == NW_FORWARD && spread->walk->merged ? 1 : 0;
}

void nw_spread_toward(nw_spread *spread, nw_node node) {
    restart(spread, NW_BACKWARD);
    add_mover(spread, node, 1);
}

/* The hot loop. Its flags are constants at each call, so each use compiles to a loop of its own. */
static inline __attribute__((always_inline)) void scatter(nw_spread *spread, const nw_arcs *arcs,
                                                          bool weighted, bool list_front) {
    double *restrict mass = spread->mass;
    nw_node *restrict front = spread->front;
    const nw_node *restrict ends = arcs->ends;
    uint32_t front_count = 0;
    for (uint32_t i = 0; i < spread->mover_count; i++) {
        const nw_row row = arcs->rows[spread->movers[i]];
        const double level = spread->levels[i] + TRACE_AMOUNT;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = ends[arc];
            const double before = mass[end];
            if (list_front) {
                front[front_count] = end;
                front_count += before == 0;
            }
            mass[end] = before + (weighted ? level * arcs->weights[arc] + TRACE_AMOUNT : level);
        }
    }
    spread->front_count = front_count;
}

/* Once most of the graph moves, a scan lists the front for less, and in memory order. */
static void scan_front(nw_spread *spread, uint32_t node_count) {
    uint32_t front_count = 0;
    for (nw_node node = 0; node < node_count; node++) {
        spread->front[front_count] = node;
        front_count += spread->mass[node] != 0;
    }
    spread->front_count = front_count;
}

void nw_spread_move(nw_spread *spread) {
    nw_search *search = spread->walk->search;
    const nw_arcs *arcs = nw_arcs_toward(search->graph, spread->direction);
    for (uint32_t i = 0; i < spread->mover_count; i++) {
        nw_region_open(&search->region, spread->movers[i], spread->direction);
    }
    const bool weighted = arcs->weights != NULL;
    if (spread->mover_arcs < search->graph->node_count / 2) {
        weighted ? scatter(spread, arcs, true, true) : scatter(spread, arcs, false, true);
    } else {
        weighted ? scatter(spread, arcs, true, false) : scatter(spread, arcs, false, false);
        scan_front(spread, search->graph->node_count);
    }
    search->work += spread->mover_arcs;
    spread->step++;
}

double nw_spread_absorb(nw_spread *spread, nw_node node) {
    const double mass = spread->mass[node];
    spread->mass[node] = 0;
    return mass / nw_spread_strength(spread->walk->search->graph, node);
}

void nw_spread_absorb_query(nw_spread *spread) {
    const nw_question *question = &spread->walk->search->question;
    for (uint32_t i = 0; i < question->source_count; i++) {
        spread->mass[question->sources[i]] = 0;
    }
}

void nw_spread_pool(nw_spread *spread) {
    if (!spread->walk->merged) {
        return;
    }
    const nw_graph *graph = spread->walk->search->graph;
    const nw_question *question = &spread->walk->search->question;
    const bool forward = spread->direction == NW_FORWARD;
    double pooled = 0; /* forward a mass, backward a level */
    for (uint32_t i = 0; i < question->source_count; i++) {
        const nw_node node = question->sources[i];
        const double share = question->shares[i];
        const double mass = spread->mass[node];
        pooled += forward ? mass : share * mass / nw_spread_strength(graph, node);
        if (graph->out.rows[node].count == 0) {
            pooled += share * spread->pooled; /* a dead end's loop leads back into the query */
        }
    }
    spread->pooled = pooled;
    for (uint32_t i = 0; i < question->source_count && pooled > 0; i++) {
        const nw_node node = question->sources[i];
        if (spread->mass[node] == 0) {
            spread->front[spread->front_count++] = node;
        }
        const double part = forward ? question->shares[i] : nw_spread_strength(graph, node);
        spread->mass[node] = pooled * part + TRACE_AMOUNT;
    }
}

nw_leftover nw_spread_sift(nw_spread *spread, double threshold, const nw_credit *credit) {
    const nw_graph *graph = spread->walk->search->graph;
    const nw_row *rows = nw_arcs_toward(graph, spread->direction)->rows;
    const nw_credit earn = credit != NULL ? *credit : (nw_credit){0};
    nw_node *const movers = spread->movers;
    double *const levels = spread->levels;
    nw_leftover left = {0};
    uint32_t mover_count = 0;
    uint64_t mover_arcs = 0;
    for (uint32_t i = 0; i < spread->front_count; i++) {
        const nw_node node = spread->front[i];
        const double mass = spread->mass[node];
        const double level = mass / nw_spread_strength(graph, node);
        if (earn.tallies != NULL) {
            earn.tallies[node].from += mass * earn.per_mass;
            earn.tallies[node].to += level * earn.per_level;
        }
        spread->mass[node] = 0;
        /* Whether a node goes on cannot be predicted, so there is no branch on it. */
        const uint32_t arcs = rows[node].count;
        const bool is_live = (arcs > 0) & (mass > 0);
        const bool goes_on = is_live & (level >= threshold);
        const double stays = is_live ^ goes_on;
        movers[mover_count] = node;
        levels[mover_count] = level;
        mover_count += goes_on;
        mover_arcs += goes_on * arcs;
        left.level = nw_max(left.level, stays * level);
        left.mass += stays * mass;
        left.energy += stays * mass * level;
    }
    spread->front_count = 0;
    spread->mover_count = mover_count;
    spread->mover_arcs = mover_arcs;
    return left;
}

void nw_spread_free(nw_spread *spread) {
    if (spread->walk == NULL) {
        return;
    }
    nw_graph *graph = spread->walk->search->graph;
    for (uint32_t i = 0; i < spread->front_count; i++) {
        spread->mass[spread->front[i]] = 0;
    }
    nw_scratch_give(graph, spread->mass);
    nw_scratch_give(graph, spread->front);
    nw_scratch_give(graph, spread->movers);
    nw_scratch_give(graph, spread->levels);
}
