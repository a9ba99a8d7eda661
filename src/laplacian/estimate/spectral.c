/*
 * The commute time is vol Σ (x_i(q) − x_i(j))² / λ_i over all eigenpairs of L x = λ D x but the
 * constant one. The spectral distance keeps the lowest few. It is an estimate: nothing here proves
 * that no lower eigenvalue was missed.
 */
#include "laplacian/estimate/eigenvectors.h"
#include "search/ranking.h"

#include <float.h>
#include <math.h>

/* Nodes that the eigenvectors cannot tell apart are this far from each other, and so tie. */
#define LEAST_DISTANCE 1e-12

typedef struct {
    nw_circuit circuit;
    nw_eigenvectors *eigen;
} spectral;

static nw_status start(nw_search *search) {
    spectral *s = (spectral *)search;
    if (search->question.source_count > 1 || search->question.dimensions == 0) {
        return NW_BAD_QUESTION;
    }
    NW_TRY(nw_circuit_start(&s->circuit));
    search->answer.guarantee = NW_UNPROVED;
    search->slack = 0;
    if (!s->circuit.needs_solves) {
        return NW_OK;
    }
    s->eigen = nw_eigenvectors_acquire(&s->circuit, search->question.dimensions);
    return s->eigen != NULL ? nw_circuit_connect(&s->circuit, 0) : NW_OUT_OF_MEMORY;
}

static void offer(spectral *s, nw_node node) {
    const nw_eigenvectors *eigen = s->eigen;
    const nw_component *component = &s->circuit.component;
    const double *first =
        eigen->basis + (size_t)component->indices[s->circuit.query] * eigen->width;
    const double *second = eigen->basis + (size_t)component->indices[node] * eigen->width;
    double sum = 0;
    for (uint32_t k = 1; k < eigen->wanted; k++) {
        sum +=
            (first[k] - second[k]) * (first[k] - second[k]) / nw_max(eigen->values[k], DBL_EPSILON);
    }
    const double distance = nw_max(LEAST_DISTANCE, component->volume * sum);
    nw_ranking_offer(&s->circuit.search, node, nw_bounds_exactly(1 / distance));
}

static nw_status step(nw_search *search) {
    spectral *s = (spectral *)search;
    const nw_circuit *circuit = &s->circuit;
    if (s->eigen == NULL) {
        return nw_publish_plainly(search, circuit->target == circuit->query ? INFINITY : 0);
    }
    if (s->eigen->phase != NW_EIGEN_DONE) {
        search->task.progress = nw_max(s->eigen->progress, 0.01);
        return nw_eigenvectors_extend(s->eigen, &s->circuit);
    }
    search->work = 0; /* so that the answer does not tell whether it had to build */
    search->task.progress = 0;
    nw_ranking_begin(search);
    if (nw_asks_pair(&search->question)) {
        offer(s, circuit->target);
    }
    for (uint32_t i = 0; !nw_asks_pair(&search->question) && i < circuit->component.size; i++) {
        if (circuit->component.nodes[i] != circuit->query) {
            offer(s, circuit->component.nodes[i]);
        }
    }
    NW_TRY(nw_ranking_publish(search));
    search->answer.converged = s->eigen->has_converged;
    search->answer.finished = true;
    return NW_OK;
}

static void release(nw_search *search) {
    nw_embedding_release(((spectral *)search)->eigen);
}

const nw_algorithm nw_spectral = {
    .size = sizeof(spectral), .start = start, .step = step, .release = release};
