#include "laplacian/grain.h"

#include "base/numbers.h"

#include <math.h>

enum { MOST_ARCS = 10000 }; /* with more, rounding is coarser than the grain */

/* Euclid's algorithm. It is exact, as fmod is. */
static double common_divisor(double a, double b) {
    while (b > 0) {
        const double rest = fmod(a, b);
        a = b;
        b = rest;
    }
    return a;
}

double nw_grain(const nw_graph *graph, const nw_component *component) {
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
    /* In a tree, each node but the root picks one of its edges. */
    double by_choices = 1;
    /* Or start from one tree: each further edge multiplies τ by 1 + weight * resistance. */
    double by_edges = pow(1 + 2 * component->radius * graph->max_strength,
                          component->edges - (component->size - 1));
    for (uint32_t i = 1; i < component->size; i++) {
        by_choices *= graph->out.rows[component->tree[i].node].strength / unit;
        by_edges /= nw_branch_resistance(component, i) * unit;
    }
    const double size = component->size;
    return 0.5 / (unit * size * size * nw_min(by_choices, by_edges)); /* half, for rounding */
}
