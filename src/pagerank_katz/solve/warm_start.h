/* Carries what the push has found over to the global stage. */
#ifndef NW_WARM_START_H
#define NW_WARM_START_H

#include "pagerank_katz/solve/enclosure.h"
#include "pagerank_katz/stages/local.h"

/* Fills a new solver's right-hand side and first iterate, and an enclosure of zeros. O(domain). */
nw_status nw_warm_start(const nw_local *local, nw_krylov *solver, nw_enclosure *enclosure);

#endif
