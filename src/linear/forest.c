/*
 * Prim's algorithm on weights rounded to powers of 16, first come first served among equals. So no
 * edge is much stronger than the tree path that stands in for it, and where the weights are alike
 * the tree is a shallow, breadth-first one.
 */
#include "linear/forest.h"

#include "base/array.h"
#include "base/numbers.h"
#include "graph/memo.h"
#include "linear/sum.h"

#include <string.h>

enum { WEIGHT_CLASSES = 514, JOINED = UINT16_MAX };

typedef struct {
    NW_ARRAY(nw_component) components;
    uint32_t *labels; /* by node: its component */
    uint32_t *indices;
    nw_node *nodes;
    nw_branch *branches;
    double *resistances;
    double *inverse_diagonal;
} forest;

typedef struct {
    NW_ARRAY(nw_branch) branches;
    size_t taken;
} queue;

typedef struct {
    const nw_graph *graph;
    forest *forest;
    uint32_t placed;
    uint16_t *best_class; /* by node: the class of its strongest edge to the tree, or JOINED */
    unsigned top;         /* no queue above this one holds a branch */
    queue queues[WEIGHT_CLASSES];
} prim;

static const nw_memo_kind forest_kind = {sizeof(forest), NULL};

/* From 1; the weights from 1 up to 16 share a class. */
static unsigned weight_class_of(double weight) {
    uint64_t bits = 0;
    memcpy(&bits, &weight, sizeof bits);
    return (unsigned)(((bits >> 52) + 1) / 4 + 1);
}

static nw_status join(prim *p, nw_branch branch, nw_component *component) {
    const nw_arcs *arcs = &p->graph->out;
    const nw_row row = arcs->rows[branch.node];
    const uint32_t index = component->size++;
    p->forest->branches[p->placed++] = branch;
    p->forest->labels[branch.node] = component->number;
    p->best_class[branch.node] = JOINED;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = arcs->ends[arc];
        const unsigned weight_class = weight_class_of(nw_arc_weight(arcs, arc));
        if (weight_class > p->best_class[end]) {
            queue *q = &p->queues[weight_class];
            NW_TRY(NW_RESERVE(p->graph->allocator, &q->branches, q->branches.count + 1));
            q->branches.items[q->branches.count++] = (nw_branch){end, index};
            p->best_class[end] = (uint16_t)weight_class;
            p->top = weight_class > p->top ? weight_class : p->top;
        }
    }
    return NW_OK;
}

static nw_status grow_tree(prim *p, nw_node root) {
    forest *f = p->forest;
    NW_TRY(NW_RESERVE(&nw_memo_arena(f)->allocator, &f->components, f->components.count + 1));
    nw_component *component = &f->components.items[f->components.count];
    *component = (nw_component){.number = (uint32_t)f->components.count++,
                                .nodes = f->nodes + p->placed,
                                .indices = f->indices,
                                .tree = f->branches + p->placed,
                                .resistances = f->resistances ? f->resistances + p->placed : NULL,
                                .inverse_diagonal = f->inverse_diagonal};
    NW_TRY(join(p, (nw_branch){root, 0}, component));
    while (p->top > 0) {
        queue *q = &p->queues[p->top];
        if (q->taken == q->branches.count) {
            q->taken = q->branches.count = 0;
            p->top--;
            continue;
        }
        const nw_branch branch = q->branches.items[q->taken++];
        if (p->best_class[branch.node] != JOINED) {
            NW_TRY(join(p, branch, component));
        }
    }
    return NW_OK;
}

static nw_node busiest_node(const nw_graph *graph) {
    nw_node busiest = 0;
    for (nw_node node = 1; node < graph->node_count; node++) {
        busiest = graph->out.rows[node].count > graph->out.rows[busiest].count ? node : busiest;
    }
    return busiest;
}

static nw_status grow_trees(const nw_graph *graph, forest *f) {
    prim p = {.graph = graph, .forest = f};
    p.best_class = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof *p.best_class);
    nw_status status = p.best_class != NULL ? grow_tree(&p, busiest_node(graph)) : NW_OUT_OF_MEMORY;
    for (nw_node node = 0; node < graph->node_count && status == NW_OK; node++) {
        status = p.best_class[node] != JOINED ? grow_tree(&p, node) : NW_OK;
    }
    for (unsigned weight_class = 0; weight_class < WEIGHT_CLASSES; weight_class++) {
        nw_free(graph->allocator, p.queues[weight_class].branches.items);
    }
    nw_free(graph->allocator, p.best_class);
    return status;
}

