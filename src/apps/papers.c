#include "apps/papers.h"

#include "graph/build/builder.h"

#include <string.h>

static const double TO_WORDS = 1;
static const double TO_AUTHORS = 10;
static const double LEAF_LOOP = 10;

typedef struct {
    uint32_t arcs; /* that leave it; for a word, its frequency */
    bool is_hidden;
    double last_weight; /* of the last arc that was added from it */
} node_facts;

typedef struct {
    const nw_graph *links;
    const nw_paper_plan *plan;
    node_facts *facts;
    nw_node *sources;
    nw_node *targets;
    double *weights;
    size_t count;
} weighing;

/* Whether the paper keeps its link to this node, and the node is of this type. */
static bool links_to(const weighing *w, nw_node paper, nw_node node, uint32_t type) {
    const bool is_hidden = w->facts[paper].is_hidden && type == w->plan->hidden_type;
    return w->links->types[node] == type && node != paper && !is_hidden;
}

static void add_arc(weighing *w, nw_node source, nw_node target, double weight) {
    w->sources[w->count] = source;
    w->targets[w->count] = target;
    w->weights[w->count++] = weight;
    w->facts[source].arcs++;
    w->facts[source].last_weight = weight;
}

static void add_arcs_from_words(weighing *w, nw_node paper) {
    const nw_arcs *out = &w->links->out;
    const nw_row row = out->rows[paper];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        if (links_to(w, paper, out->ends[arc], w->plan->word)) {
            add_arc(w, out->ends[arc], paper, 1);
        }
    }
}

static void add_other_arcs(weighing *w, nw_node paper) {
    const nw_arcs *out = &w->links->out;
    const nw_row row = out->rows[paper];
    double rarity = 0;
    uint32_t authors = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = out->ends[arc];
        rarity += links_to(w, paper, end, w->plan->word) ? 1.0 / w->facts[end].arcs : 0;
        authors += links_to(w, paper, end, w->plan->author);
    }
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = out->ends[arc];
        if (links_to(w, paper, end, w->plan->word)) {
            add_arc(w, paper, end, TO_WORDS / w->facts[end].arcs / rarity);
        } else if (links_to(w, paper, end, w->plan->author)) {
            add_arc(w, paper, end, TO_AUTHORS / authors);
            add_arc(w, end, paper, TO_AUTHORS / authors);
        } else if (links_to(w, paper, end, w->plan->paper)) {
            add_arc(w, paper, end, nw_arc_weight(out, arc));
        }
    }
}

static void for_each_paper(weighing *w, void (*add)(weighing *, nw_node)) {
    for (nw_node node = 0; node < w->links->node_count; node++) {
        if (w->links->types[node] == w->plan->paper) {
            add(w, node);
        }
    }
}

static nw_status build(weighing *w, nw_graph **weighed) {
    const uint32_t node_count = w->links->node_count;
    for (uint32_t i = 0; i < w->plan->hidden_count; i++) {
        w->facts[w->plan->hidden[i]].is_hidden = true;
    }
    for_each_paper(w, add_arcs_from_words);
    for_each_paper(w, add_other_arcs);
    for (nw_node node = 0; node < node_count; node++) {
        if (w->facts[node].arcs == 1) {
            add_arc(w, node, node, LEAF_LOOP * w->facts[node].last_weight);
        }
    }
    const nw_edge_list edges = {node_count, w->count, w->sources, w->targets, w->weights, true};
    return nw_graph_from_edges(w->links->allocator, &edges, weighed);
}

nw_status nw_papers_weigh(const nw_graph *links, const nw_paper_plan *plan, nw_graph **weighed) {
    if (!links->directed || links->types == NULL) {
        return NW_BAD_QUESTION;
    }
    if (links->arc_count > (UINT32_MAX - links->node_count) / 2) {
        return NW_TOO_LARGE;
    }
    const nw_allocator *allocator = links->allocator;
    const size_t most_arcs = 2 * (size_t)links->arc_count + links->node_count;
    weighing w = {.links = links,
                  .plan = plan,
                  .facts = nw_alloc_zeroed(allocator, links->node_count, sizeof(node_facts)),
                  .sources = nw_alloc(allocator, most_arcs, sizeof(nw_node)),
                  .targets = nw_alloc(allocator, most_arcs, sizeof(nw_node)),
                  .weights = nw_alloc(allocator, most_arcs, sizeof(double))};
    uint8_t *types = nw_alloc(allocator, links->node_count, sizeof *types);
    const bool has_memory = w.facts != NULL && w.sources != NULL && w.targets != NULL &&
                            w.weights != NULL && types != NULL;
    const nw_status status = has_memory ? build(&w, weighed) : NW_OUT_OF_MEMORY;
    if (status == NW_OK) {
        (*weighed)->types = memcpy(types, links->types, links->node_count);
    } else {
        nw_free(allocator, types);
    }
    nw_free(allocator, w.facts);
    nw_free(allocator, w.sources);
    nw_free(allocator, w.targets);
    nw_free(allocator, w.weights);
    return status;
}
