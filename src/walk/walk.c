#include "walk/walk.h"

#include "search/ranking.h"

#include <float.h>
#include <math.h>

static nw_status choose_steps(nw_walk *walk) {
    const nw_question *question = &walk->search->question;
    if ((walk->search->variant & NW_WALK_DISCOUNTED) == 0) {
        walk->steps = question->horizon - 1;
        return question->horizon >= 1 && question->horizon <= 1U << 24 ? NW_OK : NW_BAD_QUESTION;
    }
    if (!(question->discount > 0 && question->discount <= 0.9999)) {
        return NW_BAD_QUESTION;
    }
    /* What later steps could earn is below the rounding that nw_scale_bounds allows for. */
    walk->discount = question->discount;
    walk->steps = (uint32_t)ceil(log(DBL_EPSILON) / log(walk->discount));
    return NW_OK;
}

nw_status nw_walk_init(nw_walk *walk, nw_search *search) {
    const bool from = (search->variant & NW_WALK_FROM) != 0;
    const bool to = (search->variant & NW_WALK_TO) != 0;
    *walk = (nw_walk){.search = search,
                      .from = search->question.reversed ? to : from,
                      .to = search->question.reversed ? from : to,
                      .merged = search->question.source_count > 1};
    walk->reversible = !search->graph->directed && !walk->merged;
    NW_TRY(choose_steps(walk));

    const uint32_t steps = walk->steps;
    walk->reward = nw_alloc_zeroed(search->graph->allocator, steps + 2, 2 * sizeof(double));
    if (walk->reward == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    walk->later = walk->reward + steps + 2;
    walk->reward[0] = walk->discount > 0 ? 1 / (1 - walk->discount) : steps + 1;
    for (uint32_t t = 1; t <= steps; t++) {
        walk->reward[t] = walk->discount > 0 ? walk->reward[t - 1] * walk->discount : steps + 1 - t;
    }
    for (uint32_t t = steps; t > 0; t--) {
        walk->later[t - 1] = walk->later[t] + walk->reward[t];
    }

    search->scale = (nw_scale){NW_SCALE_BELOW, walk->reward[0] * (walk->from + walk->to)};
    /*
     * Each step sums at most a row of non-negative terms. The one subtraction, in the worth of a
     * visit, leaves at least 1 / reward[0] of what it started from.
     */
    const double terms = (double)search->graph->widest_row + search->question.source_count + 8;
    search->slack = DBL_EPSILON / 2 * terms * (steps + 1) * walk->reward[0];
    return NW_OK;
}

static bool is_self_pair(const nw_search *search) {
    return nw_asks_pair(&search->question) &&
           search->region.places[search->question.target].is_source;
}

bool nw_walk_is_trivial(const nw_walk *walk) {
    return walk->steps == 0 || is_self_pair(walk->search);
}

nw_status nw_walk_answer_trivial(const nw_walk *walk) {
    nw_search *search = walk->search;
    search->slack = 0;
    search->answer.guarantee = NW_CERTAIN;
    nw_ranking_begin(search);
    if (nw_asks_pair(&search->question)) {
        const double closeness = is_self_pair(search) ? search->scale.ceiling : 0;
        nw_ranking_offer(search, search->question.target, nw_bounds_exactly(closeness));
    }
    NW_TRY(nw_ranking_publish(search));
    for (size_t i = 0; i < search->answer.results.count; i++) {
        nw_bounds *score = &search->answer.results.items[i].bounds;
        *score = nw_bounds_exactly(score->estimate);
    }
    return NW_OK;
}

void nw_walk_earn_later(const nw_walk *walk, const double *chance, double *earned) {
    const uint32_t steps = walk->steps;
    double within_reach = 0; /* over the s with t + s <= steps */
    earned[steps] = 0;
    for (uint32_t t = steps; t-- > 0;) {
        const uint32_t s = steps - t;
        if (walk->discount > 0) {
            within_reach += chance[s] * walk->reward[s];
            earned[t] = within_reach * walk->reward[t] / walk->reward[0];
        } else {
            within_reach += chance[s];
            earned[t] = earned[t + 1] + within_reach;
        }
    }
}

void nw_walk_free(nw_walk *walk) {
    nw_free(walk->search->graph->allocator, walk->reward);
}
