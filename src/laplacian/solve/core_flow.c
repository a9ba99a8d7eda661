#include "laplacian/solve/core_flow.h"

#include "base/numbers.h"
#include "graph/build/builder.h"
#include "graph/memo.h"
#include "laplacian/allowance.h"
#include "laplacian/solve/solver.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { BUCKETS = 1024, NODES_PER_CORE_NODE = 50, MOST_CORE_ITERATIONS = 12 };

/* The arcs toward lower ranks, in compressed rows. Everything but `ranks` is by rank. */
typedef struct ranking {
    struct ranking *next;
    uint32_t component;
    uint32_t *ranks; /* by index in the component */
    uint32_t *starts;
    uint32_t *ends;
    double *weights; /* NULL when all are 1 */
    nw_graph *core;
} ranking;

static const nw_memo_kind rankings_kind = {sizeof(ranking *), NULL};

/*
 * Ranks next the node with the most arcs among the neighbours of those ranked, so that each has an
 * arc to a lower rank. `links` chains the waiting nodes, and then holds their ranks.
 */
static void rank_nodes(ranking *r, const nw_arcs *arcs, const nw_component *component,
                       uint32_t *links, uint8_t *states) {
    enum { UNSEEN, WAITING, RANKED };
    nw_node heads[BUCKETS];
    memset(heads, 0xff, sizeof heads);
    heads[0] = component->tree[0].node;
    links[heads[0]] = NW_NO_NODE;
    uint32_t count = 0;
    for (uint32_t rank = 0, top = 0; rank < component->size; rank++) {
        while (heads[top] == NW_NO_NODE) {
            top--;
        }
        const nw_node node = heads[top];
        const nw_row row = arcs->rows[node];
        heads[top] = links[node];
        r->starts[rank] = count;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            if (states[end] == RANKED) {
                if (r->weights != NULL) {
                    r->weights[count] = arcs->weights[arc];
                }
                r->ends[count++] = links[end];
            } else if (states[end] == UNSEEN && end != node) {
                const uint32_t bucket = (uint32_t)nw_min(arcs->rows[end].count, BUCKETS - 1);
                states[end] = WAITING;
                links[end] = heads[bucket];
                heads[bucket] = end;
                top = bucket > top ? bucket : top;
            }
        }
        states[node] = RANKED;
        r->ranks[component->indices[node]] = links[node] = rank;
    }
    r->starts[component->size] = count;
}

