/*
 * No interval can tell 0 from a number very near it, but arithmetic can. The entries of L⁺ are
 * fractions with a known denominator, so one that is small enough is 0 (Lemma 6.12).
 */
#ifndef NW_SEPARATION_H
#define NW_SEPARATION_H

#include "linear/forest.h"

/* Every entry of the component's L⁺ is 0 or at least this in size. 0 for a large component. */
double nw_separation_bound(const nw_graph *graph, const nw_component *component);

#endif
