/*
 * A query of several nodes is shorted into the first of them (Lemma 6.15). The others keep their
 * numbers and lose their arcs. Unlike any other graph, the copy has parallel arcs: adding their
 * weights would round them.
 */
#ifndef NW_SHORTED_H
#define NW_SHORTED_H

#include "search/search.h"

/* O(nodes + arcs). The copy, with its memos, lives in the search's arena. */
nw_status nw_short_sources(nw_search *search, nw_graph **shorted);

#endif
