/* How far to lower the threshold after a round that did not finish. It affects only the speed. */
#ifndef NW_THRESHOLDS_H
#define NW_THRESHOLDS_H

#include "walk/last_visit/candidate_times.h"

/* Below the pass's own threshold, unless that is 0. Call it after publishing. */
double nw_next_threshold(const nw_pass *pass, const nw_candidates *candidates, const nw_hubs *hubs);

#endif
