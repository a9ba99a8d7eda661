/*
 * Two things make a sweep slow: neighbours far apart in memory, and rows whose length the processor
 * cannot predict. So the nodes are first gathered into rough communities, by one round of label
 * propagation (Raghavan, Albert and Kumara), and then sorted by degree within short blocks.
 */
#include "graph/locality.h"

enum {
    MOST_VOTERS = 32, /* a hub asks only this many neighbours */
    BALLOTS = 1024,   /* labels that collide here pool their votes, which is rare and harmless */
    BLOCK = 1024,     /* nodes; the values of a block stay in the nearest cache */
    DEGREES = 64      /* longer rows count as equally long */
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

/* The commonest label among the neighbours; of several, the lowest. `votes` is and stays zero. */
static nw_node elect(const nw_groups *groups, const nw_node *labels, nw_node node, uint8_t *votes) {
    const nw_node *neighbours = groups->tails + groups->starts[node];
    const uint32_t voters = degree_up_to(groups, node, MOST_VOTERS);
    uint64_t best = (nw_node)~labels[node]; /* votes above, the label's complement below */
    for (uint32_t voter = 0; voter < voters; voter++) {
        const nw_node label = labels[neighbours[voter]];
        const uint64_t standing = (uint64_t)++votes[label % BALLOTS] << 32 | (nw_node)~label;
        best = standing > best ? standing : best;
    }
    for (uint32_t voter = 0; voter < voters; voter++) {
        votes[labels[neighbours[voter]] % BALLOTS] = 0;
    }
    return ~(nw_node)best;
}

static void find_communities(const nw_groups *groups, nw_node *labels) {
    uint8_t votes[BALLOTS] = {0};
    for (nw_node node = 0; node < groups->node_count; node++) {
        labels[node] = lowest_neighbour(groups, node);
    }
    for (nw_node node = 0; node < groups->node_count; node++) {
        labels[node] = elect(groups, labels, node, votes);
    }
}

/* A counting sort. `places` has count + 1 zeros. */
static void sort_by_label(uint32_t count, const nw_node *labels, uint32_t *places, nw_node *order) {
    for (nw_node node = 0; node < count; node++) {
        places[labels[node] + 1]++;
    }
    for (nw_node label = 0; label < count; label++) {
        places[label + 1] += places[label];
    }
    for (nw_node node = 0; node < count; node++) {
        order[places[labels[node]]++] = node;
    }
}

/* Numbers the nodes order[first .. end) from `first`, by degree. */
static void number_block(const nw_groups *groups, const nw_node *order, uint32_t first,
                         uint32_t end, nw_node *numbers) {
    uint32_t next[DEGREES + 2] = {first};
    for (uint32_t at = first; at < end; at++) {
        next[degree_up_to(groups, order[at], DEGREES) + 1]++;
    }
    for (uint32_t degree = 0; degree < DEGREES; degree++) {
        next[degree + 1] += next[degree];
    }
    for (uint32_t at = first; at < end; at++) {
        numbers[order[at]] = next[degree_up_to(groups, order[at], DEGREES)]++;
    }
}

nw_status nw_local_numbers(const nw_allocator *allocator, const nw_groups *groups,
                           nw_node *numbers) {
    const uint32_t count = groups->node_count;
    nw_node *order = nw_alloc_zeroed(allocator, 2 * (size_t)count + 1, sizeof(nw_node));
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
