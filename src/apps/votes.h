/* Gives each node the label with its highest score, and that label's share of all its scores. */
#ifndef NW_VOTES_H
#define NW_VOTES_H

#include "base/export.h"

#include <stdint.h>

/* All zeros until some label has a score at the node. */
typedef struct {
    double highest; /* the logarithm of the highest label score */
    double score;   /* its share */
    uint32_t label;
} nw_vote;

/* Takes in the finished `values` of one nw_label_scores. A tie stays with the earlier label.
 * O(count). */
NW_EXPORT void nw_votes_add(nw_vote *votes, const double *logarithms, uint32_t count,
                            uint32_t label);

#endif
