/* The measures that come from L⁺, the pseudo-inverse of the Laplacian of the query's component. */
#ifndef NW_LAPLACIAN_H
#define NW_LAPLACIAN_H

#include "search/search.h"

/* A variant is a measure, and for a pair perhaps one of the two methods of the paper. */
typedef enum { NW_RESISTANCE, NW_COMMUTE, NW_HITTING, NW_COSINE, NW_DIFFUSION } nw_circuit_measure;
enum { NW_CIRCUIT_MEASURE = 7, NW_CIRCUIT_LANCZOS = 8, NW_CIRCUIT_CG = 16 };

/* Pairs and rankings in an undirected graph. */
extern const nw_algorithm nw_laplacian;

/* The round trip of a walk, in any graph. It takes NW_COMMUTE, which is that if undirected. */
extern const nw_algorithm nw_directed_commute;

/* Estimates. The first takes NW_RESISTANCE or NW_COMMUTE, and the second NW_DIFFUSION. */
extern const nw_algorithm nw_sketch;
extern const nw_algorithm nw_local_diffusion;
extern const nw_algorithm nw_spectral;

#endif
