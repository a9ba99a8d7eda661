/*
 * The new links that the blend gets to order: the leaders by each of a few signals. It is trained
 * on such lists too, so it never has to judge a kind of candidate that it has not met.
 */
#ifndef NW_SHORTLIST_H
#define NW_SHORTLIST_H

#include "learn/signals/probe.h"
#include "search/question.h"

enum { NW_SHORTLIST = 72 };

/* Sets the role of each reading. Only nodes of the type, or of NW_ANY_TYPE, are shortlisted. */
nw_status nw_shortlist(nw_probe *probe, uint32_t type);

#endif
