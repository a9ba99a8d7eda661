#include "laplacian/solve/remainder.h"

#include "base/array.h"
#include "base/random.h"
#include "graph/scratch.h"

#include <stdlib.h>

#define NONE UINT32_MAX
enum { BUCKETS = 1024 };

/* Half 2e + s is side s of edge e: it is listed at node ends[s], and leads to ends[1 - s]. */
typedef struct {
    uint32_t ends[2];
    uint32_t next[2];
    double weight; /* 0 once the edge is gone */
} edge;

typedef struct {
    uint32_t halves; /* the head of its list */
    uint32_t degree; /* parallel edges count separately */
    uint32_t spoke;  /* its place in the star under way, or NONE */
    uint32_t before; /* its neighbours in its bucket, which is a ring */
    uint32_t after;
} vertex;

struct nw_remainder {
    edge *edges;
    vertex *vertices; /* the nodes, and then the head of each degree's bucket */
    uint32_t size;
    uint32_t lowest; /* no bucket below this one holds a node */
    NW_ARRAY(nw_spoke) spokes;
    NW_ARRAY(double) tails; /* the weight of the spokes from each one on */
    nw_random random;
};

static void enter_bucket(nw_remainder *r, uint32_t node) {
    vertex *v = r->vertices;
    const uint32_t bucket = v[node].degree < BUCKETS ? v[node].degree : BUCKETS - 1;
    const uint32_t head = r->size + bucket;
    v[node].before = v[head].before;
    v[node].after = head;
    v[v[head].before].after = node;
    v[head].before = node;
    r->lowest = bucket < r->lowest ? bucket : r->lowest;
}

static void leave_bucket(nw_remainder *r, uint32_t node) {
    vertex *v = r->vertices;
    v[v[node].before].after = v[node].after;
    v[v[node].after].before = v[node].before;
}

static void attach(nw_remainder *r, uint32_t half, uint32_t node) {
    r->edges[half / 2].ends[half % 2] = node;
    r->edges[half / 2].next[half % 2] = r->vertices[node].halves;
    r->vertices[node].halves = half;
    r->vertices[node].degree++;
}

static void copy_edges(nw_remainder *r, const nw_arcs *arcs, const nw_node *nodes,
                       uint32_t *index_of) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < r->size; i++) {
        const nw_row row = arcs->rows[nodes[i]];
        index_of[nodes[i]] = i;
        r->vertices[i] = (vertex){.halves = NONE, .spoke = NONE};
        for (uint32_t arc = row.first; arc < row.first + row.count && arcs->ends[arc] < nodes[i];
             arc++, count++) {
            r->edges[count].weight = nw_arc_weight(arcs, arc);
            attach(r, 2 * count, i);
            attach(r, 2 * count + 1, index_of[arcs->ends[arc]]);
        }
    }
    for (uint32_t head = r->size; head < r->size + BUCKETS; head++) {
        r->vertices[head] = (vertex){.before = head, .after = head};
    }
    for (uint32_t i = 0; i < r->size; i++) {
        enter_bucket(r, i);
    }
}

nw_remainder *nw_remainder_new(nw_graph *graph, const nw_component *component) {
    nw_remainder *r = nw_alloc_zeroed(graph->allocator, 1, sizeof *r);
    if (r == NULL) {
        return NULL;
    }
    r->size = component->size;
    r->edges = nw_alloc(graph->allocator, component->edges, sizeof(edge));
    r->vertices = nw_alloc(graph->allocator, (size_t)r->size + BUCKETS, sizeof(vertex));
    uint32_t *index_of = nw_scratch_list(graph, sizeof *index_of);
    if (r->edges != NULL && r->vertices != NULL && index_of != NULL) {
        copy_edges(r, &graph->out, component->nodes, index_of);
    } else {
        nw_remainder_free(graph->allocator, r);
        r = NULL;
    }
    nw_scratch_give(graph, index_of);
    return r;
}

