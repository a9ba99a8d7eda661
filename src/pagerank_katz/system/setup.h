/*
 * What comes before the first round: settles alpha, and finds a certificate or refuses.
 *
 * It solves (D - g W') v = 1 roughly, for a g a little above f. A v is then
 * 1 + (g - f) W' v less the residual, so a small relative error in v does no harm.
 */
#ifndef NW_SETUP_H
#define NW_SETUP_H

#include "linear/radius.h"
#include "pagerank_katz/system/certificate.h"
#include "search/search.h"

typedef struct {
    nw_search *search;
    nw_certificate certificate;
    bool is_ready;

    enum { NW_SETUP_LOOKING, NW_SETUP_FINDING_RADIUS, NW_SETUP_SWEEPING, NW_SETUP_SOLVING } phase;
    nw_system system; /* its factor is 0 while a hard alpha waits for the radius */
    nw_system raised; /* with g for f */
    nw_radius radius;
    nw_krylov solver;
    uint32_t passes; /* in this phase */
    bool has_solved;
    double shortfall; /* the share by which a named alpha has been lowered */
} nw_setup;

nw_status nw_setup_init(nw_setup *setup, nw_search *search);

/* At most about one pass. NW_DIVERGES, with the answer's limit set, when alpha is too large. */
nw_status nw_setup_step(nw_setup *setup);

#endif
