/* Times as files write them. */
#ifndef NW_DATE_H
#define NW_DATE_H

#include "base/export.h"
#include "base/text.h"

/*
 * Reads a number as it stands, or a date as seconds from 1970: 2024-03-01, 2024/3, 1.3.2024,
 * 3/1/24, 1-Mar-2024 or "Fri, March 1, 2024". A time may follow: 09:30:00.5+01:00, 9:30 PM, 09:30
 * UTC. `day_first` settles the dates that start with neither the year nor a name.
 */
NW_EXPORT bool nw_time_parse(nw_text text, char decimal_mark, bool day_first, double *time);

#endif