static uint32_t next_node(nw_remainder *r) {
    while (r->vertices[r->size + r->lowest].after >= r->size) {
        r->lowest++;
    }
    return r->vertices[r->size + r->lowest].after;
}

uint32_t nw_remainder_next_degree(nw_remainder *remainder) {
    return remainder->vertices[next_node(remainder)].degree;
}

/* Merges parallel edges on the way. */
static uint32_t gather_spokes(nw_remainder *r, uint32_t center) {
    uint32_t count = 0;
    for (uint32_t half = r->vertices[center].halves; half != NONE;
         half = r->edges[half / 2].next[half % 2]) {
        edge *e = &r->edges[half / 2];
        const uint32_t end = e->ends[1 - half % 2];
        if (e->weight > 0 && r->vertices[end].spoke == NONE) {
            r->vertices[end].spoke = count;
            r->spokes.items[count++] = (nw_spoke){e->weight, end, half};
        } else if (e->weight > 0) {
            r->spokes.items[r->vertices[end].spoke].weight += e->weight;
            r->vertices[end].degree--;
            e->weight = 0;
        }
    }
    return count;
}

static int by_weight(const void *a, const void *b) {
    const nw_spoke *first = a;
    const nw_spoke *second = b;
    if (first->weight != second->weight) {
        return first->weight > second->weight ? 1 : -1;
    }
    return (first->end > second->end) - (first->end < second->end);
}

/* One of the spokes from `first` on, by weight. */
static uint32_t draw_spoke(nw_remainder *r, uint32_t first, uint32_t count) {
    const double mark = nw_random_unit(&r->random) * r->tails.items[first];
    for (uint32_t last = count - 1; first < last;) {
        const uint32_t middle = last - (last - first) / 2;
        if (r->tails.items[middle] > mark) {
            first = middle;
        } else {
            last = middle - 1;
        }
    }
    return first;
}

/* Each spoke's edge swings from the centre to a heavier spoke's end; the heaviest one's goes. */
static void rewire(nw_remainder *r, uint32_t count) {
    const double *tails = r->tails.items;
    for (uint32_t i = 0; i < count; i++) {
        const nw_spoke spoke = r->spokes.items[i];
        const double weight = i + 1 < count ? spoke.weight * (tails[i + 1] / tails[0]) : 0;
        r->edges[spoke.half / 2].weight = weight;
        if (weight > 0) {
            attach(r, spoke.half, r->spokes.items[draw_spoke(r, i + 1, count)].end);
        } else {
            r->vertices[spoke.end].degree--;
        }
        r->vertices[spoke.end].spoke = NONE;
        leave_bucket(r, spoke.end);
        enter_bucket(r, spoke.end);
    }
}

nw_status nw_remainder_eliminate(nw_remainder *remainder, const nw_allocator *allocator,
                                 nw_star *star) {
    nw_remainder *r = remainder;
    const uint32_t center = next_node(r);
    NW_TRY(NW_RESERVE(allocator, &r->spokes, (size_t)r->vertices[center].degree + 1));
    NW_TRY(NW_RESERVE(allocator, &r->tails, (size_t)r->vertices[center].degree + 1));
    leave_bucket(r, center);
    const uint32_t count = gather_spokes(r, center);
    qsort(r->spokes.items, count, sizeof(nw_spoke), by_weight);
    r->tails.items[count] = 0;
    for (uint32_t i = count; i-- > 0;) {
        r->tails.items[i] = r->tails.items[i + 1] + r->spokes.items[i].weight;
    }
    rewire(r, count);
    *star = (nw_star){center, count, r->tails.items[0], r->spokes.items};
    return NW_OK;
}

void nw_remainder_free(const nw_allocator *allocator, nw_remainder *remainder) {
    if (remainder != NULL) {
        nw_free(allocator, remainder->edges);
        nw_free(allocator, remainder->vertices);
        nw_free(allocator, remainder->spokes.items);
        nw_free(allocator, remainder->tails.items);
        nw_free(allocator, remainder);
    }
}
