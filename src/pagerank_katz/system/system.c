#include "pagerank_katz/system/system.h"

#include "graph/scratch.h"

static double multiply(const void *context, nw_domain domain, const double *x, double *image) {
    const nw_system system = *(const nw_system *)context;
    double energy = 0;
    for (uint32_t i = 0; i < domain.count; i++) {
        const nw_node node = nw_domain_at(domain, i);
        image[node] =
            nw_system_diagonal(&system, node) * x[node] - nw_system_n_times(&system, node, x);
        energy += x[node] * image[node];
    }
    return energy;
}

nw_status nw_system_solver_init(nw_krylov *solver, const nw_system *system, nw_domain domain) {
    const nw_operator matrix = {multiply, system, nw_system_is_symmetric(system)};
    NW_TRY(nw_krylov_init(solver, system->graph, matrix, domain));
    for (uint32_t i = 0; !matrix.is_symmetric && i < domain.count; i++) {
        const nw_node node = nw_domain_at(domain, i);
        solver->shadow[node] = 1 + (double)(node * 2654435761U) / UINT32_MAX;
    }
    if (!system->is_pagerank) {
        return NW_OK;
    }
    solver->diagonal = nw_scratch_zeroed(system->graph, sizeof(double));
    for (uint32_t i = 0; solver->diagonal != NULL && i < domain.count; i++) {
        const nw_node node = nw_domain_at(domain, i);
        solver->diagonal[node] = nw_system_diagonal(system, node);
    }
    return solver->diagonal != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}
