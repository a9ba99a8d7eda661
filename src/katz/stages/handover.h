/* Carries what the push has found over to the global stage. */
#ifndef NW_HANDOVER_H
#define NW_HANDOVER_H

#include "katz/stages/enclosure.h"
#include "katz/stages/local.h"

/* Fills a new solver's right side and first solution, and an enclosure of zeros. O(domain). */
void nw_hand_over(const nw_local *local, nw_krylov *solver, nw_enclosure *enclosure);

#endif
