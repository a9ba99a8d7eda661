#include "laplacian/estimate/eigenvectors.h"

#include "base/numbers.h"
#include "base/random.h"
#include "graph/scratch.h"
#include "laplacian/estimate/dense_eigen.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    EXTRA_VECTORS = 3,
    DENSE_NODES = 120, /* so few are solved in one dense step */
    LARGE_NODES = 10000,
    MOST_ITERATIONS = 150,
    PRODUCTS_PER_STEP = 1 << 22
};

/* The residual, as a share of its eigenvalue, at which a pair has converged. */
static double accuracy_for(const nw_component *component) {
    return component->size < LARGE_NODES ? 1e-6 : 1e-3;
}

nw_eigenvectors *nw_eigenvectors_acquire(nw_circuit *circuit, uint32_t dimensions) {
    const uint32_t size = circuit->component.size;
    const uint32_t wanted = dimensions < size ? dimensions + 1 : size;
    const uint32_t block = wanted + EXTRA_VECTORS + wanted / 8;
    const bool is_dense = size <= DENSE_NODES || size <= 6 * block;
    const size_t width = is_dense ? size : 3 * block;
    const double numbers = (double)width * (size + 3.0 * (double)width + 4);
    nw_eigenvectors *eigen =
        nw_embedding_acquire(circuit->graph, &circuit->component, NW_EIGENVECTORS, wanted,
                             sizeof *eigen + numbers * sizeof(double));
    if (eigen != NULL && eigen->basis == NULL) {
        eigen->wanted = wanted;
        eigen->block = is_dense ? wanted : block;
        eigen->width = (uint32_t)width;
        eigen->basis = eigen->room;
        eigen->stiffness = eigen->basis + size * width;
        eigen->gram = eigen->stiffness + width * width;
        eigen->rotation = eigen->gram + width * width;
        eigen->row = eigen->rotation + width * width;
        eigen->values = eigen->row + width;
    }
    return eigen;
}

static double *row_at(const nw_eigenvectors *eigen, uint32_t index) {
    return eigen->basis + (size_t)index * eigen->width;
}

static void enter_phase(nw_eigenvectors *eigen, unsigned phase) {
    eigen->phase = phase;
    eigen->next = 0;
    if (phase == NW_EIGEN_GRAM) {
        memset(eigen->stiffness, 0, 2 * sizeof(double) * eigen->width * eigen->width);
    }
}

static void fill_basis(nw_eigenvectors *eigen, const nw_circuit *circuit) {
    const nw_component *component = &circuit->component;
    nw_random random = {1};
    for (uint32_t i = 0; i < component->size; i++) {
        const double scale = 1 / sqrt(circuit->graph->out.rows[component->nodes[i]].strength);
        if (eigen->width == component->size) {
            row_at(eigen, i)[i] = scale;
            continue;
        }
        row_at(eigen, i)[0] = 1;
        for (uint32_t k = 1; k < eigen->block; k++) {
            row_at(eigen, i)[k] = (nw_random_unit(&random) - 0.5) * scale;
        }
    }
    enter_phase(eigen, NW_EIGEN_GRAM);
}

/* Writes column k of W, which is 0 once the pair has converged. Both vectors are by node. */
static void precondition(nw_eigenvectors *eigen, const nw_circuit *circuit, const nw_factor *factor,
                         double *x, double *residual) {
    const nw_component *component = &circuit->component;
    const nw_arcs *arcs = &circuit->graph->out;
    const uint32_t k = eigen->next;
    for (uint32_t i = 0; i < component->size; i++) {
        x[component->nodes[i]] = row_at(eigen, i)[k];
    }
    double square = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const nw_row row = arcs->rows[node];
        double sum = -eigen->values[k] * row.strength * x[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            sum += nw_arc_weight(arcs, arc) * (x[node] - x[arcs->ends[arc]]);
        }
        residual[node] = sum;
        square += sum * (sum / row.strength);
    }
    const double share = sqrt(square) / nw_max(eigen->values[k], DBL_MIN);
    const bool is_needed = !(share <= accuracy_for(component) / 2);
    if (k < eigen->wanted) {
        eigen->worst_residual = isfinite(share) ? nw_max(eigen->worst_residual, share) : INFINITY;
    }
    double mean = 0;
    if (is_needed) {
        nw_factor_solve(factor, residual);
        for (uint32_t i = 0; i < component->size; i++) {
            const nw_node node = component->nodes[i];
            mean += residual[node] * (arcs->rows[node].strength / component->volume);
        }
    }
    for (uint32_t i = 0; i < component->size; i++) {
        row_at(eigen, i)[eigen->block + k] = is_needed ? residual[component->nodes[i]] - mean : 0;
    }
}

static void judge(nw_eigenvectors *eigen, const nw_component *component) {
    const double accuracy = accuracy_for(component);
    const double digits = log(eigen->worst_residual) / log(accuracy);
    const double share = nw_max((double)eigen->iterations / MOST_ITERATIONS, digits);
    eigen->progress = nw_clamp(share, eigen->progress, 0.99);
    eigen->has_converged = eigen->worst_residual <= accuracy;
    eigen->worst_residual = 0;
    const bool is_done = eigen->has_converged || eigen->iterations >= MOST_ITERATIONS;
    enter_phase(eigen, is_done ? NW_EIGEN_DONE : NW_EIGEN_GRAM);
}

