#include "picture/hop_tree.h"

#include "graph/scratch.h"

/* The nodes whose arcs a path may take. */
typedef enum { OPEN_NODES, EXPLORED_NODES, ALL_NODES } scope;

static void clear(nw_hop_tree *tree) {
    for (uint32_t i = 0; i < tree->count; i++) {
        tree->seen[tree->entries[i].node / 8] = 0;
    }
    tree->count = 0;
}

static inline void add(nw_hop_tree *tree, nw_hop_entry entry) {
    tree->entries[tree->count] = entry;
    tree->count += !nw_hop_tree_has(tree, entry.node);
    tree->seen[entry.node / 8] |= (uint8_t)(1U << (entry.node % 8));
}

/* With `places`, only to explored nodes. */
static void expand(nw_hop_tree *tree, const nw_arcs *arcs, uint32_t at, const nw_place *places) {
    nw_hop_tree grown = *tree; /* a copy, which no store to `seen` can alias */
    const nw_hop_entry from = grown.entries[at];
    const nw_row row = arcs->rows[from.node];
    const nw_node *ends = arcs->ends + row.first;
    for (uint32_t i = 0; i < row.count; i++) {
        if (places == NULL || places[ends[i]].reached != 0) {
            add(&grown, (nw_hop_entry){ends[i], at, from.hops + 1});
        }
    }
    tree->count = grown.count;
}

/* Whether it has found all the explored nodes. */
static bool grow_within(nw_hop_tree *tree, scope limit) {
    const nw_search *search = tree->search;
    const nw_graph *graph = search->graph;
    const nw_place *places = search->region.places;
    /* Undirected, all the arcs of an open node lead to explored ones. */
    const bool checks_ends = limit == EXPLORED_NODES || (limit == OPEN_NODES && graph->directed);
    clear(tree);
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        add(tree, (nw_hop_entry){search->question.sources[i], i, 0});
    }
    const nw_node *nodes = search->region.nodes;
    const uint32_t count = search->answer.explored.nodes;
    uint32_t found = 0;
    for (uint32_t at = 0;; at++) {
        while (found < count && nw_hop_tree_has(tree, nodes[found])) {
            found++;
        }
        if (found == count || at == tree->count) {
            return found == count;
        }
        if (limit != OPEN_NODES || places[tree->entries[at].node].followed != 0) {
            expand(tree, &graph->out, at, checks_ends ? places : NULL);
            if (graph->directed) {
                expand(tree, &graph->in, at, checks_ends ? places : NULL);
            }
        }
    }
}

nw_status nw_hop_tree_grow(nw_hop_tree *tree, const nw_search *search) {
    *tree = (nw_hop_tree){.search = search};
    tree->entries = nw_scratch_list(search->graph, sizeof(nw_hop_entry));
    tree->seen = nw_scratch_zeroed(search->graph, 1);
    if (tree->entries == NULL || tree->seen == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    tree->has_all = (!nw_is_small(search->graph) && grow_within(tree, OPEN_NODES)) ||
                    grow_within(tree, EXPLORED_NODES) || grow_within(tree, ALL_NODES);
    return NW_OK;
}

void nw_hop_tree_free(nw_hop_tree *tree) {
    clear(tree);
    nw_scratch_give(tree->search->graph, tree->entries);
    nw_scratch_give(tree->search->graph, tree->seen);
}