/* A graph with shorted nodes has parallel arcs. */
static double strongest_arc(const nw_arcs *arcs, nw_node from, nw_node to) {
    const uint32_t last = arcs->rows[from].first + arcs->rows[from].count;
    double weight = 0;
    for (uint32_t arc = nw_arcs_find(arcs, from, to); arc < last && arcs->ends[arc] == to; arc++) {
        weight = nw_max(weight, nw_arc_weight(arcs, arc));
    }
    return weight;
}

/* Borrows the room of `inverse_diagonal` for the depths, and of `nodes` for the heights. */
static void measure_tree(const nw_arcs *arcs, forest *f, nw_component *component) {
    const size_t first = (size_t)(component->tree - f->branches);
    double *depths = f->inverse_diagonal + first;
    uint32_t *heights = f->nodes + first;
    depths[0] = heights[0] = 0;
    for (uint32_t i = 1; i < component->size; i++) {
        const nw_branch branch = component->tree[i];
        if (f->resistances != NULL) {
            const nw_node parent = component->tree[branch.parent].node;
            f->resistances[first + i] = 1 / strongest_arc(arcs, branch.node, parent);
        }
        depths[i] = depths[branch.parent] + nw_branch_resistance(component, i);
        heights[i] = heights[branch.parent] + 1;
        component->height = heights[i] > component->height ? heights[i] : component->height;
        component->radius = nw_max(component->radius, depths[i]);
        component->mean_depth += depths[i] / component->size;
        component->weighted_depth += depths[i] * arcs->rows[branch.node].strength;
    }
}

static void measure_rows(const nw_arcs *arcs, forest *f, nw_component *component) {
    nw_sum volume = {0};
    uint32_t loops = 0;
    uint32_t widest_row = 0;
    bool is_weighted = false;
    for (uint32_t i = 0; i < component->size; i++) {
        const nw_node node = component->nodes[i];
        const nw_row row = arcs->rows[node];
        double degree = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            degree += arcs->ends[arc] != node ? nw_arc_weight(arcs, arc) : 0;
            loops += arcs->ends[arc] == node;
            is_weighted |= nw_arc_weight(arcs, arc) != 1;
        }
        f->inverse_diagonal[node] = degree > 0 ? 1 / degree : 0;
        nw_sum_add(&volume, row.strength);
        component->arcs += row.count;
        component->max_degree = nw_max(component->max_degree, row.strength);
        widest_row = row.count > widest_row ? row.count : widest_row;
    }
    component->volume = nw_sum_total(volume);
    component->degree_roundings = is_weighted ? widest_row : 0; /* sums of ones are exact */
    component->volume_roundings = component->degree_roundings + nw_sum_roundings(component->size);
    component->edges = (component->arcs - loops) / 2 + loops;
}

static nw_status grow_forest(const nw_graph *graph, void *memo, nw_arena *arena) {
    forest *f = memo;
    const uint32_t count = graph->node_count;
    const bool weighted = graph->out.weights != NULL;
    f->labels = nw_arena_alloc(arena, count, sizeof *f->labels);
    f->indices = nw_arena_alloc(arena, count, sizeof *f->indices);
    f->nodes = nw_arena_alloc(arena, count, sizeof *f->nodes);
    f->branches = nw_arena_alloc(arena, count, sizeof *f->branches);
    f->inverse_diagonal = nw_arena_alloc(arena, count, sizeof *f->inverse_diagonal);
    f->resistances = weighted ? nw_arena_alloc(arena, count, sizeof(double)) : NULL;
    NW_TRY(arena->status);
    NW_TRY(grow_trees(graph, f));
    nw_component *components = f->components.items;
    for (size_t i = 0; i < f->components.count; i++) {
        measure_tree(&graph->out, f, &components[i]);
        components[i].component_count = (uint32_t)f->components.count;
        components[i].size = 0; /* counted again as the nodes are listed */
    }
    for (nw_node node = 0; node < count; node++) {
        nw_component *component = &components[f->labels[node]];
        f->indices[node] = component->size;
        f->nodes[(size_t)(component->nodes - f->nodes) + component->size++] = node;
    }
    for (size_t i = 0; i < f->components.count; i++) {
        measure_rows(&graph->out, f, &components[i]);
    }
    return NW_OK;
}

nw_status nw_component_of(nw_graph *graph, nw_node node, nw_component *component) {
    const forest *f = nw_memo_built(graph, &forest_kind, grow_forest);
    if (f == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *component = f->components.items[f->labels[node]];
    return NW_OK;
}
