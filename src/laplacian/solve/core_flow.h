/*
 * A bound on ‖r‖ that is far tighter than the spanning tree's, where the graph has hubs. The nodes
 * are ranked, best connected first, and the first few are the core. From the last rank down, each
 * node passes its current to all its neighbours of lower rank. What arrives in the core is carried
 * by a solve on the core alone (Lemma 6.21).
 */
#ifndef NW_CORE_FLOW_H
#define NW_CORE_FLOW_H

#include "laplacian/solve/relaxation.h"
#include "search/search.h"

/*
 * At least the norm of the relaxation's true residual, which must be balanced. Reads at most half
 * the arcs, as the search's work. The first call on a component ranks it, in two passes. The
 * search's own graph keeps that ranking, so the relaxation must not be on a shorted copy.
 */
nw_status nw_core_flow_bound(const nw_relaxation *local, nw_search *search, double *norm);

#endif
