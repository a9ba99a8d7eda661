/*
 * Resistances from a random projection. A projection alone is off by a large share, so it is used
 * only for what a relaxation leaves over: with voltages v and the residual t = e_q − e_j − Lv,
 *
 *     R = v_q − v_j + vᵀt + ‖t‖²      (Lemma 6.5),
 *
 * and only the last term is random. All nodes are first scored with the query's relaxation alone.
 * The best then get one of their own.
 */
#include "laplacian/allowance.h"
#include "laplacian/estimate/projection.h"
#include "laplacian/solve/relaxation.h"
#include "search/ranking.h"

#include <math.h>

enum {
    QUERY_ARCS = 100000,    /* the most that the relaxation from the query reads, */
    CANDIDATE_ARCS = 10000, /* and that from a candidate */
    EXTRA_CANDIDATES = 20   /* beyond twice the length of the list */
};

/* A relaxation, and what it contributes to the formula. */
typedef struct {
    nw_relaxation relaxation;
    double image[NW_MOST_COORDINATES]; /* the projection of its residual */
    nw_relaxation_sums sums;
    double residual_rounding; /* δ of Lemma 6.20 */
} side;

typedef struct {
    nw_circuit circuit;
    nw_projector projector;
    side query;
    side candidate;
    double least_ratio; /* √(χ² / K) lies between these, for all residuals at once */
    double most_ratio;
    nw_best candidates;
    size_t next;
    bool has_candidates;
} sketch;

/* Lemma 6.19: the root of K (t − 1 − ln t) = 2 ln(4n / δ) between 1 and `far`, by bisection. */
static double chernoff_limit(const sketch *s, double far) {
    const double risk = (1 - s->circuit.search.question.confidence) / 4 / s->circuit.component.size;
    const double level = -2 * log(risk) / s->projector.projection->width;
    double near = 1;
    for (unsigned i = 0; i < 40; i++) {
        const double middle = (near + far) / 2;
        *(middle - 1 - log(middle) > level ? &far : &near) = middle;
    }
    return far;
}

static const float *coordinates_of(const sketch *s, uint32_t index) {
    return s->projector.projection->coordinates + (size_t)index * s->projector.projection->width;
}

static void relax_from(sketch *s, side *from, nw_node node, uint64_t most_arcs) {
    const nw_component *component = &s->circuit.component;
    const uint32_t width = s->projector.projection->width;
    nw_relaxation *relaxation = &from->relaxation;
    nw_relaxation_clear(relaxation);
    nw_relaxation_inject(relaxation, node, 1);
    /* At the threshold 1 / vol the current would be spread evenly, so stop short of that. */
    for (double threshold = component->inverse_diagonal[node] / 2;
         relaxation->arcs_read < most_arcs &&
         nw_relaxation_run(relaxation, threshold, most_arcs - relaxation->arcs_read) &&
         threshold > 4 / component->volume;) {
        threshold /= 2;
    }
    for (uint32_t k = 0; k < width; k++) {
        from->image[k] = 0;
    }
    for (uint32_t i = 0; i < relaxation->count; i++) {
        const nw_node reached = relaxation->nodes[i];
        const float *z = coordinates_of(s, component->indices[reached]);
        for (uint32_t k = 0; k < width; k++) {
            from->image[k] += relaxation->residual[reached] * z[k];
        }
    }
    from->sums = nw_relaxation_sum_up(relaxation);
    from->residual_rounding = nw_relaxation_rounding(relaxation);
    s->circuit.search.work += relaxation->arcs_read;
}

/* Lemma 6.20: the closeness from the local term, and from the sum of the squares of tᵀz. */
static nw_bounds closeness_of(const sketch *s, double local, double squares, const side *other) {
    const nw_projection *projection = s->projector.projection;
    const double delta =
        s->query.residual_rounding + (other != NULL ? other->residual_rounding : 0);
    const double highest =
        s->query.sums.max_voltage + (other != NULL ? other->sums.max_voltage : 0);
    const double local_rounding = nw_inflate(3 * delta * highest);
    const double norm = sqrt(squares / projection->width) * projection->unit;
    const double norm_rounding = nw_inflate(
        ((2 * FLT_EPSILON + 2 * delta) * projection->largest + FLT_MIN) * projection->unit);
    const double least =
        nw_max(0, norm - norm_rounding) / (s->most_ratio + projection->solve_error);
    const double divisor = s->least_ratio - projection->solve_error;
    const double most = divisor > 0 ? (norm + norm_rounding) / divisor : INFINITY;
    const nw_bounds resistance = {local - local_rounding + least * least, local + norm * norm,
                                  local + local_rounding + most * most};
    return nw_circuit_reciprocal(
        &s->circuit,
        nw_at_least(resistance, nw_circuit_least_diagonal(&s->circuit, s->circuit.query)));
}

/* v_q − v_j + vᵀt, for the query's voltages alone. */
static double local_term(const sketch *s, nw_node node) {
    const double *voltages = s->query.relaxation.voltages;
    return voltages[s->circuit.query] + s->query.sums.residual_dot - 2 * voltages[node];
}

static nw_bounds score_roughly(const sketch *s, nw_node node) {
    const float *z = coordinates_of(s, s->circuit.component.indices[node]);
    double squares = 0;
    for (uint32_t k = 0; k < s->projector.projection->width; k++) {
        squares += (s->query.image[k] - z[k]) * (s->query.image[k] - z[k]);
    }
    return closeness_of(s, local_term(s, node), squares, NULL);
}

