/*
 * Two things make a pass slow: neighbours far apart in memory, and rows whose length the processor
 * cannot predict. So the nodes are first gathered into rough communities, by one round of label
 * propagation (Raghavan, Albert and Kumara), and then sorted by degree within short blocks.
 */
#include "graph/build/locality.h"

#include "graph/build/row_sort.h"

enum {
    MOST_VOTERS = 32, /* a hub asks only this many neighbours */
    VOTES_AT_ONCE = 256,
    COUNTERS = 1024, /* labels that collide here pool their votes, which is rare and harmless */
    BLOCK = 1024,    /* nodes; the values of a block stay in the nearest cache */
    DEGREES = 64     /* longer rows count as equally long */
};

static uint32_t degree_up_to(const nw_groups *groups, nw_node node, uint32_t most) {
    const uint32_t degree = groups->starts[node + 1] - groups->starts[node];
    return degree < most ? degree : most;
}

static nw_node lowest_neighbour(const nw_groups *groups, nw_node node) {
    nw_node lowest = node;
    for (uint32_t arc = groups->starts[node]; arc < groups->starts[node + 1]; arc++) {
        lowest = groups->tails[arc] < lowest ? groups->tails[arc] : lowest;
    }
    return lowest;
}

/* A count at or below `floor` is from an earlier node, so none has to be cleared. */
typedef struct {
    uint64_t floor;
    uint64_t counts[COUNTERS];
} vote_counter;

/* The commonest of the votes; of several, the lowest. */
static nw_node commonest_label(vote_counter *counter, const nw_node *votes, uint32_t count,
                               nw_node own) {
    const uint64_t floor = counter->floor += MOST_VOTERS;
    uint64_t best = (nw_node)~own; /* the count above, the label's complement below */
    for (uint32_t vote = 0; vote < count; vote++) {
        uint64_t *seen = &counter->counts[votes[vote] % COUNTERS];
        *seen = (*seen > floor ? *seen : floor) + 1;
        const uint64_t key = (*seen - floor) << 32 | (nw_node)~votes[vote];
        best = key > best ? key : best;
    }
    return ~(nw_node)best;
}

/* The votes of many nodes are fetched in one loop, in which the cache misses overlap. */
static void propagate_labels(const nw_groups *groups, nw_node *labels) {
    const uint32_t *starts = groups->starts;
    const uint32_t total = starts[groups->node_count];
    vote_counter counter = {0};
    nw_node votes[VOTES_AT_ONCE] = {0};
    uint32_t first = 0; /* `votes` holds the labels of the tails first .. end */
    uint32_t end = 0;
    for (nw_node node = 0; node < groups->node_count; node++) {
        const uint32_t voters = degree_up_to(groups, node, MOST_VOTERS);
        if (starts[node] + voters > end) {
            first = starts[node];
            end = total - first > VOTES_AT_ONCE ? first + VOTES_AT_ONCE : total;
            for (uint32_t arc = first; arc < end; arc++) {
                votes[arc - first] = labels[groups->tails[arc]];
            }
        }
        labels[node] =
            commonest_label(&counter, votes + (starts[node] - first), voters, labels[node]);
    }
}

static void find_communities(const nw_groups *groups, nw_node *labels) {
    for (nw_node node = 0; node < groups->node_count; node++) {
        labels[node] = lowest_neighbour(groups, node);
    }
    propagate_labels(groups, labels);
    /* A label is a node, which may itself have joined another community. */
    for (nw_node node = 0; node < groups->node_count; node++) {
        labels[node] = labels[labels[node]];
    }
}

/* A counting sort. `places` has a zero for each node. */
static void sort_by_label(uint32_t count, const nw_node *labels, uint32_t *places, nw_node *order) {
    for (nw_node node = 0; node < count; node++) {
        places[labels[node]]++;
    }
    nw_sizes_to_starts(places, count, 0);
    for (nw_node node = 0; node < count; node++) {
        order[places[labels[node]]++] = node;
    }
}

/* Numbers the nodes order[first .. end) from `first`, by degree. */
static void number_block(const nw_groups *groups, const nw_node *order, uint32_t first,
                         uint32_t end, nw_node *numbers) {
    uint8_t degrees[BLOCK];
    uint32_t next[DEGREES + 1] = {0};
    for (uint32_t at = first; at < end; at++) {
        degrees[at - first] = (uint8_t)degree_up_to(groups, order[at], DEGREES);
    }
    for (uint32_t at = first; at < end; at++) {
        next[degrees[at - first]]++;
    }
    nw_sizes_to_starts(next, DEGREES + 1, first);
    for (uint32_t at = first; at < end; at++) {
        numbers[order[at]] = next[degrees[at - first]]++;
    }
}

nw_status nw_local_numbers(const nw_allocator *allocator, const nw_groups *groups,
                           nw_node *numbers) {
    const uint32_t count = groups->node_count;
    nw_node *order = nw_alloc_zeroed(allocator, count, 2 * sizeof(nw_node));
    if (order == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_node *labels = numbers; /* borrowed until the order is known */
    find_communities(groups, labels);
    sort_by_label(count, labels, order + count, order);
    for (uint32_t first = 0; first < count; first += BLOCK) {
        number_block(groups, order, first, count - first > BLOCK ? first + BLOCK : count, numbers);
    }
    nw_free(allocator, order);
    return NW_OK;
}
