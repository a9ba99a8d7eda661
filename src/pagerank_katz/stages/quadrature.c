#include "pagerank_katz/stages/quadrature.h"

/* Lemma 5.9: the eigenvalues of A lie between this and 2 less this. */
static double least_eigenvalue(const nw_certificate *certificate) {
    if (certificate->entries == NULL) {
        return 1 - certificate->most_nv;
    }
    double least = 1;
    for (nw_node node = 0; node < certificate->system.graph->node_count; node++) {
        least = nw_min(least, nw_certificate_av(certificate, node) / certificate->entries[node].v);
    }
    return least;
}

/* Each step carries the vectors one hop further, and they are 0 beyond the region. */
static nw_domain next_domain(nw_quadrature *quadrature) {
    nw_region *region = &quadrature->problem->search->region;
    const nw_graph *graph = region->graph;
    for (const uint32_t end = region->count; quadrature->opened < end; quadrature->opened++) {
        nw_region_open(region, region->nodes[quadrature->opened], NW_FORWARD);
    }
    for (; quadrature->counted < region->count; quadrature->counted++) {
        quadrature->arcs += graph->in.rows[region->nodes[quadrature->counted]].count;
    }
    /* A large domain is quicker in the order of memory. */
    return quadrature->arcs > graph->arc_count / 2
               ? (nw_domain){NULL, graph->node_count, graph->arc_count}
               : (nw_domain){region->nodes, region->count, quadrature->arcs};
}

nw_status nw_quadrature_init(nw_quadrature *quadrature, nw_problem *problem) {
    *quadrature = (nw_quadrature){.problem = problem};
    /* The margin covers the rounding of the bound, and keeps the Ritz values clear of it. */
    const double below = 0.99 * least_eigenvalue(problem->certificate);
    const double above = (2 - below) * (1 + 2 * DBL_EPSILON);
    nw_arena *arena = &problem->search->arena;
    const nw_domain sides = {problem->search->region.nodes, problem->search->region.count, 0};
    NW_TRY(nw_quadratic_form_init(&quadrature->sum, &problem->system, sides, below, above, arena));
    NW_TRY(nw_quadratic_form_init(&quadrature->difference, &problem->system, sides, below, above,
                                  arena));
    double *sum = quadrature->sum.solver.right;
    double *difference = quadrature->difference.solver.right;
    for (uint32_t i = 0; i < problem->from.count; i++) {
        sum[problem->from.nodes[i]] = problem->from.shares[i];
        difference[problem->from.nodes[i]] = problem->from.shares[i];
    }
    for (uint32_t i = 0; i < problem->to.count; i++) {
        quadrature->overlap += sum[problem->to.nodes[i]] * problem->to.shares[i];
        sum[problem->to.nodes[i]] += problem->to.shares[i];
        difference[problem->to.nodes[i]] -= problem->to.shares[i];
    }
    return NW_OK;
}

nw_status nw_quadrature_step(nw_quadrature *quadrature) {
    nw_quadratic_form *sum = &quadrature->sum;
    nw_quadratic_form *difference = &quadrature->difference;
    nw_search *search = quadrature->problem->search;
    const nw_domain domain = next_domain(quadrature);
    search->work += nw_quadratic_form_step(sum, domain);
    search->work += nw_quadratic_form_step(difference, domain);
    quadrature->is_exhausted = sum->has_ended && difference->has_ended;

    const nw_bounds plus = sum->bounds;
    const nw_bounds minus = difference->bounds;
    const double rounding = nw_system_epsilon(4) * (plus.upper + minus.upper);
    const double lower = nw_max((plus.lower - minus.upper) / 4 - quadrature->overlap - rounding, 0);
    const double upper = (plus.upper - minus.lower) / 4 - quadrature->overlap + rounding;
    const double gauss = (plus.estimate - minus.estimate) / 4 - quadrature->overlap;
    search->slack = nw_problem_rounding(quadrature->problem);
    return nw_problem_publish_pair(quadrature->problem,
                                   (nw_bounds){lower, nw_clamp(gauss, lower, upper), upper});
}

void nw_quadrature_free(nw_quadrature *quadrature) {
    nw_krylov_free(&quadrature->sum.solver);
    nw_krylov_free(&quadrature->difference.solver);
}
