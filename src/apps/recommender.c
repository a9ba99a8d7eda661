#include "apps/recommender.h"

#include "search/question.h"

#include <math.h>

static nw_status prepare(nw_recommender *recommender, nw_graph *graph, nw_node user) {
    recommender->graph = graph;
    recommender->adjacency = nw_adjacency_of(graph, NW_FOLLOW_BOTH);
    recommender->user = user;
    if (user >= graph->node_count) {
        return NW_BAD_QUESTION;
    }
    for (nw_frontier *layer = recommender->layers; layer < recommender->layers + NW_LAYERS;
         layer++) {
        NW_TRY(nw_frontier_init(layer, graph));
        layer->mass[user] = 1; /* so the user never counts as new, and no walk returns */
    }
    nw_frontier_add_step(&recommender->layers[NW_OWNED], &recommender->adjacency, user, 1);
    return NW_OK;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_recommender *recommender = task;
    for (uint64_t work = 0; work < budget && !recommender->task.finished;) {
        nw_frontier *from = &recommender->layers[recommender->layer];
        if (recommender->cursor < from->count) {
            const nw_node node = from->nodes[recommender->cursor++];
            work +=
                1 + nw_frontier_add_step(from + 1, &recommender->adjacency, node, from->mass[node]);
        } else {
            recommender->cursor = 0;
            recommender->task.finished = ++recommender->layer == NW_OFFERED;
        }
    }
    return NW_OK;
}

static void release(void *task) {
    nw_recommender *recommender = task;
    for (nw_frontier *layer = recommender->layers; layer < recommender->layers + NW_LAYERS;
         layer++) {
        if (layer->mass != NULL) {
            layer->mass[recommender->user] = 0;
        }
        nw_frontier_free(layer);
    }
    nw_best_free(&recommender->best);
}

nw_status nw_recommender_start(nw_graph *graph, nw_node user, nw_recommender **started) {
    nw_recommender *recommender =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *recommender, advance, release});
    return recommender != NULL
               ? nw_task_hand_over(recommender, prepare(recommender, graph, user), started)
               : NW_OUT_OF_MEMORY;
}

nw_status nw_recommender_rank(nw_recommender *recommender, uint32_t k, uint32_t type,
                              double novelty) {
    const nw_graph *graph = recommender->graph;
    const nw_frontier *offered = &recommender->layers[NW_OFFERED];
    nw_best_reset(&recommender->best, graph->allocator, k);
    for (uint32_t i = 0; i < offered->count; i++) {
        const nw_node item = offered->nodes[i];
        const bool is_owned = recommender->layers[NW_OWNED].mass[item] > 0;
        if (!is_owned && nw_is_of_type(graph, item, type)) {
            const double popularity =
                pow(nw_adjacency_strength(&recommender->adjacency, item), novelty);
            nw_best_offer(&recommender->best, item,
                          nw_bounds_exactly(offered->mass[item] / popularity));
        }
    }
    nw_best_sort(&recommender->best);
    return recommender->best.status;
}
