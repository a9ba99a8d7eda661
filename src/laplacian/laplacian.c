#include "laplacian/pair.h"
#include "laplacian/top/top.h"

typedef union {
    nw_circuit circuit;
    nw_circuit_pair pair;
    nw_circuit_top top;
} state;

static nw_status start(nw_search *search) {
    state *s = (state *)search;
    NW_TRY(nw_circuit_start(&s->circuit));
    return nw_asks_pair(&search->question) ? nw_circuit_pair_start(&s->pair)
                                           : nw_circuit_top_start(&s->top);
}

static nw_status step(nw_search *search) {
    state *s = (state *)search;
    return nw_asks_pair(&search->question) ? nw_circuit_pair_step(&s->pair)
                                           : nw_circuit_top_step(&s->top);
}

static void release(nw_search *search) {
    state *s = (state *)search;
    if (nw_asks_pair(&search->question)) {
        nw_relaxation_clear(&s->pair.local);
    } else {
        nw_refinement_free(&s->top.refinement);
    }
}

static double potential(const nw_search *search, nw_node node) {
    return nw_circuit_pair_potential(&((const state *)search)->pair, node);
}

const nw_algorithm nw_laplacian = {.size = sizeof(state),
                                   .start = start,
                                   .step = step,
                                   .release = release,
                                   .potential = potential};
