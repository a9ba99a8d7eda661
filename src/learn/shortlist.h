/*
 * The new links that the blend gets to order: the best nodes by each of a few features. It is
 * trained on such lists too, so it never has to judge a kind of candidate that it has not met.
 */
#ifndef NW_SHORTLIST_H
#define NW_SHORTLIST_H

#include "learn/features/extractor.h"
#include "search/question.h"

enum { NW_SHORTLIST = 72 };

/* Sets the role of each vector. Only nodes of the type, or of NW_ANY_TYPE, are shortlisted. */
nw_status nw_shortlist(nw_extractor *extractor, uint32_t type);

#endif
