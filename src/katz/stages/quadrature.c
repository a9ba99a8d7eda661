#include "katz/stages/quadrature.h"

static void apply(void *context, const double *x, double *y) {
    const nw_problem *problem = context;
    const nw_system system = problem->system;
    for (nw_node node = 0; node < system.graph->node_count; node++) {
        y[node] = x[node] - nw_inflow(&system, node, x);
    }
    problem->search->work += system.graph->arc_count;
}

/* By Collatz and Wielandt, no eigenvalue of alpha W is larger in size than inflow / v. */
static double least_eigenvalue(const nw_certificate *certificate) {
    double least = 1;
    for (nw_node node = 0; node < certificate->system.graph->node_count; node++) {
        least =
            nw_min(least, nw_gap_at(certificate, node) / nw_support_at(certificate, node).height);
    }
    return least;
}

nw_status nw_quadrature_init(nw_quadrature *quadrature, nw_problem *problem) {
    const nw_graph *graph = problem->system.graph;
    const nw_operator matrix = {apply, problem, graph->node_count};
    *quadrature = (nw_quadrature){.problem = problem};
    NW_TRY(nw_lanczos_init(&quadrature->sum, graph->allocator, matrix));
    NW_TRY(nw_lanczos_init(&quadrature->difference, graph->allocator, matrix));
    double *sum = quadrature->sum.current;
    double *difference = quadrature->difference.current;
    for (uint32_t i = 0; i < problem->from.count; i++) {
        sum[problem->from.nodes[i]] = problem->from.shares[i];
        difference[problem->from.nodes[i]] = problem->from.shares[i];
    }
    for (uint32_t i = 0; i < problem->to.count; i++) {
        quadrature->overlap += sum[problem->to.nodes[i]] * problem->to.shares[i];
        sum[problem->to.nodes[i]] += problem->to.shares[i];
        difference[problem->to.nodes[i]] -= problem->to.shares[i];
    }
    /* The margin keeps the Ritz values, which rounding moves, clear of the nodes. */
    const double below = 0.99 * least_eigenvalue(problem->certificate);
    nw_lanczos_begin(&quadrature->sum, below, 2 - below);
    nw_lanczos_begin(&quadrature->difference, below, 2 - below);
    return NW_OK;
}

/* Each step carries the vectors one hop further. */
static void open_next_ring(nw_quadrature *quadrature) {
    nw_region *region = &quadrature->problem->search->region;
    for (const uint32_t end = region->count; quadrature->opened < end; quadrature->opened++) {
        nw_region_open(region, region->nodes[quadrature->opened], NW_FORWARD);
    }
}

nw_status nw_quadrature_step(nw_quadrature *quadrature) {
    nw_lanczos *sum = &quadrature->sum;
    nw_lanczos *difference = &quadrature->difference;
    nw_search *search = quadrature->problem->search;
    nw_lanczos_step(sum);
    nw_lanczos_step(difference);
    open_next_ring(quadrature);

    /* Rounding acts as a change of E by `noise`, which moves a term by noise / below of itself. */
    const double terms = 16.0 + search->graph->widest_row + search->region.count;
    const double noise = DBL_EPSILON * (terms + 4.0 * (sum->steps + difference->steps));
    const double size = nw_lanczos_upper(sum) + nw_lanczos_upper(difference);
    const double blur = size * noise / sum->radau.below;
    const double lower = (nw_lanczos_lower(sum) - nw_lanczos_upper(difference)) / 4;
    const double upper = (nw_lanczos_upper(sum) - nw_lanczos_lower(difference)) / 4;
    quadrature->is_spent = upper - lower <= blur || (sum->has_ended && difference->has_ended);

    const double least = nw_max(lower - quadrature->overlap - blur, 0);
    const double most = upper - quadrature->overlap + blur;
    const double gauss =
        (sum->weight * sum->radau.gauss - difference->weight * difference->radau.gauss) / 4;
    const nw_bounds raw = {least, nw_clamp(gauss - quadrature->overlap, least, most), most};
    search->slack = nw_problem_rounding(quadrature->problem);
    return nw_problem_publish_pair(quadrature->problem, raw);
}

void nw_quadrature_free(nw_quadrature *quadrature) {
    if (quadrature->problem != NULL) {
        const nw_allocator *allocator = quadrature->problem->system.graph->allocator;
        nw_lanczos_free(&quadrature->sum, allocator);
        nw_lanczos_free(&quadrature->difference, allocator);
        *quadrature = (nw_quadrature){0};
    }
}
