/*
 * A better test vector than the star: the voltages of about a hundred nodes around j, with all the
 * others and the query grounded. It costs the same on any size of graph, and spares most solves on
 * meshes and where strong edges tie nodes together.
 */
#ifndef NW_BALL_H
#define NW_BALL_H

#include "laplacian/circuit.h"

/* What the ball adds to the bound on L⁺(center, center); perhaps 0. Adds to the search's work. */
nw_status nw_ball_bound(nw_circuit *circuit, nw_node center, double *bound);

#endif
