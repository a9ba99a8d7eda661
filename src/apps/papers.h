/*
 * The word-paper-author graph of section 7.2.1 of Sarkar, "Fast Algorithms for Proximity Search on
 * Large Graphs". With f_w the number of papers that have the word w:
 *
 *     paper -> word     (1 / f_w) / sum of 1 / f_u over the paper's words: 1 in all
 *     word -> paper     1
 *     paper <-> author  10 in all, shared equally
 *     leaf -> itself    10 times the weight of its one arc
 */
#ifndef NW_PAPERS_H
#define NW_PAPERS_H

#include "graph/graph.h"

typedef struct {
    uint32_t paper; /* the numbers of the three types */
    uint32_t word;
    uint32_t author;
    uint32_t hidden_type;  /* these papers lose their links to this type */
    const nw_node *hidden; /* may be NULL when there are none */
    uint32_t hidden_count;
} nw_paper_plan;

/*
 * Builds that graph, with the same nodes and types, from a directed one with types. It reads only
 * which words and authors each paper has an arc to, and copies the arcs between two papers. So the
 * result keeps no trace of hidden links: not in a frequency, nor in a leaf's loop. O(nodes + arcs).
 */
NW_EXPORT nw_status nw_papers_weigh(const nw_graph *links, const nw_paper_plan *plan,
                                    nw_graph **weighed);

#endif
