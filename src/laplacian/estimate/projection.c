#include "laplacian/estimate/projection.h"

#include "base/numbers.h"
#include "base/random.h"
#include "laplacian/allowance.h"

#include <math.h>

enum { LEAST_COORDINATES = 16, USUAL_COORDINATES = 32 };

/* Beyond the usual number, there are as many coordinates as make this much work in one pass each.
 */
#define BUILD_ARCS 2e7

/* The norm of the residual at which a solve ends. It widens each interval by about twice this. */
#define SOLVE_ERROR 0.02

static uint32_t choose_width(const nw_component *component) {
    const double by_time =
        nw_clamp(BUILD_ARCS / component->arcs, USUAL_COORDINATES, NW_MOST_COORDINATES);
    const double by_memory = (double)NW_EMBEDDING_BYTES / sizeof(float) / (component->size + 1);
    return (uint32_t)nw_max(LEAST_COORDINATES, nw_min(by_time, by_memory));
}

nw_status nw_projector_init(nw_projector *projector, nw_circuit *circuit) {
    const nw_component *component = &circuit->component;
    const uint32_t width = choose_width(component);
    const double bytes = sizeof(nw_projection) + (double)component->size * width * sizeof(float);
    projector->projection = nw_embedding_acquire(circuit->graph, component, NW_PROJECTION,
                                                 circuit->search.question.seed, bytes);
    if (projector->projection == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    projector->projection->width = width;
    projector->projection->unit = sqrt(component->radius); /* keeps them within a float's range */
    if (projector->projection->solved == width) {
        return NW_OK;
    }
    projector->currents = nw_arena_borrow(&circuit->search.arena, sizeof(double));
    return nw_solver_init(&circuit->solvers[0], circuit->graph, component, &circuit->search.arena);
}

/* Marsaglia's polar method. */
static double draw_gaussian(nw_random *random) {
    for (;;) {
        const double x = 2 * nw_random_unit(random) - 1;
        const double y = 2 * nw_random_unit(random) - 1;
        const double square = x * x + y * y;
        if (square > 0 && square < 1) {
            /* Builds differ in a logarithm's last bit, and a seed must give one sketch in all. */
            return (float)(x * sqrt(-2 * log(square) / square));
        }
    }
}

/* Lemma 6.19: b = Σ √w g (e_i − e_k) over the edges. */
static void begin_solve(nw_projector *projector, nw_circuit *circuit) {
    const nw_component *component = &circuit->component;
    const nw_arcs *arcs = &circuit->graph->out;
    nw_random random = {circuit->search.question.seed};
    random.state = nw_random_bits(&random) ^ projector->solving;
    random.state = nw_random_bits(&random);
    double *currents = projector->currents;
    double rounded = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const nw_row row = arcs->rows[node];
        currents[node] = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count && arcs->ends[arc] < node;
             arc++) {
            const double current = sqrt(nw_arc_weight(arcs, arc)) * draw_gaussian(&random);
            currents[node] += current;
            currents[arcs->ends[arc]] -= current;
            rounded += 6 * fabs(current) + fabs(currents[node]) + fabs(currents[arcs->ends[arc]]);
        }
    }
    nw_solver *solver = &circuit->solvers[0];
    solver->iterate.given = currents;
    solver->iterate.given_rounding = NW_UNIT_ROUNDOFF * rounded;
    nw_solver_begin(solver, (nw_rhs){NW_NO_NODE, NW_GIVEN_CURRENTS, NW_NO_NODE},
                    nw_solver_choice(component, projector->projection->width));
}

static void store_coordinate(nw_projection *projection, const nw_iterate *iterate) {
    const nw_component *component = iterate->component;
    const double ground = iterate->voltages[component->tree[0].node];
    for (uint32_t i = 0; i < component->size; i++) {
        const double value = (iterate->voltages[component->nodes[i]] - ground) / projection->unit;
        const bool fits = fabs(value) < FLT_MAX;
        projection->coordinates[(size_t)i * projection->width + projection->solved] =
            fits ? (float)value : 0;
        projection->largest = fits ? nw_max(projection->largest, fabs(value)) : INFINITY;
    }
    projection->solve_error = nw_max(projection->solve_error, iterate->error);
    projection->solved++;
}

nw_status nw_projector_step(nw_projector *projector, nw_circuit *circuit) {
    nw_projection *projection = projector->projection;
    nw_solver *solver = &circuit->solvers[0];
    if (projector->solving != projection->solved + 1) { /* another search may have finished it */
        projector->solving = projection->solved + 1;
        begin_solve(projector, circuit);
    }
    bool has_iterated = false;
    NW_TRY(nw_solver_step(solver, &circuit->search.work, &has_iterated));
    if (has_iterated && (solver->iterate.error <= SOLVE_ERROR || nw_solver_has_ended(solver))) {
        store_coordinate(projection, &solver->iterate);
    }
    circuit->search.task.progress = (projection->solved + 0.5) / (projection->width + 0.5);
    return NW_OK;
}
