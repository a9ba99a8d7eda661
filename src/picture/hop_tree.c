#include "picture/hop_tree.h"

#include "graph/scratch.h"
#include "graph/traverse/prefetch.h"

/* A level that holds one node in so many is expanded from the other side. */
enum { BOTTOM_UP_SHARE = 12 };

/* The nodes whose arcs a path may take. */
typedef enum { OPEN_NODES, EXPLORED_NODES, ALL_NODES } scope;

static void clear(nw_hop_tree *tree) {
    for (uint32_t i = 0; i < tree->count; i++) {
        tree->seen[tree->entries[i].node / 8] = 0;
    }
    tree->count = 0;
}

static inline void mark(const nw_hop_tree *tree, nw_node node) {
    tree->seen[node / 8] |= (uint8_t)(1U << (node % 8));
}

/* With `places`, only to explored nodes. The ends of a row differ, so marking them can wait. */
static void expand(nw_hop_tree *tree, const nw_arcs *arcs, uint32_t at, const nw_place *places) {
    const nw_hop_tree known = *tree; /* a copy, which no store to `seen` can alias */
    const nw_hop_entry from = known.entries[at];
    const nw_row row = arcs->rows[from.node];
    const nw_node *ends = arcs->ends + row.first;
    uint32_t count = known.count;
    for (uint32_t i = 0; i < row.count; i++) {
        known.entries[count].node = ends[i];
        count +=
            !nw_hop_tree_has(&known, ends[i]) & (places == NULL || places[ends[i]].reached != 0);
    }
    for (uint32_t i = known.count; i < count; i++) {
        known.entries[i].parent = at;
        known.entries[i].hops = from.hops + 1;
        mark(&known, known.entries[i].node);
    }
    tree->count = count;
}

/* Expands those of the entries first .. end whose arcs a path may take. */
static void expand_batch(nw_hop_tree *tree, scope limit, uint32_t first, uint32_t end) {
    const nw_graph *graph = tree->search->graph;
    const nw_place *places = tree->search->region.places;
    uint32_t chosen[NW_PREFETCH_BATCH] = {0};
    nw_node nodes[NW_PREFETCH_BATCH] = {0};
    uint32_t count = 0;
    for (uint32_t at = first; at < end; at++) {
        chosen[count] = at;
        nodes[count] = tree->entries[at].node;
        count += limit != OPEN_NODES || places[nodes[count]].followed != 0;
    }
    nw_prefetch_rows(&graph->out, nodes, count);
    /* Undirected, all the arcs of an open node lead to explored ones. */
    const bool checks_ends = limit == EXPLORED_NODES || (limit == OPEN_NODES && graph->directed);
    for (uint32_t i = 0; i < count; i++) {
        expand(tree, &graph->out, chosen[i], checks_ends ? places : NULL);
        if (graph->directed) {
            expand(tree, &graph->in, chosen[i], checks_ends ? places : NULL);
        }
    }
}

/*
 * The same for a whole level, from the other side (Beamer, Asanovic and Patterson, "Direction-
 * Optimizing Breadth-First Search"): each node that is left looks for one parent.
 */
static void expand_bottom_up(nw_hop_tree *tree, uint32_t first) {
    const nw_hop_tree known = *tree; /* a copy, which no store can alias */
    const nw_graph *graph = known.search->graph;
    const nw_arcs arcs = graph->out;
    const nw_place *places = known.search->region.places;
    const uint32_t hops = known.entries[first].hops + 1;
    for (uint32_t at = first; at < known.count; at++) {
        known.entry_of[known.entries[at].node] = at;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        const uint32_t arc_count = nw_hop_tree_has(&known, node) ? 0 : arcs.rows[node].count;
        for (uint32_t i = 0; i < arc_count; i++) {
            const nw_node parent = arcs.ends[arcs.rows[node].first + i];
            /* An open node of an earlier level would have found this one already. */
            if (nw_hop_tree_has(&known, parent) && places[parent].followed != 0) {
                known.entries[tree->count++] = (nw_hop_entry){node, known.entry_of[parent], hops};
                break;
            }
        }
    }
    for (uint32_t at = known.count; at < tree->count; at++) {
        mark(&known, known.entries[at].node);
    }
}

/* Expands the last level, which begins at `first`. */
static void expand_level(nw_hop_tree *tree, scope limit, uint32_t first) {
    const uint32_t end = tree->count;
    const uint32_t nodes = tree->search->graph->node_count;
    if (tree->entry_of != NULL && limit == OPEN_NODES && end - first > nodes / BOTTOM_UP_SHARE) {
        expand_bottom_up(tree, first);
        return;
    }
    for (uint32_t at = first; at < end; at += NW_PREFETCH_BATCH) {
        expand_batch(tree, limit, at, end - at > NW_PREFETCH_BATCH ? at + NW_PREFETCH_BATCH : end);
    }
}

/* Whether it has found all the explored nodes. */
static bool grow_within(nw_hop_tree *tree, scope limit) {
    const nw_search *search = tree->search;
    clear(tree);
    for (uint32_t i = 0; i < search->question.source_count; i++) {
        tree->entries[tree->count++] = (nw_hop_entry){search->question.sources[i], i, 0};
        mark(tree, search->question.sources[i]);
    }
    const nw_node *nodes = search->region.nodes;
    const uint32_t count = search->answer.explored.nodes;
    uint32_t found = 0;
    for (uint32_t at = 0;;) {
        while (found < count && nw_hop_tree_has(tree, nodes[found])) {
            found++;
        }
        if (found == count || at == tree->count) {
            return found == count;
        }
        const uint32_t next_level = tree->count;
        expand_level(tree, limit, at);
        at = next_level;
    }
}

nw_status nw_hop_tree_grow(nw_hop_tree *tree, const nw_search *search) {
    *tree = (nw_hop_tree){.search = search};
    tree->entries = nw_scratch_list(search->graph, sizeof(nw_hop_entry));
    tree->seen = nw_scratch_zeroed(search->graph, 1);
    const bool is_wide =
        !search->graph->directed && search->region.open_count > search->graph->node_count / 2;
    tree->entry_of = is_wide ? nw_scratch_list(search->graph, sizeof(uint32_t)) : NULL;
    if (tree->entries == NULL || tree->seen == NULL || (is_wide && tree->entry_of == NULL)) {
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
    nw_scratch_give(tree->search->graph, tree->entry_of);
}
