/*
 * A certificate is a supersolution: a positive vector v for which A v is positive too. That it
 * exists makes A a nonsingular M-matrix, so the series converges. It also turns any residual into
 * bounds on every node at once (Lemma 5.2):
 *
 *     r <= theta * A v   gives   D A^-1 r <= r + theta * N v.
 *
 * Where W is symmetric, v = 1 serves for PageRank, and for Katz while alpha * max d < 1. Any
 * other case takes a rough solve over the whole graph, which is kept for later searches.
 */
#ifndef NW_CERTIFICATE_H
#define NW_CERTIFICATE_H

#include "pagerank_katz/system/system.h"

/* Nearer than this to the limit of alpha, rounding leaves nothing of A v. */
#define NW_NEAREST_TO_LIMIT (1 - 1e-13)

typedef struct {
    double v;
    double nv; /* N v, rounded up */
} nw_certificate_entry;

typedef struct nw_stored_certificate nw_stored_certificate;

typedef struct {
    nw_system system;
    const nw_certificate_entry *entries; /* by node; NULL when v = 1 */
    nw_stored_certificate *stored;       /* owns them */
    double most_nv;
    double underflow;  /* phi: what underflow in a push can add to theta */
    bool has_dead_end; /* directed graphs only */
} nw_certificate;

static inline nw_certificate_entry nw_certificate_at(const nw_certificate *certificate,
                                                     nw_node node) {
    if (certificate->entries != NULL) {
        return certificate->entries[node];
    }
    const nw_row row = nw_system_row(&certificate->system, NW_BACKWARD, node);
    const double nv = certificate->system.factor * row.strength;
    return (nw_certificate_entry){1, nv * (1 + nw_system_epsilon(6.0 + row.count)) + DBL_MIN};
}

/* A v = D v - N v at the node, rounded down. */
static inline double nw_certificate_av(const nw_certificate *certificate, nw_node node) {
    const nw_system *system = &certificate->system;
    const nw_certificate_entry entry = nw_certificate_at(certificate, node);
    const double error = nw_system_epsilon(4.0 + nw_system_diagonal_roundings(system, node));
    return nw_system_diagonal(system, node) * entry.v * (1 - error) - entry.nv;
}

/* Takes v = 1 if that serves, or else one that the graph has kept. `found` says whether it did. */
nw_status nw_certificate_find(nw_certificate *certificate, nw_system system, bool *found);

/* Takes this v if it is a certificate, and keeps it with the graph. One product. */
nw_status nw_certificate_try(nw_certificate *certificate, const double *v, bool *found);

/* Accepts one that is all zeros. */
void nw_certificate_free(nw_certificate *certificate);

#endif
