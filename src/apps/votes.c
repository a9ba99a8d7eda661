#include "apps/votes.h"

#include <math.h>

void nw_votes_add(nw_vote *votes, const double *logarithms, uint32_t count, uint32_t label) {
    for (uint32_t node = 0; node < count; node++) {
        nw_vote *vote = &votes[node];
        const double logarithm = logarithms[node];
        if (logarithm == -INFINITY) {
            continue;
        }
        /* 1 / score is the sum of all label scores, in units of the highest. */
        if (vote->score == 0) {
            *vote = (nw_vote){logarithm, 1, label};
        } else if (logarithm > vote->highest) {
            *vote =
                (nw_vote){logarithm, 1 / (1 + exp(vote->highest - logarithm) / vote->score), label};
        } else {
            vote->score = 1 / (1 / vote->score + exp(logarithm - vote->highest));
        }
    }
}