static nw_status extend_residuals(nw_eigenvectors *eigen, nw_circuit *circuit) {
    nw_graph *graph = circuit->graph;
    nw_factor *factor = nw_factor_of(graph, &circuit->component);
    if (factor == NULL || !factor->is_complete) {
        return factor != NULL ? nw_factor_extend(factor, graph, &circuit->component)
                              : NW_OUT_OF_MEMORY;
    }
    double *x = nw_scratch_list(graph, sizeof *x);
    double *residual = nw_scratch_list(graph, sizeof *residual);
    const bool has_room = x != NULL && residual != NULL;
    if (has_room && ++eigen->next < eigen->block) { /* the constant vector needs none */
        precondition(eigen, circuit, factor, x, residual);
        circuit->search.work += circuit->component.arcs;
    } else if (has_room) {
        judge(eigen, &circuit->component);
    }
    nw_scratch_give(graph, x);
    nw_scratch_give(graph, residual);
    return has_room ? NW_OK : NW_OUT_OF_MEMORY;
}

/* Adds one node's terms to the lower triangles of both matrices. */
static void add_to_gram(nw_eigenvectors *eigen, const nw_circuit *circuit, uint32_t index) {
    const nw_component *component = &circuit->component;
    const nw_arcs *arcs = &circuit->graph->out;
    const nw_node node = component->nodes[index];
    const nw_row row = arcs->rows[node];
    const size_t width = eigen->width;
    const double *own = row_at(eigen, index);
    double *image = memset(eigen->row, 0, width * sizeof *image); /* this row of L · basis */
    nw_add_multiple(image, 1 / component->inverse_diagonal[node], own, width);
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (arcs->ends[arc] != node) {
            const double *other = row_at(eigen, component->indices[arcs->ends[arc]]);
            nw_add_multiple(image, -nw_arc_weight(arcs, arc), other, width);
        }
    }
    for (size_t k = 0; k < width; k++) {
        if (own[k] != 0) {
            nw_add_multiple(eigen->stiffness + k * width, own[k], image, k + 1);
            nw_add_multiple(eigen->gram + k * width, own[k] * row.strength, own, k + 1);
        }
    }
}

/* The Rayleigh-Ritz step. It leaves the coefficients of the new X in `gram`, a row for each column.
 */
static void find_rotation(nw_eigenvectors *eigen) {
    const size_t width = eigen->width;
    const size_t rank =
        nw_dense_eigen(eigen->stiffness, eigen->gram, width, eigen->values, eigen->rotation);
    for (size_t i = 0; i < width; i++) {
        for (size_t k = 0; k < eigen->block; k++) {
            eigen->gram[i * width + k] = k < rank ? eigen->rotation[k * width + i] : 0;
        }
    }
    eigen->iterations++;
    enter_phase(eigen, NW_EIGEN_ROTATION);
}

/* X becomes its new value, and P the part of that which comes from W and P. */
static void rotate_row(nw_eigenvectors *eigen, uint32_t index, bool is_dense) {
    const size_t block = eigen->block;
    double *own = row_at(eigen, index);
    double *sum = memset(eigen->row, 0, block * sizeof *sum);
    for (size_t i = eigen->width; i-- > 0;) {
        if (own[i] != 0) {
            nw_add_multiple(sum, own[i], eigen->gram + i * eigen->width, block);
        }
        if (i == block && !is_dense) {
            memcpy(own + 2 * block, sum, block * sizeof *sum);
        }
    }
    memcpy(own, sum, block * sizeof *sum);
}

static void extend_rows(nw_eigenvectors *eigen, nw_circuit *circuit) {
    const uint32_t size = circuit->component.size;
    const bool is_dense = eigen->width == size;
    const bool is_gram = eigen->phase == NW_EIGEN_GRAM;
    const size_t rows = 1 + PRODUCTS_PER_STEP / eigen->width / eigen->width;
    for (size_t done = 0; done < rows && eigen->next < size; done++, eigen->next++) {
        is_gram ? add_to_gram(eigen, circuit, eigen->next)
                : rotate_row(eigen, eigen->next, is_dense);
    }
    circuit->search.work += PRODUCTS_PER_STEP / 8; /* about as long as reading so many arcs */
    if (eigen->next == size && is_gram) {
        find_rotation(eigen);
    } else if (eigen->next == size) {
        /* A dense step finds eigenvalues to within about 1e-15, so a tiny one has few digits. */
        eigen->has_converged = is_dense && eigen->values[1] > 1e-9;
        enter_phase(eigen, is_dense ? NW_EIGEN_DONE : NW_EIGEN_RESIDUALS);
    }
}

nw_status nw_eigenvectors_extend(nw_eigenvectors *eigen, nw_circuit *circuit) {
    if (eigen->phase == NW_EIGEN_RESIDUALS) {
        return extend_residuals(eigen, circuit);
    }
    eigen->phase == NW_EIGEN_NEW ? fill_basis(eigen, circuit) : extend_rows(eigen, circuit);
    return NW_OK;
}