static nw_bounds score_closely(sketch *s, nw_node node, uint64_t most_arcs) {
    const nw_relaxation *first = &s->query.relaxation;
    const nw_relaxation *second = &s->candidate.relaxation;
    relax_from(s, &s->candidate, node, most_arcs);
    double local = local_term(s, node) + first->voltages[node] + second->voltages[node] -
                   second->voltages[s->circuit.query] + s->candidate.sums.residual_dot;
    for (uint32_t i = 0; i < second->count; i++) {
        const nw_node at = second->nodes[i];
        local -=
            first->voltages[at] * second->residual[at] + second->voltages[at] * first->residual[at];
    }
    double squares = 0;
    for (uint32_t k = 0; k < s->projector.projection->width; k++) {
        const double difference = s->query.image[k] - s->candidate.image[k];
        squares += difference * difference;
    }
    return closeness_of(s, local, squares, &s->candidate);
}

/* Lemma 6.20: with no look at the projection, ‖t‖² ≥ t_j² / L(j,j). */
static double most_closeness(const sketch *s, nw_node node) {
    const double delta = s->query.residual_rounding;
    const double own = nw_max(0, 1 - delta - s->query.relaxation.residual[node]);
    const double least = local_term(s, node) - nw_inflate(3 * delta * s->query.sums.max_voltage) +
                         nw_deflate(own * own * s->circuit.component.inverse_diagonal[node],
                                    s->circuit.component.degree_roundings + 8.0);
    return least > 0 ? nw_circuit_reciprocal(&s->circuit, nw_bounds_exactly(least)).upper
                     : INFINITY;
}

static nw_status choose_candidates(sketch *s) {
    nw_search *search = &s->circuit.search;
    const nw_component *component = &s->circuit.component;
    nw_best_reset(&s->candidates, &search->arena.allocator,
                  (size_t)nw_min(2.0 * search->question.k + EXTRA_CANDIDATES, component->size));
    nw_ranking_begin(search);
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const double most = most_closeness(s, node);
        if (most < nw_max(nw_best_cutoff(&s->candidates), search->floor / 2)) {
            nw_region_set_closeness(&search->region, node, most);
            nw_ranking_bound_rest(search, most);
        } else if (nw_ranking_allows(search, node)) {
            const nw_bounds closeness =
                nw_bounds_meet(score_roughly(s, node), (nw_bounds){0, most, most});
            nw_region_set_closeness(&search->region, node, closeness.estimate);
            nw_best_offer(&s->candidates, node, closeness);
        }
    }
    nw_ranking_bound_rest(search, s->candidates.rest);
    s->has_candidates = true;
    return s->candidates.status;
}

/* The only round: the intervals are as narrow as this projection can make them. */
static nw_status publish(nw_search *search) {
    NW_TRY(nw_ranking_publish(search));
    search->answer.finished = true;
    return NW_OK;
}

static nw_status start(nw_search *search) {
    sketch *s = (sketch *)search;
    nw_circuit *circuit = &s->circuit;
    NW_TRY(nw_circuit_start(circuit));
    search->answer.guarantee = NW_PROBABLE;
    if (!circuit->needs_solves) {
        return NW_OK;
    }
    search->slack = nw_rounding_error(circuit->component.volume_roundings + 6.0);
    NW_TRY(nw_circuit_connect(circuit, 0));
    NW_TRY(nw_relaxation_init(&s->query.relaxation, circuit->graph, &circuit->component,
                              &circuit->search.arena));
    NW_TRY(nw_relaxation_init(&s->candidate.relaxation, circuit->graph, &circuit->component,
                              &circuit->search.arena));
    NW_TRY(nw_projector_init(&s->projector, circuit));
    /* Inflating also covers the roundings of the sum of squares and of its root. */
    s->least_ratio = 1 / nw_inflate(1 / sqrt(chernoff_limit(s, 0)));
    s->most_ratio = nw_inflate(sqrt(chernoff_limit(s, 100)));
    return NW_OK;
}

static nw_status step(nw_search *search) {
    sketch *s = (sketch *)search;
    nw_circuit *circuit = &s->circuit;
    if (!circuit->needs_solves) {
        return nw_publish_plainly(search, circuit->target == circuit->query ? INFINITY : 0);
    }
    if (s->projector.projection->solved < s->projector.projection->width) {
        return nw_projector_step(&s->projector, circuit);
    }
    if (!s->has_candidates) {
        search->work = 0; /* so that the answer does not tell whether it had to build */
        search->task.progress = 0;
        relax_from(s, &s->query, circuit->query, QUERY_ARCS);
        if (!nw_asks_pair(&search->question)) {
            return choose_candidates(s);
        }
        nw_ranking_begin(search);
        nw_ranking_offer(search, circuit->target, score_closely(s, circuit->target, QUERY_ARCS));
        return publish(search);
    }
    if (s->next == s->candidates.kept.count) {
        return publish(search);
    }
    const nw_entry rough = s->candidates.kept.items[s->next++];
    nw_ranking_offer(search, rough.node,
                     nw_bounds_meet(score_closely(s, rough.node, CANDIDATE_ARCS), rough.bounds));
    return NW_OK;
}

static void release(nw_search *search) {
    sketch *s = (sketch *)search;
    nw_relaxation_clear(&s->query.relaxation);
    nw_relaxation_clear(&s->candidate.relaxation);
    nw_embedding_release(s->projector.projection);
}

const nw_algorithm nw_sketch = {
    .size = sizeof(sketch), .start = start, .step = step, .release = release};
