/*
 * A certificate is a positive vector v whose gap, A v, is positive too. That it exists proves that
 * the series converges. And it turns any residual into bounds on every node at once:
 *
 *     r <= level * gap   gives   D A^-1 r <= r + level * inflow,   where inflow = f W' v.
 *
 * On an undirected graph v = 1 serves for PageRank, and for Katz while alpha * max d < 1. Any
 * other case takes a rough solve over the whole graph, which is kept for later searches.
 */
#ifndef NW_CERTIFICATE_H
#define NW_CERTIFICATE_H

#include "katz/system/krylov.h"

typedef struct nw_supports nw_supports;

typedef struct {
    nw_system system;
    const nw_support *supports; /* by node; NULL when v = 1 */
    nw_supports *shared;        /* owns them */
    double most_inflow;
    bool has_dead_end; /* directed graphs only */
} nw_certificate;

static inline nw_support nw_support_at(const nw_certificate *certificate, nw_node node) {
    if (certificate->supports != NULL) {
        return certificate->supports[node];
    }
    const nw_row row = certificate->system.graph->in.rows[node];
    const double rounding = 1 + DBL_EPSILON * (8.0 + row.count);
    return (nw_support){1, certificate->system.factor * row.strength * rounding};
}

static inline double nw_gap_at(const nw_certificate *certificate, nw_node node) {
    const nw_support support = nw_support_at(certificate, node);
    return nw_diagonal(&certificate->system, node) * support.height - support.inflow;
}

/* Takes v = 1 if that serves, or else one that the graph has kept. `found` says whether it did. */
nw_status nw_certificate_find(nw_certificate *certificate, nw_system system, bool *found);

/* Takes this v if it is a certificate, and keeps it with the graph. One product. */
nw_status nw_certificate_try(nw_certificate *certificate, const double *heights, bool *found);

/* Accepts one that is all zeros. */
void nw_certificate_free(nw_certificate *certificate);

#endif
