#include "laplacian/solve/schur.h"

#include "base/array.h"
#include "base/random.h"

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

struct nw_schur {
    edge *edges;
    vertex *vertices; /* the nodes, and then the head of each degree's bucket */
    uint32_t size;
    uint32_t lowest; /* no bucket below this one holds a node */
    NW_ARRAY(nw_spoke) spokes;
    NW_ARRAY(double) tails; /* the weight of the spokes from each one on */
    nw_random random;
};

static void enter_bucket(nw_schur *schur, uint32_t node) {
    vertex *v = schur->vertices;
    const uint32_t bucket = v[node].degree < BUCKETS ? v[node].degree : BUCKETS - 1;
    const uint32_t head = schur->size + bucket;
    v[node].before = v[head].before;
    v[node].after = head;
    v[v[head].before].after = node;
    v[head].before = node;
    schur->lowest = bucket < schur->lowest ? bucket : schur->lowest;
}

static void leave_bucket(nw_schur *schur, uint32_t node) {
    vertex *v = schur->vertices;
    v[v[node].before].after = v[node].after;
    v[v[node].after].before = v[node].before;
}

static void attach(nw_schur *schur, uint32_t half, uint32_t node) {
    schur->edges[half / 2].ends[half % 2] = node;
    schur->edges[half / 2].next[half % 2] = schur->vertices[node].halves;
    schur->vertices[node].halves = half;
    schur->vertices[node].degree++;
}

static void copy_edges(nw_schur *schur, const nw_arcs *arcs, const nw_node *nodes,
                       const uint32_t *index_of) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < schur->size; i++) {
        const nw_row row = arcs->rows[nodes[i]];
        schur->vertices[i] = (vertex){.halves = NONE, .spoke = NONE};
        for (uint32_t arc = row.first; arc < row.first + row.count && arcs->ends[arc] < nodes[i];
             arc++, count++) {
            schur->edges[count].weight = nw_arc_weight(arcs, arc);
            attach(schur, 2 * count, i);
            attach(schur, 2 * count + 1, index_of[arcs->ends[arc]]);
        }
    }
    for (uint32_t head = schur->size; head < schur->size + BUCKETS; head++) {
        schur->vertices[head] = (vertex){.before = head, .after = head};
    }
    for (uint32_t i = 0; i < schur->size; i++) {
        enter_bucket(schur, i);
    }
}

nw_schur *nw_schur_new(const nw_allocator *allocator, const nw_graph *graph,
                       const nw_component *component) {
    nw_schur *schur = nw_alloc_zeroed(allocator, 1, sizeof *schur);
    if (schur == NULL) {
        return NULL;
    }
    schur->size = component->size;
    schur->edges = nw_alloc(allocator, component->edges, sizeof(edge));
    schur->vertices = nw_alloc(allocator, (size_t)schur->size + BUCKETS, sizeof(vertex));
    if (schur->edges == NULL || schur->vertices == NULL) {
        nw_schur_free(allocator, schur);
        return NULL;
    }
    copy_edges(schur, &graph->out, component->nodes, component->indices);
    return schur;
}

static uint32_t next_node(nw_schur *schur) {
    while (schur->vertices[schur->size + schur->lowest].after >= schur->size) {
        schur->lowest++;
    }
    return schur->vertices[schur->size + schur->lowest].after;
}

uint32_t nw_schur_next_degree(nw_schur *schur) {
    return schur->vertices[next_node(schur)].degree;
}

/* Merges parallel edges on the way. */
static uint32_t gather_spokes(nw_schur *schur, uint32_t center) {
    uint32_t count = 0;
    for (uint32_t half = schur->vertices[center].halves; half != NONE;
         half = schur->edges[half / 2].next[half % 2]) {
        edge *e = &schur->edges[half / 2];
        const uint32_t end = e->ends[1 - half % 2];
        if (e->weight > 0 && schur->vertices[end].spoke == NONE) {
            schur->vertices[end].spoke = count;
            schur->spokes.items[count++] = (nw_spoke){e->weight, end, half};
        } else if (e->weight > 0) {
            schur->spokes.items[schur->vertices[end].spoke].weight += e->weight;
            schur->vertices[end].degree--;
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
static uint32_t draw_spoke(nw_schur *schur, uint32_t first, uint32_t count) {
    const double mark = nw_random_unit(&schur->random) * schur->tails.items[first];
    for (uint32_t last = count - 1; first < last;) {
        const uint32_t middle = last - (last - first) / 2;
        if (schur->tails.items[middle] > mark) {
            first = middle;
        } else {
            last = middle - 1;
        }
    }
    return first;
}

/* Lemma 6.14: spoke i is joined to a later one with weight w_i · tail(i + 1) / tail(0). */
static void rewire(nw_schur *schur, uint32_t count) {
    const double *tails = schur->tails.items;
    for (uint32_t i = 0; i < count; i++) {
        const nw_spoke spoke = schur->spokes.items[i];
        const double weight = i + 1 < count ? spoke.weight * (tails[i + 1] / tails[0]) : 0;
        schur->edges[spoke.half / 2].weight = weight;
        if (weight > 0) {
            attach(schur, spoke.half, schur->spokes.items[draw_spoke(schur, i + 1, count)].end);
        } else {
            schur->vertices[spoke.end].degree--;
        }
        schur->vertices[spoke.end].spoke = NONE;
        leave_bucket(schur, spoke.end);
        enter_bucket(schur, spoke.end);
    }
}

nw_status nw_schur_eliminate(nw_schur *schur, const nw_allocator *allocator, nw_star *star) {
    const uint32_t center = next_node(schur);
    NW_TRY(NW_RESERVE(allocator, &schur->spokes, (size_t)schur->vertices[center].degree + 1));
    NW_TRY(NW_RESERVE(allocator, &schur->tails, (size_t)schur->vertices[center].degree + 1));
    leave_bucket(schur, center);
    const uint32_t count = gather_spokes(schur, center);
    qsort(schur->spokes.items, count, sizeof(nw_spoke), by_weight);
    schur->tails.items[count] = 0;
    for (uint32_t i = count; i-- > 0;) {
        schur->tails.items[i] = schur->tails.items[i + 1] + schur->spokes.items[i].weight;
    }
    rewire(schur, count);
    *star = (nw_star){center, count, schur->tails.items[0], schur->spokes.items};
    return NW_OK;
}

void nw_schur_free(const nw_allocator *allocator, nw_schur *schur) {
    if (schur != NULL) {
        nw_free(allocator, schur->edges);
        nw_free(allocator, schur->vertices);
        nw_free(allocator, schur->spokes.items);
        nw_free(allocator, schur->tails.items);
        nw_free(allocator, schur);
    }
}
