/*
 * Random projections of the resistance embedding (Spielman and Srivastava). Each coordinate is the
 * voltage under a Gaussian current on every edge. For any balanced r, the mean square of rᵀz over
 * the coordinates is then rᵀL⁺r times a χ² variable over its degrees of freedom (Lemma 6.19).
 */
#ifndef NW_PROJECTION_H
#define NW_PROJECTION_H

#include "laplacian/circuit.h"
#include "laplacian/estimate/embedding.h"

enum { NW_MOST_COORDINATES = 256 };

typedef struct {
    nw_embedding head;
    uint32_t width;      /* coordinates for each node: K */
    uint32_t solved;     /* those that are ready */
    double unit;         /* what a coordinate of 1 stands for */
    double solve_error;  /* no solve has a residual of larger norm: e */
    double largest;      /* of the coordinates, in size */
    float coordinates[]; /* `width` for each node of the component in turn */
} nw_projection;

/* A search's part in building the projection. */
typedef struct {
    nw_projection *projection;
    double *currents;
    uint32_t solving; /* the coordinate under way + 1, or 0 */
} nw_projector;

/* For the circuit's component and the question's seed. Release `projection` in the end. */
nw_status nw_projector_init(nw_projector *projector, nw_circuit *circuit);

/* One iteration toward the next coordinate, with the circuit's first solver. */
nw_status nw_projector_step(nw_projector *projector, nw_circuit *circuit);

#endif
