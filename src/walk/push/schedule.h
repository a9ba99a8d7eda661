/* How far to lower the threshold after a round that did not finish. It affects only the speed. */
#ifndef NW_SCHEDULE_H
#define NW_SCHEDULE_H

#include "walk/push/candidates.h"

/* Below the sweep's own threshold, unless that is 0. Call it after publishing. */
double nw_next_threshold(const nw_sweep *sweep, const nw_candidates *candidates,
                         const nw_hubs *hubs);

#endif
