/*
 * No interval can tell 0 from a number very near it, but arithmetic can. With whole weights, every
 * entry of L⁺ is a multiple of 1 / (n² τ), where τ is the weighted count of the spanning trees
 * (Kirchhoff's theorem and Cramer's rule). So an entry that is smaller than that is 0.
 */
#ifndef NW_GRAIN_H
#define NW_GRAIN_H

#include "linear/forest.h"

/* No entry of the component's L⁺ but 0 is smaller in size. Itself 0 where that would be no use. */
double nw_grain(const nw_graph *graph, const nw_component *component);

#endif
