/* The state of a search by nw_laplacian. */
#ifndef NW_LAPLACIAN_STATE_H
#define NW_LAPLACIAN_STATE_H

#include "laplacian/pair.h"
#include "laplacian/top/top.h"

typedef union {
    nw_circuit circuit;
    nw_circuit_pair pair;
    nw_circuit_top top;
} nw_laplacian_state;

#endif
