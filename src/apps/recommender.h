/*
 * Recommendations by a walk of three steps: from a user to an item of theirs, to a peer who has it
 * too, to an item of the peer's. Directions are ignored. An item that the user lacks scores
 *
 *     P^3(user, item) / d_item ^ novelty,
 *
 * a plain sum over paths, so the paths explain it exactly. It reads only the rows of the user's
 * items and of the peers.
 */
#ifndef NW_RECOMMENDER_H
#define NW_RECOMMENDER_H

#include "base/task.h"
#include "graph/traverse/frontier.h"
#include "search/best.h"

/* Where the walk can be after one, two and three steps. */
enum { NW_OWNED, NW_PEERS, NW_OFFERED, NW_LAYERS };

typedef struct {
    nw_task task;
    nw_graph *graph;
    nw_adjacency adjacency;
    nw_node user;
    nw_frontier layers[NW_LAYERS];
    uint32_t layer;  /* the one that is taking its step */
    uint32_t cursor; /* within it */
    nw_best best;
} nw_recommender;

/* The walks to one item that pass through one of the user's own. */
typedef struct {
    double share; /* of all the walks of three steps that end at the item */
    nw_node owned;
    nw_node peer;   /* the one who carries most of them */
    uint32_t peers; /* all who carry any */
} nw_reason;

NW_EXPORT nw_status nw_recommender_start(nw_graph *graph, nw_node user, nw_recommender **started);

/* Once finished: puts the top k of this type, or NW_ANY_TYPE, in `best.kept`, best first. */
NW_EXPORT nw_status nw_recommender_rank(nw_recommender *recommender, uint32_t k, uint32_t type,
                                        double novelty);

/* Once finished: writes up to `*count` reasons, largest share first, and then how many it wrote. */
NW_EXPORT nw_status nw_recommender_explain(const nw_recommender *recommender, nw_node item,
                                           nw_reason *reasons, uint32_t *count);

#endif
