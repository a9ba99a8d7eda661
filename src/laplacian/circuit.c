#include "laplacian/circuit.h"

#include "laplacian/allowance.h"
#include "laplacian/separation.h"
#include "laplacian/shorted.h"
#include "search/ranking.h"

#include <assert.h>
#include <math.h>

/* Lemma 6.8: the roundings between proved bounds on entries of L⁺ and those on a closeness. */
static double closeness_roundings(const nw_circuit *circuit) {
    switch (circuit->measure) {
    case NW_COMMUTE:
    case NW_HITTING:
        return 3.0 + circuit->component.volume_roundings;
    case NW_DIFFUSION:
        return 2.0 + circuit->component.degree_roundings;
    default:
        return 4;
    }
}

static nw_status find_target(nw_circuit *circuit) {
    const nw_search *search = &circuit->search;
    const nw_node target = search->question.target;
    nw_component other;
    circuit->target = search->region.places[target].is_source ? circuit->query : target;
    NW_TRY(nw_component_of(circuit->graph, circuit->target, &other));
    circuit->needs_solves &=
        other.number == circuit->component.number &&
        (circuit->target != circuit->query || circuit->measure == NW_DIFFUSION);
    return NW_OK;
}

nw_status nw_circuit_start(nw_circuit *circuit) {
    nw_search *search = &circuit->search;
    circuit->measure = search->variant & NW_CIRCUIT_MEASURE;
    circuit->graph = search->graph;
    circuit->query = search->question.sources[0];
    circuit->target = NW_NO_NODE;
    const bool is_similarity = circuit->measure == NW_COSINE || circuit->measure == NW_DIFFUSION;
    const bool is_set = search->question.source_count > 1;
    if (search->graph->directed || (is_set && is_similarity)) {
        return NW_BAD_QUESTION;
    }
    if (is_set) {
        NW_TRY(nw_short_sources(search, &circuit->graph));
    }
    search->scale.kind = is_similarity ? NW_SCALE_SAME : NW_SCALE_RECIPROCAL;
    NW_TRY(nw_component_of(circuit->graph, circuit->query, &circuit->component));
    search->slack = nw_rounding_error(closeness_roundings(circuit));
    circuit->needs_solves = circuit->component.size > 1;
    return nw_asks_pair(&search->question) ? find_target(circuit) : NW_OK;
}

/* The components of all sources, as they are in the search's own graph. */
static nw_status fill_region(nw_search *search) {
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        const nw_node source = search->question.sources[i];
        nw_component component;
        NW_TRY(nw_component_of(search->graph, source, &component));
        if (search->region.places[source].opened == 0) {
            nw_region_fill(&search->region, component.nodes, component.size,
                           search->region.edge_count + component.edges);
        }
    }
    return NW_OK;
}

nw_status nw_circuit_connect(nw_circuit *circuit, unsigned count) {
    const nw_component *component = &circuit->component;
    NW_TRY(fill_region(&circuit->search));
    if (circuit->search.scale.kind == NW_SCALE_SAME) {
        circuit->separation_bound = nw_separation_bound(circuit->graph, component);
    }
    for (unsigned i = 0; i < count; i++) {
        NW_TRY(nw_solver_init(&circuit->solvers[i], circuit->graph, component,
                              &circuit->search.arena));
    }
    return NW_OK;
}

double nw_circuit_least_diagonal(const nw_circuit *circuit, nw_node node) {
    /* Lemma 6.11: (1 − 1/n)² / L(j,j) */
    const nw_component *component = &circuit->component;
    const double gain = (component->size - 1.0) / component->size;
    return nw_deflate(gain * gain * component->inverse_diagonal[node],
                      component->degree_roundings + 5.0);
}

nw_bounds nw_circuit_diagonal(const nw_circuit *circuit, const nw_iterate *iterate) {
    return nw_at_least(nw_iterate_product(iterate, iterate),
                       nw_circuit_least_diagonal(circuit, iterate->rhs.source));
}

