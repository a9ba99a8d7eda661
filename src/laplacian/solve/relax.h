/*
 * A warm start for a pair's solve. The first iterations of conjugate gradients change the voltages
 * only near the two terminals, yet each reads the whole graph. Local relaxation does their work for
 * a fraction of one pass. It needs no proof: every iterate is checked afresh.
 */
#ifndef NW_RELAX_H
#define NW_RELAX_H

#include "laplacian/solve/iterate.h"

/* Improves voltages and residual together; returns the arcs read. `queue` has an entry a node. */
uint64_t nw_relax_terminals(nw_iterate *iterate, nw_node *queue);

#endif
