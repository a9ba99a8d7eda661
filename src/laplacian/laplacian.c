#include "laplacian/pair.h"

typedef union {
    nw_circuit circuit;
    nw_circuit_pair pair;
} state;

static nw_status start(nw_search *search) {
    state *s = (state *)search;
    NW_TRY(nw_circuit_start(&s->circuit));
    return nw_asks_pair(&search->question) ? nw_circuit_pair_start(&s->pair) : NW_BAD_QUESTION;
}

static nw_status step(nw_search *search) {
    return nw_circuit_pair_step(&((state *)search)->pair);
}

static void release(nw_search *search) {
    nw_circuit_free(&((state *)search)->circuit);
}

static double potential(const nw_search *search, nw_node node) {
    return nw_circuit_pair_potential(&((const state *)search)->pair, node);
}

const nw_algorithm nw_laplacian = {.size = sizeof(state),
                                   .start = start,
                                   .step = step,
                                   .release = release,
                                   .potential = potential};