static nw_status build_core(ranking *r, const nw_allocator *allocator, uint32_t size) {
    nw_node *sources = nw_alloc(allocator, r->starts[size], sizeof *sources);
    if (sources == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (uint32_t rank = 0; rank < size; rank++) {
        for (uint32_t arc = r->starts[rank]; arc < r->starts[rank + 1]; arc++) {
            sources[arc] = rank;
        }
    }
    const nw_edge_list edges = {size, r->starts[size], sources, r->ends, r->weights, false};
    const nw_status status = nw_graph_from_edges(allocator, &edges, &r->core);
    nw_free(allocator, sources);
    return status;
}

/* `kept` is for the ranking, and `spare` for the work. */
static nw_status build(ranking *r, const nw_component *component, nw_arena *kept, nw_arena *spare) {
    const bool is_weighted = component->degree_roundings > 0;
    r->ranks = nw_arena_alloc(kept, component->size, sizeof *r->ranks);
    r->starts = nw_arena_alloc(kept, (size_t)component->size + 1, sizeof *r->starts);
    r->ends = nw_arena_alloc(kept, component->edges, sizeof *r->ends);
    r->weights = is_weighted ? nw_arena_alloc(kept, component->edges, sizeof *r->weights) : NULL;
    uint32_t *links = nw_arena_borrow(spare, sizeof *links);
    uint8_t *states = nw_arena_alloc(spare, spare->graph->node_count, sizeof *states);
    NW_TRY(kept->status);
    NW_TRY(spare->status);
    rank_nodes(r, &spare->graph->out, component, links, states);
    return build_core(r, &kept->allocator, 2 + (component->size - 2) / NODES_PER_CORE_NODE);
}

/* NULL when memory runs out. */
static const ranking *ranking_of(const nw_component *component, nw_arena *spare) {
    ranking **first = nw_memo(spare->graph, &rankings_kind);
    if (first == NULL) {
        return NULL;
    }
    for (const ranking *r = *first; r != NULL; r = r->next) {
        if (r->component == component->number) {
            return r;
        }
    }
    ranking *r = nw_arena_alloc(nw_memo_arena(first), 1, sizeof *r);
    if (r == NULL || build(r, component, nw_memo_arena(first), spare) != NW_OK) {
        nw_memo_clear(first);
        return NULL;
    }
    r->component = component->number;
    r->next = *first;
    return *first = r;
}

/* Moves all `currents` into the core, and returns the energy: Σ F² / C in Lemma 6.21. */
static double carry_to_core(const ranking *r, uint32_t size, double *currents, uint64_t *arcs) {
    const uint32_t *ends = r->ends;
    const double *weights = r->weights;
    double energy = 0;
    uint64_t count = 0;
    for (uint32_t rank = size; rank-- > r->core->node_count;) {
        if (currents[rank] == 0) {
            continue;
        }
        const uint32_t first = r->starts[rank];
        const uint32_t last = r->starts[rank + 1];
        double conductance = weights != NULL ? 0 : last - first;
        for (uint32_t arc = first; weights != NULL && arc < last; arc++) {
            conductance += weights[arc];
        }
        const double drop = currents[rank] / conductance;
        energy += drop * currents[rank];
        currents[rank] = 0;
        for (uint32_t arc = first; arc < last; arc++) {
            currents[ends[arc]] += weights != NULL ? drop * weights[arc] : drop;
        }
        count += last - first;
    }
    *arcs = count;
    return energy;
}

/* Adds to `energy` at least ‖b‖² = bᵀx + xᵀr + ‖r‖² in the core (Lemma 6.5). */
static nw_status solve_core(nw_solver *solver, uint64_t *work, double *energy) {
    const nw_iterate *iterate = &solver->iterate;
    const uint32_t size = iterate->component->size;
    nw_solver_begin(solver, (nw_rhs){NW_NO_NODE, NW_GIVEN_CURRENTS, NW_NO_NODE}, NW_BY_DEGREE);
    for (;;) {
        bool has_iterated = false;
        NW_TRY(nw_solver_step(solver, work, &has_iterated));
        double known = 0;
        double magnitude = 0;
        for (nw_node node = 0; node < size; node++) {
            const double term =
                iterate->voltages[node] * (iterate->given[node] + iterate->residual[node]);
            known += term;
            magnitude += fabs(term);
        }
        const double rest = iterate->error * iterate->error;
        if (!(4 * rest > *energy + known) || solver->iterations == MOST_CORE_ITERATIONS) {
            const double rounding = NW_UNIT_ROUNDOFF * (size + 1.0) * magnitude +
                                    2 * iterate->residual_rounding * iterate->max_voltage;
            *energy += fabs(known) + rounding + rest;
            return NW_OK;
        }
    }
}

nw_status nw_core_flow_bound(const nw_relaxation *local, nw_search *search, double *norm) {
    assert(local->graph == search->graph);
    const nw_component *component = local->component;
    const ranking *r = ranking_of(component, &search->arena);
    nw_component core;
    NW_TRY(r != NULL ? nw_component_of(r->core, 0, &core) : NW_OUT_OF_MEMORY);
    double *currents = nw_arena_borrow_zeroed(&search->arena, sizeof *currents);
    NW_TRY(search->arena.status);
    for (uint32_t i = 0; i < local->count; i++) {
        currents[r->ranks[component->indices[local->nodes[i]]]] = local->residual[local->nodes[i]];
    }
    uint64_t arcs = 0;
    double energy = carry_to_core(r, component->size, currents, &arcs);
    /* Lemma 6.21: the currents that the flow fails to carry sum to at most δ + 12 ε(arcs). */
    const double missed = nw_relaxation_rounding(local) + 12 * nw_rounding_error((double)arcs);
    search->work += arcs;
    nw_arena small; /* its arrays have the size of the core */
    nw_arena_init(&small, r->core);
    nw_solver solver;
    nw_status status = nw_solver_init(&solver, r->core, &core, &small);
    solver.iterate.given = currents;
    solver.iterate.given_rounding = missed;
    status = status == NW_OK ? solve_core(&solver, &search->work, &energy) : status;
    nw_arena_clear(&small);
    *norm = nw_inflate(sqrt(nw_inflate(energy)) + missed * sqrt(component->radius));
    memset(currents, 0, core.size * sizeof *currents);
    return status;
}
