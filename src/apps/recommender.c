#include "apps/recommender.h"

#include "graph/scratch.h"
#include "search/question.h"

#include <math.h>

/* Sends `chance` one step on from the node, but never back to the user. Gives the work done. */
static uint32_t step_from(nw_recommender *recommender, nw_node node, double chance, nw_layer *to) {
    const double strength = nw_ways_strength(&recommender->ways, node);
    uint32_t work = 1;
    for (nw_around at = nw_around_of(&recommender->ways, node); nw_around_next(&at); work++) {
        const double moved = chance * (at.weight / strength);
        if (at.node == recommender->user || moved == 0) {
            continue;
        }
        if (to->chance[at.node] == 0) {
            to->nodes[to->count++] = at.node;
        }
        to->chance[at.node] += moved;
    }
    return work;
}

nw_status nw_recommender_start(nw_recommender *recommender, nw_graph *graph, nw_node user) {
    *recommender =
        (nw_recommender){.graph = graph, .ways = nw_ways_of(graph, NW_FOLLOW_BOTH), .user = user};
    if (user >= graph->node_count) {
        return NW_BAD_QUESTION;
    }
    for (nw_layer *layer = recommender->layers; layer < recommender->layers + NW_LAYERS; layer++) {
        layer->chance = nw_scratch_zeroed(graph, sizeof(double));
        layer->nodes = nw_scratch_list(graph, sizeof(nw_node));
        if (layer->chance == NULL || layer->nodes == NULL) {
            return NW_OUT_OF_MEMORY;
        }
    }
    step_from(recommender, user, 1, &recommender->layers[NW_OWNED]);
    return NW_OK;
}

void nw_recommender_advance(nw_recommender *recommender, uint64_t budget) {
    for (uint64_t work = 0; work < budget && !recommender->finished;) {
        nw_layer *from = &recommender->layers[recommender->layer];
        if (recommender->cursor < from->count) {
            const nw_node node = from->nodes[recommender->cursor++];
            work += step_from(recommender, node, from->chance[node], from + 1);
        } else {
            recommender->cursor = 0;
            recommender->finished = ++recommender->layer == NW_OFFERED;
        }
    }
}

nw_status nw_recommender_rank(nw_recommender *recommender, uint32_t k, uint32_t type,
                              double novelty) {
    const nw_graph *graph = recommender->graph;
    const nw_layer *offered = &recommender->layers[NW_OFFERED];
    nw_best_reset(&recommender->best, graph->allocator, k);
    for (uint32_t i = 0; i < offered->count; i++) {
        const nw_node item = offered->nodes[i];
        const uint32_t own_type = graph->types != NULL ? graph->types[item] : 0;
        const bool is_owned = recommender->layers[NW_OWNED].chance[item] > 0;
        if (!is_owned && (type == NW_ANY_TYPE || type == own_type)) {
            const double fame = pow(nw_ways_strength(&recommender->ways, item), novelty);
            nw_best_offer(&recommender->best, item,
                          nw_bounds_exactly(offered->chance[item] / fame));
        }
    }
    nw_best_sort(&recommender->best);
    return recommender->best.status;
}

void nw_recommender_free(nw_recommender *recommender) {
    for (nw_layer *layer = recommender->layers; layer < recommender->layers + NW_LAYERS; layer++) {
        for (uint32_t i = 0; i < layer->count; i++) {
            layer->chance[layer->nodes[i]] = 0;
        }
        nw_scratch_give(recommender->graph, layer->chance);
        nw_scratch_give(recommender->graph, layer->nodes);
    }
    nw_best_free(&recommender->best);
}
