#include "apps/votes.h"

#include <math.h>

void nw_votes_add(nw_vote *votes, const double *pulls, uint32_t count, uint32_t label) {
    for (uint32_t node = 0; node < count; node++) {
        nw_vote *vote = &votes[node];
        const double pull = pulls[node];
        if (pull == -INFINITY) {
            continue;
        }
        /* 1 / score is the sum of all pulls, in units of the strongest. */
        if (vote->score == 0) {
            *vote = (nw_vote){pull, 1, label};
        } else if (pull > vote->strongest) {
            *vote = (nw_vote){pull, 1 / (1 + exp(vote->strongest - pull) / vote->score), label};
        } else {
            vote->score = 1 / (1 / vote->score + exp(pull - vote->strongest));
        }
    }
}
