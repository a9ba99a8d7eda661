/* The nodes and edges that a reader of any format has found, and the graph that they mean. */
#ifndef NW_DRAFT_H
#define NW_DRAFT_H

#include "graph/names/names.h"
#include "read/weak_edges.h"

/* Set `names`, and any of the next four members, and leave the rest zero. */
typedef struct {
    nw_names *names;       /* the caller's; its allocator serves the draft and the graph too */
    nw_timeline *timeline; /* the caller's, or NULL */
    nw_dropped *dropped;   /* the caller's, or NULL */
    bool distances;        /* the weights are lengths, and the graph gets their reciprocals */
    double min_weight;     /* weaker edges are left out of the graph */
    bool weighted;
    NW_ARRAY(nw_node) sources;
    NW_ARRAY(nw_node) targets;
    NW_ARRAY(double) weights;
    NW_ARRAY(uint32_t) two_way; /* the edges that were declared undirected one by one */
    NW_ARRAY(char) labels;      /* of the first nodes in turn, each ended by NUL */
} nw_draft;

typedef enum {
    NW_UNDIRECTED,
    NW_DIRECTED,
    NW_DIRECTED_UNLESS_MIRRORED /* undirected if every arc has an equal reverse */
} nw_orientation;

/* From now on the draft keeps weights, and repeats add. Edges that it holds already weigh 1. */
NW_EXPORT nw_status nw_draft_keep_weights(nw_draft *draft);

/* Makes room for this many more edges. */
NW_EXPORT nw_status nw_draft_reserve(nw_draft *draft, size_t more);

/* The weight has passed nw_weight_check. An edge of weight 0 is only noted as dropped. */
nw_status nw_draft_add(nw_draft *draft, nw_node source, nw_node target, double weight,
                       bool two_way);

/* The same for `count` edges. `ends` holds the source and then the target of each. */
NW_EXPORT nw_status nw_draft_add_all(nw_draft *draft, size_t count, const nw_node *ends,
                                     const double *weights, bool two_way);

/* Gives the next node its label, up to any NUL. */
nw_status nw_draft_add_label(nw_draft *draft, nw_text label);

/* Records when an edge was made, if the draft has a timeline. */
nw_status nw_draft_add_time(nw_draft *draft, nw_timed_edge edge);

/* The same from a text for each edge, ended by NUL. It passes over those that are no times. */
NW_EXPORT nw_status nw_draft_add_times(nw_draft *draft, size_t count, const nw_node *ends,
                                       const char *times, bool day_first);

typedef struct {
    uint32_t repeats; /* edges that were merged into an earlier one */
    uint32_t weak;    /* edges that were left out for `min_weight` */
    bool mirrored;    /* every edge came in both directions at equal weight, and counts once */
} nw_merges;

/* Builds the graph, empties the draft, and may renumber the caller's members to match. */
NW_EXPORT nw_status nw_draft_finish(nw_draft *draft, nw_orientation direction, nw_merges *merges,
                                    nw_graph **graph);

/* Leaves the members that the caller set. */
NW_EXPORT void nw_draft_free(nw_draft *draft);

#endif
