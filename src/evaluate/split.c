#include "evaluate/split.h"

#include "graph/build/builder.h"
#include "graph/build/locality.h"

#include <stdlib.h>

typedef struct {
    uint64_t key;
    nw_node node;
} keyed;

typedef struct {
    const nw_graph *whole;
    const nw_hold_out *hold_out;
    uint64_t *keys;
    keyed *order;
    /* Every edge once: those to train on from the front, the others from the back. */
    nw_node *sources;
    nw_node *targets;
    double *weights;
    uint32_t kept;
} parting;

static uint64_t key_of(const nw_hold_out *hold_out, nw_node node) {
    if (hold_out->names == NULL) {
        return nw_mix(hold_out->seed, node);
    }
    const nw_text id = nw_name_of(hold_out->names, node);
    uint64_t key = hold_out->seed;
    for (size_t at = 0; at < id.length; at++) {
        key = nw_mix(key, (unsigned char)id.bytes[at]);
    }
    return key;
}

static bool is_held(const parting *p, nw_node from, nw_node to) {
    const nw_graph *chosen = p->hold_out->chosen;
    const bool swaps = !p->whole->directed && p->keys[to] < p->keys[from];
    nw_random coin = {nw_mix(p->keys[swaps ? to : from], p->keys[swaps ? from : to])};
    return from != to && (nw_random_unit(&coin) < p->hold_out->share ||
                          (chosen != NULL && nw_arcs_find(&chosen->out, from, to) != UINT32_MAX));
}

static void part_edges(parting *p) {
    const nw_arcs *out = &p->whole->out;
    uint32_t back = p->whole->edge_count;
    for (nw_node from = 0; from < p->whole->node_count; from++) {
        const nw_row row = out->rows[from];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node to = out->ends[arc];
            if (!p->whole->directed && to < from) {
                continue;
            }
            const uint32_t edge = is_held(p, from, to) ? --back : p->kept++;
            p->sources[edge] = from;
            p->targets[edge] = to;
            if (p->weights != NULL) {
                p->weights[edge] = out->weights[arc];
            }
        }
    }
}

static int by_key(const void *a, const void *b) {
    const uint64_t first = ((const keyed *)a)->key;
    const uint64_t second = ((const keyed *)b)->key;
    return (first > second) - (first < second);
}

/* Numbers the ends of the kept edges by key, in the list too. Returns how many there are. */
static uint32_t number_by_key(const parting *p, nw_split *split) {
    for (nw_node node = 0; node < p->whole->node_count; node++) {
        split->numbers[node] = NW_NO_NODE;
    }
    for (uint32_t edge = 0; edge < p->kept; edge++) {
        split->numbers[p->sources[edge]] = split->numbers[p->targets[edge]] = 0;
    }
    uint32_t count = 0;
    for (nw_node node = 0; node < p->whole->node_count; node++) {
        if (split->numbers[node] != NW_NO_NODE) {
            p->order[count++] = (keyed){p->keys[node], node};
        }
    }
    qsort(p->order, count, sizeof(keyed), by_key);
    for (nw_node number = 0; number < count; number++) {
        split->shuffled[number] = p->order[number].node;
        split->numbers[p->order[number].node] = number;
    }
    for (uint32_t edge = 0; edge < p->kept; edge++) {
        p->sources[edge] = split->numbers[p->sources[edge]];
        p->targets[edge] = split->numbers[p->targets[edge]];
    }
    return count;
}

/* Renumbers for locality, so that queries take as long as on a graph that was read from a file. */
static nw_status localise(const nw_graph *by_keys, nw_split *split) {
    const nw_allocator *allocator = by_keys->allocator;
    const uint32_t count = by_keys->node_count;
    uint32_t *starts = nw_alloc(allocator, (size_t)count + 1, 2 * sizeof *starts);
    if (starts == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_node *local = starts + count + 1;
    const nw_arcs *in = &by_keys->in;
    for (nw_node node = 0; node < count; node++) {
        starts[node] = in->rows[node].first;
    }
    starts[count] = in->used;
    const nw_groups groups = {count, by_keys->directed, starts, in->ends, in->weights};
    nw_status status = nw_local_numbers(allocator, &groups, local);
    if (status == NW_OK) {
        for (nw_node node = 0; node < count; node++) {
            split->numbers[split->shuffled[node]] = local[node];
            split->originals[local[node]] = split->shuffled[node];
        }
        status = nw_graph_from_groups(allocator, &groups, local, &split->training);
    }
    nw_free(allocator, starts);
    return status;
}

static nw_status copy_types(const nw_graph *whole, const nw_split *split) {
    nw_graph *training = split->training;
    training->types = nw_alloc(whole->allocator, training->node_count, 1);
    for (nw_node node = 0; training->types != NULL && node < training->node_count; node++) {
        training->types[node] = whole->types[split->originals[node]];
    }
    return training->types != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

/* Gives the graph of held edges, and the training graph numbered by key. */
static nw_status part(parting *p, nw_split *split, nw_graph **by_keys) {
    const nw_graph *whole = p->whole;
    for (nw_node node = 0; node < whole->node_count; node++) {
        p->keys[node] = key_of(p->hold_out, node);
    }
    part_edges(p);
    const nw_edge_list held = {.node_count = whole->node_count,
                               .count = whole->edge_count - p->kept,
                               .sources = p->sources + p->kept,
                               .targets = p->targets + p->kept,
                               .directed = whole->directed};
    NW_TRY(nw_graph_from_edges(whole->allocator, &held, &split->held));
    const uint32_t count = number_by_key(p, split);
    const nw_edge_list kept = {count, p->kept, p->sources, p->targets, p->weights, whole->directed};
    return nw_graph_from_edges(whole->allocator, &kept, by_keys);
}

nw_status nw_split_init(nw_split *split, const nw_graph *whole, const nw_hold_out *hold_out) {
    const nw_allocator *allocator = whole->allocator;
    const size_t nodes = whole->node_count;
    const size_t edges = whole->edge_count;
    const bool weighted = whole->out.weights != NULL;
    *split = (nw_split){.numbers = nw_alloc(allocator, nodes, 3 * sizeof(nw_node))};
    parting p = {.whole = whole, .hold_out = hold_out};
    p.keys = nw_alloc(allocator, nodes, sizeof *p.keys);
    p.order = nw_alloc(allocator, nodes, sizeof *p.order);
    p.sources = nw_alloc(allocator, edges, 2 * sizeof *p.sources);
    p.weights = weighted ? nw_alloc(allocator, edges, sizeof *p.weights) : NULL;

    nw_graph *by_keys = NULL;
    nw_status status = NW_OUT_OF_MEMORY;
    if (split->numbers != NULL && p.keys != NULL && p.order != NULL && p.sources != NULL &&
        (p.weights != NULL || !weighted)) {
        split->originals = split->numbers + nodes;
        split->shuffled = split->originals + nodes;
        p.targets = p.sources + edges;
        status = part(&p, split, &by_keys);
    }
    nw_free(allocator, p.keys);
    nw_free(allocator, p.order);
    nw_free(allocator, p.sources);
    nw_free(allocator, p.weights);
    if (status == NW_OK) {
        status = localise(by_keys, split);
    }
    nw_graph_free(by_keys);
    return status == NW_OK && whole->types != NULL ? copy_types(whole, split) : status;
}

void nw_split_free(nw_split *split, const nw_allocator *allocator) {
    nw_graph_free(split->training);
    nw_graph_free(split->held);
    nw_free(allocator, split->numbers);
    *split = (nw_split){0};
}
