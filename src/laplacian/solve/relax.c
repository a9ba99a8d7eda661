#include "laplacian/solve/relax.h"

#include <math.h>

/* A node is relaxed while its residual per unit of degree is this many times 1 / volume. */
#define THRESHOLD 40
enum { PASS_SHARE = 8 }; /* it stops after reading one arc in so many */

uint64_t nw_relax_terminals(nw_iterate *iterate, nw_node *queue) {
    const nw_component *component = iterate->component;
    const nw_arcs *arcs = &iterate->graph->out;
    const double threshold = THRESHOLD / component->volume;
    double *residual = iterate->residual;
    uint32_t count = 0;
    uint64_t work = 0;
    queue[count++] = iterate->rhs.source;
    queue[count++] = iterate->rhs.sink;
    for (uint32_t next = 0; next < count && work < component->arcs / PASS_SHARE; next++) {
        const nw_node node = queue[next];
        const nw_row row = arcs->rows[node];
        const double rise = residual[node] * component->inverse_diagonal[node];
        iterate->voltages[node] += rise;
        residual[node] = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            const double before = residual[end];
            residual[end] += end != node ? rise * nw_arc_weight(arcs, arc) : 0;
            const double limit = threshold / component->inverse_diagonal[end];
            if (fabs(before) <= limit && fabs(residual[end]) > limit && count < component->size) {
                queue[count++] = end;
            }
        }
        work += row.count;
    }
    return work;
}
