#include "laplacian/solve/factor.h"

#include "graph/memo.h"
#include "laplacian/solve/schur.h"

enum { ENTRIES_PER_STEP = 20000 };

typedef struct {
    nw_factor **factors; /* by component */
} factor_cache;

static const nw_memo_kind cache_kind = {sizeof(factor_cache), NULL};

nw_factor *nw_factor_of(nw_graph *graph, const nw_component *component) {
    factor_cache *cache = nw_memo(graph, &cache_kind);
    if (cache != NULL && cache->factors == NULL) {
        cache->factors =
            nw_arena_alloc(nw_memo_arena(cache), component->component_count, sizeof(nw_factor *));
    }
    if (cache == NULL || cache->factors == NULL) {
        return NULL;
    }
    nw_factor **factor = &cache->factors[component->number];
    if (*factor == NULL) {
        *factor = nw_arena_alloc(nw_memo_arena(cache), 1, sizeof **factor);
    }
    return *factor;
}

/* Takes all its memory first, so that a failure leaves the factor fit to go on. */
static nw_status eliminate_next(nw_factor *factor, const nw_allocator *allocator,
                                const nw_component *component) {
    const size_t most = factor->ends.count + nw_schur_next_degree(factor->building);
    NW_TRY(NW_RESERVE(allocator, &factor->ends, most));
    NW_TRY(NW_RESERVE(allocator, &factor->shares, most));
    nw_star star;
    NW_TRY(nw_schur_eliminate(factor->building, allocator, &star));
    for (uint32_t i = 0; i < star.count; i++) {
        factor->ends.items[factor->ends.count++] = component->nodes[star.spokes[i].end];
        factor->shares.items[factor->shares.count++] = star.spokes[i].weight / star.weight;
    }
    factor->pivots.items[factor->pivots.count++] =
        (nw_pivot){component->nodes[star.center], star.count, star.count > 0 ? 1 / star.weight : 0};
    return NW_OK;
}

nw_status nw_factor_extend(nw_factor *factor, nw_graph *graph, const nw_component *component) {
    const nw_allocator *allocator = &nw_memo_arena(nw_memo(graph, &cache_kind))->allocator;
    if (factor->building == NULL) {
        NW_TRY(NW_RESERVE(allocator, &factor->pivots, component->size));
        factor->building = nw_schur_new(allocator, graph, component);
        return factor->building != NULL ? NW_OK : NW_OUT_OF_MEMORY;
    }
    const size_t pause_at = factor->ends.count + ENTRIES_PER_STEP;
    while (factor->pivots.count < component->size && factor->ends.count < pause_at) {
        NW_TRY(eliminate_next(factor, allocator, component));
    }
    if (factor->pivots.count == component->size) {
        nw_schur_free(allocator, factor->building);
        factor->building = NULL;
        factor->is_complete = true;
    }
    return NW_OK;
}

void nw_factor_solve(const nw_factor *factor, double *values) {
    const nw_node *ends = factor->ends.items;
    const double *shares = factor->shares.items;
    size_t entry = 0;
    for (size_t i = 0; i < factor->pivots.count; i++) {
        const nw_pivot pivot = factor->pivots.items[i];
        const double current = values[pivot.node];
        for (const size_t end = entry + pivot.count; entry < end; entry++) {
            values[ends[entry]] += shares[entry] * current;
        }
    }
    for (size_t i = factor->pivots.count; i-- > 0;) {
        const nw_pivot pivot = factor->pivots.items[i];
        double voltage = values[pivot.node] * pivot.resistance;
        for (const size_t start = entry - pivot.count; entry > start;) {
            entry--;
            voltage += shares[entry] * values[ends[entry]];
        }
        values[pivot.node] = voltage;
    }
}
