/* The measures that come from L⁺, the pseudo-inverse of the Laplacian of the query's component. */
#ifndef NW_LAPLACIAN_H
#define NW_LAPLACIAN_H

#include "search/search.h"

/* A variant is a measure, and for a pair perhaps one of the two methods of the paper. */
typedef enum { NW_RESISTANCE, NW_COMMUTE, NW_HITTING, NW_COSINE, NW_DIFFUSION } nw_circuit_measure;
enum { NW_CIRCUIT_MEASURE = 7, NW_CIRCUIT_LANCZOS = 8, NW_CIRCUIT_CG = 16 };

/* Pairs and rankings, of one query node in an undirected graph. */
extern const nw_algorithm nw_laplacian;

#endif
