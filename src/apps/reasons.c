/* Splits P^3(user, item) by its first step: P(user, owned) * sum P(owned, peer) P(peer, item). */
#include "apps/recommender.h"

#include "graph/scratch.h"

/* `onward` is P(peer, item) by peer. The share is not yet divided by the total. */
static nw_reason reason_through(const nw_recommender *recommender, nw_node owned,
                                const double *onward) {
    const double strength = nw_adjacency_strength(&recommender->adjacency, owned);
    nw_reason reason = {.owned = owned};
    double most = 0;
    for (nw_neighbors at = nw_neighbors_of(&recommender->adjacency, owned);
         nw_neighbors_next(&at);) {
        const double carried = at.weight / strength * onward[at.node];
        reason.share += carried;
        reason.peers += carried > 0;
        if (carried > most) {
            most = carried;
            reason.peer = at.node;
        }
    }
    reason.share *= recommender->layers[NW_OWNED].mass[owned];
    return reason;
}

/* Keeps the list in order and within `most`. Gives its new length. */
static uint32_t insert(nw_reason *reasons, uint32_t count, uint32_t most, nw_reason reason) {
    uint32_t at = count;
    for (; at > 0 && reasons[at - 1].share < reason.share; at--) {
        if (at < most) {
            reasons[at] = reasons[at - 1];
        }
    }
    if (at < most) {
        reasons[at] = reason;
    }
    return count < most ? count + 1 : most;
}

nw_status nw_recommender_explain(const nw_recommender *recommender, nw_node item,
                                 nw_reason *reasons, uint32_t *count) {
    const nw_adjacency *adjacency = &recommender->adjacency;
    double *onward = nw_scratch_zeroed(recommender->graph, sizeof(double));
    if (onward == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_neighbors at = nw_neighbors_of(adjacency, item); nw_neighbors_next(&at);) {
        onward[at.node] = at.weight / nw_adjacency_strength(adjacency, at.node);
    }
    onward[recommender->user] = 0;

    const double total = recommender->layers[NW_OFFERED].mass[item];
    const nw_frontier *owned = &recommender->layers[NW_OWNED];
    const uint32_t most = *count;
    *count = 0;
    for (uint32_t i = 0; i < owned->count && total > 0; i++) {
        nw_reason reason = reason_through(recommender, owned->nodes[i], onward);
        if (reason.share > 0) {
            reason.share = reason.share < total ? reason.share / total : 1;
            *count = insert(reasons, *count, most, reason);
        }
    }

    for (nw_neighbors at = nw_neighbors_of(adjacency, item); nw_neighbors_next(&at);) {
        onward[at.node] = 0;
    }
    nw_scratch_give(recommender->graph, onward);
    return NW_OK;
}
