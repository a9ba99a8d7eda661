#include "neighbors/neighbors.h"

#include "graph/traverse/adjacency.h"
#include "search/ranking.h"

#include <float.h>
#include <math.h>

typedef struct {
    nw_search search;
    nw_adjacency adjacency;
    nw_neighbors middles; /* the query's neighbours that are still to be followed */
    double *sums;         /* by node; zero outside the region */
} overlap;

static uint32_t neighbor_count(const nw_graph *graph, nw_node node) {
    if (!graph->directed) {
        return graph->out.rows[node].count - (nw_arcs_find(&graph->out, node, node) != UINT32_MAX);
    }
    uint32_t count = 0;
    const nw_adjacency both = nw_adjacency_of(graph, NW_FOLLOW_BOTH);
    for (nw_neighbors at = nw_neighbors_of(&both, node); nw_neighbors_next_other(&at);) {
        count++;
    }
    return count;
}

/* What one common neighbour adds. Only a node paired with itself can share a leaf. */
static double credit_for(const nw_search *search, nw_node middle) {
    if (search->variant != NW_ADAMIC_ADAR) {
        return 1;
    }
    return 1 / log(nw_max(neighbor_count(search->graph, middle), 2));
}

static void open_both_ways(nw_search *search, nw_node node) {
    nw_region_open(&search->region, node, NW_FORWARD);
    nw_region_open(&search->region, node, NW_BACKWARD);
    search->work += search->graph->out.rows[node].count;
    search->work += search->graph->directed ? search->graph->in.rows[node].count : 0;
}

static nw_status start(nw_search *search) {
    overlap *o = (overlap *)search;
    if (search->question.source_count > 1) {
        return NW_BAD_QUESTION;
    }
    const nw_node query = search->question.sources[0];
    /* Lemma 4.8: a count is exact, Jaccard has one rounding, and Adamic-Adar |N(q)| + 2. */
    const double terms =
        search->variant == NW_ADAMIC_ADAR ? neighbor_count(search->graph, query) : 0;
    search->slack = search->variant == NW_COMMON_NEIGHBORS ? 0 : (terms + 4) * DBL_EPSILON;
    o->adjacency = nw_adjacency_of(search->graph, NW_FOLLOW_BOTH);
    o->middles = nw_neighbors_of(&o->adjacency, query);
    o->sums = nw_arena_borrow_zeroed(&search->arena, sizeof(double));
    open_both_ways(search, query);
    return o->sums != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static nw_status publish(overlap *o) {
    nw_search *search = &o->search;
    const double own_count = neighbor_count(search->graph, search->question.sources[0]);
    nw_ranking_begin(search);
    for (uint32_t i = 0; i < search->region.count; i++) {
        const nw_node node = search->region.nodes[i];
        double score = o->sums[node];
        if (search->variant == NW_JACCARD && score > 0) {
            score /= own_count + neighbor_count(search->graph, node) - score;
        }
        nw_ranking_offer(search, node, nw_bounds_exactly(score));
    }
    return nw_ranking_publish(search);
}

static void intersect(overlap *o, nw_node target) {
    open_both_ways(&o->search, target);
    nw_neighbors others = nw_neighbors_of(&o->adjacency, target);
    nw_neighbors_next_other(&others);
    while (nw_neighbors_next_other(&o->middles)) {
        const nw_node middle = o->middles.node;
        while (others.node < middle) {
            nw_neighbors_next_other(&others);
        }
        o->sums[target] += others.node == middle ? credit_for(&o->search, middle) : 0;
    }
}

static nw_status step(nw_search *search) {
    overlap *o = (overlap *)search;
    if (nw_asks_pair(&search->question)) {
        intersect(o, search->question.target);
    }
    if (!nw_neighbors_next_other(&o->middles)) {
        return publish(o);
    }
    const nw_node middle = o->middles.node;
    open_both_ways(search, middle);
    const double credit = credit_for(search, middle);
    for (nw_neighbors end = nw_neighbors_of(&o->adjacency, middle);
         nw_neighbors_next_other(&end);) {
        o->sums[end.node] += credit;
    }
    return NW_OK;
}

static void release(nw_search *search) {
    overlap *o = (overlap *)search;
    for (uint32_t i = 0; o->sums != NULL && i < search->region.count; i++) {
        o->sums[search->region.nodes[i]] = 0;
    }
}

const nw_algorithm nw_overlap = {
    .size = sizeof(overlap), .start = start, .step = step, .release = release};
