#include "laplacian/circuit.h"

#include "laplacian/grain.h"
#include "search/ranking.h"

#include <float.h>
#include <math.h>

/*
 * The bounds count their own rounding, which grows with the condition of L. So a tolerance finer
 * than eight times this is taken to mean that much, by way of the slack.
 */
#define FINEST 1e-10

/* The relative error of a strength, and of the few operations that make a score from it. */
static double strength_rounding(const nw_graph *graph) {
    return (16.0 + (graph->out.weights != NULL ? graph->widest_row : 0)) * DBL_EPSILON;
}

nw_status nw_circuit_start(nw_circuit *circuit) {
    nw_search *search = &circuit->search;
    circuit->measure = search->variant & NW_CIRCUIT_MEASURE;
    circuit->query = search->question.sources[0];
    if (search->graph->directed || search->question.source_count > 1) {
        return NW_BAD_QUESTION;
    }
    const bool is_similarity = circuit->measure == NW_COSINE || circuit->measure == NW_DIFFUSION;
    search->scale.kind = is_similarity ? NW_SCALE_SAME : NW_SCALE_RECIPROCAL;
    search->slack = nw_max(strength_rounding(search->graph),
                           search->question.tolerance < 8 * FINEST ? FINEST : 0);
    return nw_component_of(search->graph, circuit->query, &circuit->component);
}

nw_status nw_circuit_connect(nw_circuit *circuit, unsigned count) {
    const nw_component *component = &circuit->component;
    nw_region_fill(&circuit->search.region, component->nodes, component->size, component->edges);
    if (circuit->search.scale.kind == NW_SCALE_SAME) {
        circuit->grain = nw_grain(circuit->search.graph, component);
    }
    for (unsigned i = 0; i < count; i++) {
        NW_TRY(nw_solver_init(&circuit->solvers[i], circuit->search.graph, component));
    }
    return NW_OK;
}

double nw_circuit_bump(const nw_circuit *circuit, double total, double energy, double rounding) {
    /* Dirichlet's principle. */
    const double gain = nw_max(0, 1 - rounding - total / circuit->component.size);
    return energy > 0 ? gain * gain / energy * (1 - 2 * rounding) : 0;
}

double nw_circuit_least_diagonal(const nw_circuit *circuit, nw_node node) {
    const double gain = 1 - 1.0 / circuit->component.size;
    return gain * gain * circuit->component.scales[node] *
           (1 - strength_rounding(circuit->search.graph));
}

nw_bounds nw_circuit_diagonal(const nw_circuit *circuit, const nw_guess *guess) {
    return nw_at_least(nw_guess_product(guess, guess),
                       nw_circuit_least_diagonal(circuit, guess->load.source));
}

nw_bounds nw_circuit_reciprocal(const nw_circuit *circuit, nw_bounds resistance) {
    const double factor = circuit->measure == NW_RESISTANCE ? 1 : circuit->component.volume;

    return (nw_bounds){1 / (factor * resistance.upper), 1 / (factor * resistance.estimate),
                       1 / (factor * resistance.lower)};
}

nw_bounds nw_circuit_cosine(nw_bounds entry, nw_bounds first, nw_bounds second) {
    const double least = sqrt(first.lower) * sqrt(second.lower);
    const double most = sqrt(first.upper) * sqrt(second.upper);
    /* In this order of arguments, a quotient that is not a number gives way to the limit. */
    const double lower = nw_max(-1, entry.lower / (entry.lower > 0 ? most : least));
    const double upper = nw_min(1, entry.upper / (entry.upper > 0 ? least : most));
    const double estimate = entry.estimate / (sqrt(first.estimate) * sqrt(second.estimate));
    return (nw_bounds){lower, nw_min(upper, nw_max(lower, estimate)), upper};
}

nw_bounds nw_circuit_diffusion(const nw_circuit *circuit, nw_node node, nw_bounds entry) {
    const nw_row *rows = circuit->search.graph->out.rows;
    const double factor = rows[circuit->query].strength + rows[node].strength;

    return (nw_bounds){factor * entry.lower, factor * entry.estimate, factor * entry.upper};
}

nw_bounds nw_circuit_closeness(const nw_circuit *circuit, const nw_guess *a, const nw_guess *b) {
    switch (circuit->measure) {
    case NW_COSINE:
        return nw_circuit_cosine(nw_circuit_snap(circuit, nw_guess_product(a, b)),
                                 nw_circuit_diagonal(circuit, a), nw_circuit_diagonal(circuit, b));
    case NW_DIFFUSION:
        return nw_circuit_diffusion(
            circuit, a->load.source == circuit->query ? b->load.source : a->load.source,
            nw_circuit_snap(circuit, nw_guess_product(a, b)));
    case NW_HITTING:
        return nw_circuit_reciprocal(
            circuit, nw_at_least(nw_guess_product(a, b), 1 / circuit->component.volume));
    default:
        return nw_circuit_reciprocal(circuit, nw_circuit_diagonal(circuit, b));
    }
}

bool nw_circuit_is_sharp(const nw_circuit *circuit, nw_bounds closeness) {
    const double share = nw_min(nw_ranking_tolerance(&circuit->search), 1) / 4;
    return nw_bounds_width(closeness) <= share * fabs(closeness.lower) && isfinite(closeness.lower);
}

nw_bounds nw_at_least(nw_bounds bounds, double least) {
    return (nw_bounds){nw_max(least, bounds.lower), nw_max(least, bounds.estimate),
                       nw_max(least, bounds.upper)};
}

void nw_circuit_free(nw_circuit *circuit) {
    nw_solver_free(&circuit->solvers[0]);
    nw_solver_free(&circuit->solvers[1]);
}
