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
} splitter;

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

static bool is_held(const splitter *s, nw_node from, nw_node to) {
    const nw_graph *chosen = s->hold_out->chosen;
    const bool swaps = !s->whole->directed && s->keys[to] < s->keys[from];
    nw_random coin = {nw_mix(s->keys[swaps ? to : from], s->keys[swaps ? from : to])};
    return from != to && (nw_random_unit(&coin) < s->hold_out->share ||
                          (chosen != NULL && nw_arcs_find(&chosen->out, from, to) != UINT32_MAX));
}

static void split_edges(splitter *s) {
    const nw_arcs *out = &s->whole->out;
    uint32_t back = s->whole->edge_count;
    for (nw_node from = 0; from < s->whole->node_count; from++) {
        const nw_row row = out->rows[from];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node to = out->ends[arc];
            if (!s->whole->directed && to < from) {
                continue;
            }
            const uint32_t edge = is_held(s, from, to) ? --back : s->kept++;
            s->sources[edge] = from;
            s->targets[edge] = to;
            if (s->weights != NULL) {
                s->weights[edge] = out->weights[arc];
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
static uint32_t number_by_key(const splitter *s, nw_split *split) {
    for (nw_node node = 0; node < s->whole->node_count; node++) {
        split->numbers[node] = NW_NO_NODE;
    }
    for (uint32_t edge = 0; edge < s->kept; edge++) {
        split->numbers[s->sources[edge]] = split->numbers[s->targets[edge]] = 0;
    }
    uint32_t count = 0;
    for (nw_node node = 0; node < s->whole->node_count; node++) {
        if (split->numbers[node] != NW_NO_NODE) {
            s->order[count++] = (keyed){s->keys[node], node};
        }
    }
    qsort(s->order, count, sizeof(keyed), by_key);
    for (nw_node number = 0; number < count; number++) {
        split->shuffled[number] = s->order[number].node;
        split->numbers[s->order[number].node] = number;
    }
    for (uint32_t edge = 0; edge < s->kept; edge++) {
        s->sources[edge] = split->numbers[s->sources[edge]];
        s->targets[edge] = split->numbers[s->targets[edge]];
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
static nw_status split_graph(splitter *s, nw_split *split, nw_graph **by_keys) {
    const nw_graph *whole = s->whole;
    for (nw_node node = 0; node < whole->node_count; node++) {
        s->keys[node] = key_of(s->hold_out, node);
    }
    split_edges(s);
    const nw_edge_list held = {.node_count = whole->node_count,
                               .count = whole->edge_count - s->kept,
                               .sources = s->sources + s->kept,
                               .targets = s->targets + s->kept,
                               .directed = whole->directed};
    NW_TRY(nw_graph_from_edges(whole->allocator, &held, &split->held));
    const uint32_t count = number_by_key(s, split);
    const nw_edge_list kept = {count, s->kept, s->sources, s->targets, s->weights, whole->directed};
    return nw_graph_from_edges(whole->allocator, &kept, by_keys);
}

nw_status nw_split_init(nw_split *split, const nw_graph *whole, const nw_hold_out *hold_out) {
    const nw_allocator *allocator = whole->allocator;
    const size_t nodes = whole->node_count;
    const size_t edges = whole->edge_count;
    const bool weighted = whole->out.weights != NULL;
    *split = (nw_split){.numbers = nw_alloc(allocator, nodes, 3 * sizeof(nw_node))};
    splitter s = {.whole = whole, .hold_out = hold_out};
    s.keys = nw_alloc(allocator, nodes, sizeof *s.keys);
    s.order = nw_alloc(allocator, nodes, sizeof *s.order);
    s.sources = nw_alloc(allocator, edges, 2 * sizeof *s.sources);
    s.weights = weighted ? nw_alloc(allocator, edges, sizeof *s.weights) : NULL;

    nw_graph *by_keys = NULL;
    nw_status status = NW_OUT_OF_MEMORY;
    if (split->numbers != NULL && s.keys != NULL && s.order != NULL && s.sources != NULL &&
        (s.weights != NULL || !weighted)) {
        split->originals = split->numbers + nodes;
        split->shuffled = split->originals + nodes;
        s.targets = s.sources + edges;
        status = split_graph(&s, split, &by_keys);
    }
    nw_free(allocator, s.keys);
    nw_free(allocator, s.order);
    nw_free(allocator, s.sources);
    nw_free(allocator, s.weights);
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
