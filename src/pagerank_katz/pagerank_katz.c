/*
 * The stages of a search, each of which gives way to the next when it can do no more:
 *
 *     setup -> quadrature (method lanczos only) -> local (but for method cg) -> global
 */
#include "pagerank_katz/pagerank_katz.h"

#include "pagerank_katz/solve/global.h"
#include "pagerank_katz/stages/quadrature.h"
#include "pagerank_katz/system/setup.h"

typedef struct {
    nw_search search;
    enum { SETUP, QUADRATURE, LOCAL, GLOBAL } stage;
    nw_setup setup;
    nw_problem problem;
    nw_quadrature quadrature;
    nw_local local;
    nw_global global;
} katz;

static nw_status start(nw_search *search) {
    NW_TRY(nw_setup_init(&((katz *)search)->setup, search));
    const bool needs_symmetry = (search->variant & (NW_KATZ_CG | NW_KATZ_LANCZOS)) != 0;
    const bool needs_pair = (search->variant & NW_KATZ_LANCZOS) != 0;
    const bool is_unfit = (needs_symmetry && search->graph->directed) ||
                          (needs_pair && !nw_asks_pair(&search->question));
    return is_unfit ? NW_BAD_QUESTION : NW_OK;
}

static nw_status enter_local(katz *k) {
    k->stage = LOCAL;
    nw_quadrature_free(&k->quadrature);
    NW_TRY(nw_local_init(&k->local, &k->problem));
    k->local.is_exhausted = (k->search.variant & NW_KATZ_CG) != 0;
    return NW_OK;
}

static nw_status leave_setup(katz *k) {
    /* What the graph keeps is no part of one answer's cost, which must not depend on its turn. */
    k->search.work = 0;
    NW_TRY(nw_problem_init(&k->problem, &k->search, &k->setup.certificate));
    if ((k->search.variant & NW_KATZ_LANCZOS) == 0) {
        return enter_local(k);
    }
    k->stage = QUADRATURE;
    return nw_quadrature_init(&k->quadrature, &k->problem);
}

static nw_status enter_global(katz *k) {
    k->stage = GLOBAL;
    return nw_global_init(&k->global, &k->local);
}

static nw_status step(nw_search *search) {
    katz *k = (katz *)search;
    switch (k->stage) {
    case SETUP:
        return k->setup.is_ready ? leave_setup(k) : nw_setup_step(&k->setup);
    case QUADRATURE:
        return k->quadrature.is_exhausted ? enter_local(k) : nw_quadrature_step(&k->quadrature);
    case LOCAL:
        return k->local.is_exhausted ? enter_global(k) : nw_local_step(&k->local);
    default:
        return nw_global_step(&k->global);
    }
}

static void release(nw_search *search) {
    katz *k = (katz *)search;
    nw_krylov_free(&k->global.solver);
    nw_push_free(&k->local.forward);
    nw_push_free(&k->local.backward);
    nw_quadrature_free(&k->quadrature);
    nw_krylov_free(&k->setup.solver);
    nw_certificate_free(&k->setup.certificate);
}

const nw_algorithm nw_pagerank_katz = {
    .size = sizeof(katz), .start = start, .step = step, .release = release};
