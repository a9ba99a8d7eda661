/*
 * Shortest paths from a search's query to the nodes that it explored, along arcs either way.
 *
 * It keeps to the explored nodes, and on a large graph to the arcs that the search has read, since
 * the boundary has many times more. If that does not reach every node, it starts over with more.
 * A bit a node and a list are all that it touches, so it costs far less than the search did.
 */
#ifndef NW_HOP_TREE_H
#define NW_HOP_TREE_H

#include "search/search.h"

typedef struct {
    nw_node node;
    uint32_t parent; /* an index into the tree; its own for the query */
    uint32_t hops;
} nw_hop_entry;

typedef struct {
    const nw_search *search;
    nw_hop_entry *entries; /* nearest first */
    uint32_t count;
    bool has_all;       /* false if no path reaches some explored node */
    uint8_t *seen;      /* a bit for each node of the graph */
    uint32_t *entry_of; /* by node, for bottom-up steps; NULL unless most of the graph is open */
} nw_hop_tree;

/* Free it after a failure too. */
nw_status nw_hop_tree_grow(nw_hop_tree *tree, const nw_search *search);

static inline bool nw_hop_tree_has(const nw_hop_tree *tree, nw_node node) {
    return ((tree->seen[node / 8] >> (node % 8)) & 1) != 0;
}

/* Clears the node's bit, which lets a scan of the entries tell it from the others. */
static inline void nw_hop_tree_unmark(nw_hop_tree *tree, nw_node node) {
    tree->seen[node / 8] &= (uint8_t) ~(1U << (node % 8));
}

void nw_hop_tree_free(nw_hop_tree *tree);

#endif
