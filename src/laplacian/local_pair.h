/*
 * The start of a pair's solve on a large, compact graph. A push from the two nodes does the work of
 * the first iterations for a small part of one pass. Its voltages often give the resistance to the
 * tolerance already, and core_flow.h proves it.
 */
#ifndef NW_LOCAL_PAIR_H
#define NW_LOCAL_PAIR_H

#include "laplacian/circuit.h"
#include "laplacian/solve/local_push.h"

/*
 * Pushes a unit of current from the source to the sink, and bounds their resistance. The upper
 * bound is infinite unless `is_wanted` and it stands a chance of meeting the tolerance.
 */
nw_status nw_local_pair(nw_circuit *circuit, nw_local_push *push, nw_rhs rhs, bool is_wanted,
                        nw_bounds *resistance);

#endif
