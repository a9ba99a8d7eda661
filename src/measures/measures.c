#include "measures/measures.h"

#include "evaluate/baselines.h"
#include "laplacian/laplacian.h"
#include "learn/learner.h"
#include "neighbors/neighbors.h"
#include "pagerank_katz/pagerank_katz.h"
#include "walk/walk.h"

#include <string.h>

static const nw_method methods[] = {
    {"truncated-hitting-from", "push", &nw_walk_last_visit, NW_WALK_FROM},
    {"truncated-hitting-from", "hybrid", &nw_walk_hybrid, NW_WALK_FROM},
    {"truncated-hitting-from", "sample", &nw_walk_sample, NW_WALK_FROM},
    {"truncated-hitting-from", "exact", &nw_walk_exact, NW_WALK_FROM},
    {"truncated-hitting-from", "granch", &nw_walk_granch, NW_WALK_FROM},
    {"truncated-hitting-to", "push", &nw_walk_last_visit, NW_WALK_TO},
    {"truncated-hitting-to", "hybrid", &nw_walk_hybrid, NW_WALK_TO},
    {"truncated-hitting-to", "sample", &nw_walk_sample, NW_WALK_TO},
    {"truncated-hitting-to", "exact", &nw_walk_exact, NW_WALK_TO},
    {"truncated-hitting-to", "granch", &nw_walk_granch, NW_WALK_TO},
    {"truncated-commute", "push", &nw_walk_last_visit, NW_WALK_COMMUTE},
    {"truncated-commute", "hybrid", &nw_walk_hybrid, NW_WALK_COMMUTE},
    {"truncated-commute", "sample", &nw_walk_sample, NW_WALK_COMMUTE},
    {"truncated-commute", "exact", &nw_walk_exact, NW_WALK_COMMUTE},
    {"truncated-commute", "granch", &nw_walk_granch, NW_WALK_COMMUTE},
    {"discounted-hitting-from", "push", &nw_walk_last_visit, NW_WALK_FROM | NW_WALK_DISCOUNTED},
    {"discounted-hitting-from", "hybrid", &nw_walk_hybrid, NW_WALK_FROM | NW_WALK_DISCOUNTED},
    {"discounted-hitting-from", "sample", &nw_walk_sample, NW_WALK_FROM | NW_WALK_DISCOUNTED},
    {"discounted-hitting-from", "exact", &nw_walk_exact, NW_WALK_FROM | NW_WALK_DISCOUNTED},
    {"discounted-hitting-from", "granch", &nw_walk_granch, NW_WALK_FROM | NW_WALK_DISCOUNTED},
    {"discounted-hitting-to", "push", &nw_walk_last_visit, NW_WALK_TO | NW_WALK_DISCOUNTED},
    {"discounted-hitting-to", "hybrid", &nw_walk_hybrid, NW_WALK_TO | NW_WALK_DISCOUNTED},
    {"discounted-hitting-to", "sample", &nw_walk_sample, NW_WALK_TO | NW_WALK_DISCOUNTED},
    {"discounted-hitting-to", "exact", &nw_walk_exact, NW_WALK_TO | NW_WALK_DISCOUNTED},
    {"discounted-hitting-to", "granch", &nw_walk_granch, NW_WALK_TO | NW_WALK_DISCOUNTED},
    {"discounted-commute", "push", &nw_walk_last_visit, NW_WALK_COMMUTE | NW_WALK_DISCOUNTED},
    {"discounted-commute", "hybrid", &nw_walk_hybrid, NW_WALK_COMMUTE | NW_WALK_DISCOUNTED},
    {"discounted-commute", "sample", &nw_walk_sample, NW_WALK_COMMUTE | NW_WALK_DISCOUNTED},
    {"discounted-commute", "exact", &nw_walk_exact, NW_WALK_COMMUTE | NW_WALK_DISCOUNTED},
    {"discounted-commute", "granch", &nw_walk_granch, NW_WALK_COMMUTE | NW_WALK_DISCOUNTED},
    {"resistance", "flow", &nw_laplacian, NW_RESISTANCE},
    {"resistance", "lanczos", &nw_laplacian, NW_RESISTANCE | NW_CIRCUIT_LANCZOS},
    {"resistance", "cg", &nw_laplacian, NW_RESISTANCE | NW_CIRCUIT_CG},
    {"commute", "flow", &nw_laplacian, NW_COMMUTE},
    {"commute", "lanczos", &nw_laplacian, NW_COMMUTE | NW_CIRCUIT_LANCZOS},
    {"commute", "cg", &nw_laplacian, NW_COMMUTE | NW_CIRCUIT_CG},
    {"resistance", "sketch", &nw_sketch, NW_RESISTANCE},
    {"commute", "sketch", &nw_sketch, NW_COMMUTE},
    {"hitting", "flow", &nw_laplacian, NW_HITTING},
    {"hitting", "cg", &nw_laplacian, NW_HITTING | NW_CIRCUIT_CG},
    {"cosine", "flow", &nw_laplacian, NW_COSINE},
    {"cosine", "cg", &nw_laplacian, NW_COSINE | NW_CIRCUIT_CG},
    {"diffusion", "flow", &nw_laplacian, NW_DIFFUSION},
    {"diffusion", "cg", &nw_laplacian, NW_DIFFUSION | NW_CIRCUIT_CG},
    {"diffusion", "push", &nw_local_diffusion, NW_DIFFUSION},
    {"directed-commute", "solve", &nw_directed_commute, NW_COMMUTE},
    {"spectral", "lobpcg", &nw_spectral, NW_COMMUTE},
    {"katz", "push", &nw_pagerank_katz, 0},
    {"katz", "lanczos", &nw_pagerank_katz, NW_KATZ_LANCZOS},
    {"katz", "cg", &nw_pagerank_katz, NW_KATZ_CG},
    {"pagerank", "push", &nw_pagerank_katz, NW_PAGERANK},
    {"affinity", "push", &nw_pagerank_katz, NW_PAGERANK | NW_AFFINITY},
    {"common-neighbors", "exact", &nw_overlap, NW_COMMON_NEIGHBORS},
    {"jaccard", "exact", &nw_overlap, NW_JACCARD},
    {"adamic-adar", "exact", &nw_overlap, NW_ADAMIC_ADAR},
    {"hops", "exact", &nw_fewest_hops, 0},
    {"learned", "blend", &nw_learned, 0},
    /* Only for evaluations. */
    {"degree", "exact", &nw_degree_baseline, 0},
    {"random", "exact", &nw_random_baseline, 0},
};

const nw_method *nw_method_find(const char *measure, const char *method) {
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        if (strcmp(methods[i].measure, measure) == 0 && strcmp(methods[i].method, method) == 0) {
            return &methods[i];
        }
    }
    return NULL;
}

const nw_method *nw_method_at(size_t index) {
    return index < sizeof methods / sizeof *methods ? &methods[index] : NULL;
}
