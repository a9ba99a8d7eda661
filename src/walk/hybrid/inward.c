#include "walk/hybrid/inward.h"

enum { FIRST_WALKS = 32, HOPS_PER_STEP = 1 << 15 };

nw_status nw_inward_init(nw_inward *inward, nw_sampler *sampler) {
    *inward = (nw_inward){.sampler = sampler};
    inward->trials = nw_arena_borrow_zeroed(&sampler->walk->search->arena, sizeof(nw_trials));
    return inward->trials != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

bool nw_inward_ask_more(nw_inward *inward, nw_node node) {
    nw_trials *trials = &inward->trials[node];
    const uint64_t more = trials->goal > 0 ? trials->goal : FIRST_WALKS;
    const double budget = inward->sampler->walk->search->question.walks;
    if (inward->sampler->walks + inward->promised + (double)more > budget) {
        return false;
    }
    trials->goal += more;
    inward->promised += (double)more;
    inward->cursor = 0;
    return true;
}

/* Returns the hops it took. */
static uint32_t sample_walk(nw_sampler *sampler, nw_node node, nw_sample *sample) {
    const nw_walk *walk = sampler->walk;
    for (uint32_t t = 1; t <= walk->steps; t++) {
        node = nw_sampler_hop(sampler, node);
        if (node == NW_NO_NODE) {
            return t;
        }
        if (walk->search->region.places[node].is_source) {
            nw_sample_add(sample, walk->reward[t]);
            return t;
        }
    }
    return walk->steps;
}

nw_status nw_inward_step(nw_inward *inward) {
    nw_sampler *sampler = inward->sampler;
    nw_search *search = sampler->walk->search;
    uint32_t hops = 0;
    while (inward->promised > 0 && hops < HOPS_PER_STEP) {
        const nw_node node = search->region.nodes[inward->cursor];
        nw_trials *trials = &inward->trials[node];
        if (trials->walks == trials->goal) {
            inward->cursor++;
            continue;
        }
        hops += sample_walk(sampler, node, &trials->sample);
        trials->walks++;
        sampler->walks++;
        inward->promised--;
    }
    search->work += hops;
    return sampler->status;
}

void nw_inward_free(nw_inward *inward) {
    if (inward->trials == NULL) {
        return;
    }
    const nw_search *search = inward->sampler->walk->search;
    for (uint32_t i = 0; i < search->region.count; i++) {
        inward->trials[search->region.nodes[i]] = (nw_trials){0};
    }
}
