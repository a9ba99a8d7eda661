#include "neighbors/neighbors.h"

#include "graph/scratch.h"
#include "search/ranking.h"

#include <float.h>
#include <math.h>

/* Gives a node's neighbours in ascending order, each once, whichever way their arcs point. */
typedef struct {
    const nw_node *out;
    const nw_node *out_end;
    const nw_node *in;
    const nw_node *in_end;
    nw_node self;
} cursor;

typedef struct {
    nw_search search;
    cursor middles; /* the query's neighbours that are still to be followed */
    double *sums;   /* by node; zero outside the region */
} overlap;

static cursor neighbors_of(const nw_graph *graph, nw_node node) {
    const nw_node *out = graph->out.ends + graph->out.rows[node].first;
    const nw_node *in = graph->in.ends + graph->in.rows[node].first;
    const uint32_t in_count = graph->directed ? graph->in.rows[node].count : 0;
    return (cursor){out, out + graph->out.rows[node].count, in, in + in_count, node};
}

/* NW_NO_NODE after the last. */
static nw_node next(cursor *c) {
    nw_node node = c->self;
    while (node == c->self) {
        const nw_node out = c->out < c->out_end ? *c->out : NW_NO_NODE;
        const nw_node in = c->in < c->in_end ? *c->in : NW_NO_NODE;
        node = out < in ? out : in;
        c->out += out == node && node != NW_NO_NODE;
        c->in += in == node && node != NW_NO_NODE;
    }
    return node;
}

static uint32_t neighbor_count(const nw_graph *graph, nw_node node) {
    if (!graph->directed) {
        return graph->out.rows[node].count - (nw_arcs_find(&graph->out, node, node) != UINT32_MAX);
    }
    uint32_t count = 0;
    for (cursor c = neighbors_of(graph, node); next(&c) != NW_NO_NODE;) {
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
    const double terms =
        search->variant == NW_ADAMIC_ADAR ? neighbor_count(search->graph, query) : 0;
    search->slack = search->variant == NW_COMMON_NEIGHBORS ? 0 : (terms + 4) * DBL_EPSILON;
    o->middles = neighbors_of(search->graph, query);
    o->sums = nw_scratch_zeroed(search->graph, sizeof(double));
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
    cursor others = neighbors_of(o->search.graph, target);
    nw_node other = next(&others);
    for (nw_node middle = next(&o->middles); middle != NW_NO_NODE; middle = next(&o->middles)) {
        while (other < middle) {
            other = next(&others);
        }
        o->sums[target] += other == middle ? credit_for(&o->search, middle) : 0;
    }
}

static nw_status step(nw_search *search) {
    overlap *o = (overlap *)search;
    if (nw_asks_pair(&search->question)) {
        intersect(o, search->question.target);
    }
    const nw_node middle = next(&o->middles);
    if (middle == NW_NO_NODE) {
        return publish(o);
    }
    open_both_ways(search, middle);
    const double credit = credit_for(search, middle);
    cursor ends = neighbors_of(search->graph, middle);
    for (nw_node end = next(&ends); end != NW_NO_NODE; end = next(&ends)) {
        o->sums[end] += credit;
    }
    return NW_OK;
}

static void release(nw_search *search) {
    overlap *o = (overlap *)search;
    for (uint32_t i = 0; o->sums != NULL && i < search->region.count; i++) {
        o->sums[search->region.nodes[i]] = 0;
    }
    nw_scratch_give(search->graph, o->sums);
}

const nw_algorithm nw_overlap = {
    .size = sizeof(overlap), .start = start, .step = step, .release = release};
