#include "laplacian/separation.h"

#include "base/numbers.h"
#include "laplacian/allowance.h"

#include <math.h>

enum { MOST_ARCS = 10000 }; /* with more, rounding is coarser than the bound */

/* Euclid's algorithm. It is exact, as fmod is. */
static double common_divisor(double a, double b) {
    while (b > 0) {
        const double rest = fmod(a, b);
        a = b;
        b = rest;
    }
    return a;
}

double nw_separation_bound(const nw_graph *graph, const nw_component *component) {
    if (component->arcs > MOST_ARCS || component->size == 1) {
        return 0;
    }
    double unit = 0;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_row row = graph->out.rows[component->nodes[i]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            unit = common_divisor(nw_arc_weight(&graph->out, arc), unit);
        }
    }
    /* Two bounds on N, the weighted count of spanning trees, with the weights in units. */
    double by_degrees = 1; /* Π d(i), over all nodes but the root */
    double by_edges = 1; /* Π w over the tree, times 1 + 2 · radius · max d for each other edge */
    for (uint32_t i = 1; i < component->size; i++) {
        by_degrees *= graph->out.rows[component->tree[i].node].strength / unit;
        by_edges /= nw_branch_resistance(component, i) * unit;
    }
    for (uint32_t edge = component->size - 1; edge < component->edges; edge++) {
        by_edges *= 1 + 2 * component->radius * component->max_degree;
    }
    /* Lemma 6.12: 1 / (unit · n² · N) */
    const double size = component->size;
    return 1 / nw_inflate(nw_min(by_degrees, by_edges) * size * size * unit);
}
