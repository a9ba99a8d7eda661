/* Which of two nodes is closer to the query? Two pair searches run until their bounds part. */
#ifndef NW_DUEL_H
#define NW_DUEL_H

#include "search/search.h"

typedef struct {
    nw_search *sides[2];
    bool is_decided;
    double outcome; /* 1 if the first is closer, 0 if the second, and 1/2 for a tie */
} nw_duel;

/* Free it after a failure too. */
nw_status nw_duel_start(nw_duel *duel, nw_graph *graph, const nw_method *method,
                        const nw_question *question, nw_node first, nw_node second);

nw_status nw_duel_advance(nw_duel *duel, uint64_t budget);

/* Leaves it all zeros, and accepts one that is. */
void nw_duel_free(nw_duel *duel);

#endif
