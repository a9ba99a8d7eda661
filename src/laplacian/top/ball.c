#include "laplacian/top/ball.h"

#include "base/numbers.h"
#include "graph/scratch.h"
#include "laplacian/top/test_vector.h"
#include "linear/product.h"

#include <assert.h>
#include <float.h>
#include <math.h>

enum { MOST_NODES = 96, MOST_ARCS = 4096 };

typedef struct {
    double weight; /* the weight of its edges into the ball */
    nw_node node;
    uint32_t member; /* its index in the ball + 1, or 0 */
} neighbor;

typedef struct {
    const nw_circuit *circuit;
    const nw_arcs *arcs;
    uint32_t *slots; /* by node: its index in `neighbors` + 1, or 0 */
    uint32_t size;
    uint32_t neighbor_count;
    uint32_t arcs_read;
    nw_node members[MOST_NODES];
    neighbor neighbors[MOST_ARCS + 1];
    double cholesky[MOST_NODES][MOST_NODES]; /* of L among the members; the lower triangle */
    double voltages[MOST_NODES];
} ball;

static neighbor *neighbor_at(ball *b, nw_node node) {
    if (b->slots[node] == 0) {
        b->neighbors[b->neighbor_count++] = (neighbor){.node = node};
        b->slots[node] = b->neighbor_count;
    }
    return &b->neighbors[b->slots[node] - 1];
}

/* Gives the factor its next row. False, with the ball as it was, if rounding leaves no pivot. */
static bool admit(ball *b, neighbor *joining) {
    const nw_row row = b->arcs->rows[joining->node];
    double *line = b->cholesky[b->size];
    for (uint32_t i = 0; i < b->size; i++) {
        line[i] = 0;
    }
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        neighbor *other = neighbor_at(b, b->arcs->ends[arc]);
        other->weight += nw_arc_weight(b->arcs, arc);
        if (other->member > 0) {
            line[other->member - 1] = -nw_arc_weight(b->arcs, arc);
        }
    }
    b->arcs_read += row.count;
    double pivot = 1 / b->circuit->component.inverse_diagonal[joining->node];
    for (uint32_t i = 0; i < b->size; i++) {
        line[i] = (line[i] - nw_dot(line, b->cholesky[i], i)) / b->cholesky[i][i];
        pivot -= line[i] * line[i];
    }
    if (!(pivot > 0)) {
        return false;
    }
    line[b->size] = sqrt(pivot);
    b->members[b->size++] = joining->node;
    joining->member = b->size;
    return true;
}

/* The one whose voltage, once free, would save the most energy. NULL when none fits. */
static neighbor *best_neighbor(ball *b) {
    neighbor *best = NULL;
    double most = 0;
    for (uint32_t i = 0; i < b->neighbor_count && b->size < MOST_NODES; i++) {
        neighbor *c = &b->neighbors[i];
        const double saving =
            c->weight * b->circuit->component.inverse_diagonal[c->node] * c->weight;
        if (saving > most && c->member == 0 && c->node != b->circuit->query &&
            b->arcs->rows[c->node].count <= MOST_ARCS - b->arcs_read) {
            best = c;
            most = saving;
        }
    }
    return best;
}

/* For a current into the centre, scaled to lie between 0 and the centre's 1. */
static void find_voltages(ball *b) {
    double *y = b->voltages;
    for (uint32_t i = 0; i < b->size; i++) {
        y[i] = ((i == 0) - nw_dot(b->cholesky[i], y, i)) / b->cholesky[i][i];
    }
    for (uint32_t i = b->size; i-- > 0;) {
        y[i] /= b->cholesky[i][i];
        for (uint32_t j = 0; j < i; j++) {
            y[j] -= b->cholesky[i][j] * y[i];
        }
    }
    for (uint32_t i = b->size; i-- > 0;) {
        y[i] = i > 0 ? nw_min(1, nw_max(0, y[i] / y[0])) : 1;
    }
}

/* Holds however inexact the voltages are, since it takes them as they stand. */
static double dirichlet_bound(const ball *b) {
    double energy = DBL_MIN; /* for underflow */
    double total = 0;
    for (uint32_t i = 0; i < b->size; i++) {
        const nw_row row = b->arcs->rows[b->members[i]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const uint32_t other = b->neighbors[b->slots[b->arcs->ends[arc]] - 1].member;
            const double drop = b->voltages[i] - (other > 0 ? b->voltages[other - 1] : 0);
            energy += other <= i ? nw_arc_weight(b->arcs, arc) * drop * drop : 0;
        }
        assert(b->members[i] != b->circuit->query && b->voltages[i] >= 0 && b->voltages[i] <= 1);
        total += b->voltages[i];
    }
    /* Lemma 6.11: w (y_i − y_k)² has four roundings, and the sum one for each arc. */
    return nw_test_vector_bound(b->circuit, total, energy, b->arcs_read + 4.0);
}

nw_status nw_ball_bound(nw_circuit *circuit, nw_node center, double *bound) {
    nw_graph *graph = circuit->graph;
    *bound = 0;
    if (graph->out.rows[center].count > MOST_ARCS) {
        return NW_OK;
    }
    uint32_t *slots = nw_scratch_zeroed(graph, sizeof *slots);
    ball *b = slots != NULL ? nw_alloc(graph->allocator, 1, sizeof *b) : NULL;
    if (b == NULL) {
        nw_scratch_give(graph, slots);
        return NW_OUT_OF_MEMORY;
    }
    b->circuit = circuit;
    b->arcs = &graph->out;
    b->slots = slots;
    b->size = b->neighbor_count = b->arcs_read = 0;
    for (neighbor *next = neighbor_at(b, center); next != NULL && admit(b, next);) {
        next = best_neighbor(b);
    }
    find_voltages(b);
    *bound = dirichlet_bound(b);

    circuit->search.work += 2 * (uint64_t)b->arcs_read;
    for (uint32_t i = 0; i < b->neighbor_count; i++) {
        slots[b->neighbors[i].node] = 0;
    }
    nw_scratch_give(graph, slots);
    nw_free(graph->allocator, b);
    return NW_OK;
}