nw_bounds nw_circuit_reciprocal(const nw_circuit *circuit, nw_bounds resistance) {
    const double factor = circuit->measure == NW_RESISTANCE ? 1 : circuit->component.volume;
    assert(resistance.lower > 0);
    return (nw_bounds){1 / (factor * resistance.upper), 1 / (factor * resistance.estimate),
                       1 / (factor * resistance.lower)};
}

/* Lemma 6.8: a similarity may have underflowed, unless its entry of L⁺ is exactly 0. */
static nw_bounds allow_for_underflow(nw_bounds similarity, nw_bounds entry) {
    const double margin = entry.lower < entry.upper ? DBL_MIN : 0;
    return (nw_bounds){similarity.lower - margin, similarity.estimate, similarity.upper + margin};
}

nw_bounds nw_circuit_cosine(nw_bounds entry, nw_bounds first, nw_bounds second) {
    assert(first.lower > 0 && second.lower > 0);
    const double least = sqrt(first.lower) * sqrt(second.lower);
    const double most = sqrt(first.upper) * sqrt(second.upper);
    /* In this order of arguments, a quotient that is not a number gives way to the limit. */
    const double lower = nw_max(-1, entry.lower / (entry.lower > 0 ? most : least));
    const double upper = nw_min(1, entry.upper / (entry.upper > 0 ? least : most));
    const double estimate = entry.estimate / (sqrt(first.estimate) * sqrt(second.estimate));
    return allow_for_underflow((nw_bounds){lower, nw_min(upper, nw_max(lower, estimate)), upper},
                               entry);
}

nw_bounds nw_circuit_diffusion(const nw_circuit *circuit, nw_node node, nw_bounds entry) {
    const nw_row *rows = circuit->graph->out.rows;
    const double factor = rows[circuit->query].strength + rows[node].strength;
    return allow_for_underflow(
        (nw_bounds){factor * entry.lower, factor * entry.estimate, factor * entry.upper}, entry);
}

/* A hitting time is at least 1, which is this much over the volume. */
static double one_step(const nw_circuit *circuit) {
    return nw_deflate(1 / circuit->component.volume, circuit->component.volume_roundings + 1.0);
}

nw_bounds nw_circuit_closeness(const nw_circuit *circuit, const nw_iterate *a,
                               const nw_iterate *b) {
    switch (circuit->measure) {
    case NW_COSINE:
        return nw_circuit_cosine(nw_circuit_snap(circuit, nw_iterate_product(a, b)),
                                 nw_circuit_diagonal(circuit, a), nw_circuit_diagonal(circuit, b));
    case NW_DIFFUSION:
        return nw_circuit_diffusion(circuit,
                                    a->rhs.source == circuit->query ? b->rhs.source : a->rhs.source,
                                    nw_circuit_snap(circuit, nw_iterate_product(a, b)));
    case NW_HITTING:
        return nw_circuit_reciprocal(circuit,
                                     nw_at_least(nw_iterate_product(a, b), one_step(circuit)));
    default:
        return nw_circuit_reciprocal(circuit, nw_circuit_diagonal(circuit, b));
    }
}

bool nw_circuit_is_narrow(const nw_circuit *circuit, nw_bounds closeness) {
    const double share = nw_min(nw_ranking_goal(&circuit->search), 1) / 4;
    return nw_bounds_width(closeness) <= share * fabs(closeness.lower) && isfinite(closeness.lower);
}

nw_bounds nw_at_least(nw_bounds bounds, double least) {
    return (nw_bounds){nw_max(least, bounds.lower), nw_max(least, bounds.estimate),
                       nw_max(least, bounds.upper)};
}

nw_status nw_publish_plainly(nw_search *search, double closeness) {
    search->slack = 0;
    return nw_ranking_publish_pair(search, nw_bounds_exactly(closeness));
}
