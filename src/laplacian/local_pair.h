/*
 * The start of a pair's solve on a large, compact graph. A relaxation from the two nodes does the
 * work of the first iterations for a small part of one pass. Its voltages often give the resistance
 * to the tolerance already, and core_flow.h proves it.
 */
#ifndef NW_LOCAL_PAIR_H
#define NW_LOCAL_PAIR_H

#include "laplacian/circuit.h"
#include "laplacian/solve/relaxation.h"

/*
 * Relaxes under a unit of current from source to sink, and bounds their resistance. The upper
 * bound is infinite unless `is_wanted` and it stands a chance of meeting the tolerance.
 */
nw_status nw_local_pair(nw_circuit *circuit, nw_relaxation *local, nw_rhs rhs, bool is_wanted,
                        nw_bounds *resistance);

#endif
