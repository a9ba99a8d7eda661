#include "walk/hybrid/outward.h"

enum { FIRST_WALKS = 64, HOPS_PER_STEP = 1 << 15 };

static nw_hits *visit(nw_outward *outward, nw_node node) {
    if (outward->hits[node].last_walk == 0) {
        outward->visited[outward->visited_count++] = node;
    }
    return &outward->hits[node];
}

nw_status nw_outward_init(nw_outward *outward, nw_sampler *sampler) {
    nw_search *search = sampler->walk->search;
    *outward = (nw_outward){.sampler = sampler, .goal = FIRST_WALKS};
    outward->hits = nw_arena_borrow_zeroed(&search->arena, sizeof(nw_hits));
    outward->visited = nw_arena_borrow(&search->arena, sizeof(nw_node));
    NW_TRY(search->arena.status);
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        visit(outward, search->question.sources[i])->last_walk = UINT64_MAX;
    }
    return NW_OK;
}

nw_status nw_outward_step(nw_outward *outward) {
    nw_sampler *sampler = outward->sampler;
    const nw_walk *walk = sampler->walk;
    uint32_t hops = 0;
    while (outward->walks < outward->goal && hops < HOPS_PER_STEP) {
        const uint64_t this_walk = ++outward->walks;
        nw_node node = walk->search->question.sources[0];
        for (uint32_t t = 1; t <= walk->steps; t++) {
            hops++;
            node = nw_sampler_hop(sampler, node);
            if (node == NW_NO_NODE) {
                break;
            }
            nw_hits *hits = visit(outward, node);
            if (hits->last_walk < this_walk) {
                hits->last_walk = this_walk;
                nw_sample_add(&hits->sample, walk->reward[t]);
            }
        }
        sampler->walks++;
    }
    walk->search->work += hops;
    return sampler->status;
}

bool nw_outward_is_enclosed(const nw_outward *outward) {
    const nw_arcs *arcs = &outward->sampler->walk->search->graph->out;
    for (uint32_t i = outward->visited_count; i-- > 0;) {
        const nw_row row = arcs->rows[outward->visited[i]];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            if (outward->hits[arcs->ends[arc]].last_walk == 0) {
                return false;
            }
        }
    }
    return true;
}

void nw_outward_free(nw_outward *outward) {
    for (uint32_t i = 0; i < outward->visited_count; i++) {
        outward->hits[outward->visited[i]] = (nw_hits){0};
    }
}
