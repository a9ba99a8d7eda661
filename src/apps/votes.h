/* Each node goes to the label that pulls it hardest. Its score is that label's share of all pull.
 */
#ifndef NW_VOTES_H
#define NW_VOTES_H

#include <stdint.h>

/* All zeros until some label pulls the node. */
typedef struct {
    double strongest; /* the logarithm of the winner's pull */
    double score;
    uint32_t label;
} nw_vote;

/* Takes in the finished `values` of one nw_pull. A tie stays with the earlier label. O(count). */
void nw_votes_add(nw_vote *votes, const double *pulls, uint32_t count, uint32_t label);

#endif
