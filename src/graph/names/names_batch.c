#include "graph/names/names.h"

/* Each loop makes one read that may miss the cache for every id, and no branch waits for it. */
static void peek_hashed(const nw_names *names, const nw_text *ids, size_t count, nw_node *nodes) {
    const size_t mask = names->slots.capacity - 1;
    uint32_t hashes[NW_NAME_BATCH];
    nw_node guesses[NW_NAME_BATCH];
    nw_text known[NW_NAME_BATCH];
    char initials[NW_NAME_BATCH];
    for (size_t at = 0; at < count; at++) {
        hashes[at] = nw_text_hash(ids[at]);
    }
    for (size_t at = 0; at < count; at++) {
        const nw_name_slot first = names->slots.items[hashes[at] & mask];
        const nw_name_slot second = names->slots.items[(hashes[at] + 1) & mask];
        guesses[at] = first.hash == hashes[at] ? first.node : second.node;
    }
    for (size_t at = 0; at < count; at++) {
        guesses[at] = guesses[at] != NW_NO_NODE ? guesses[at] : 0;
        known[at] = nw_name_of(names, guesses[at]);
    }
    for (size_t at = 0; at < count; at++) {
        initials[at] = known[at].bytes[0];
    }
    for (size_t at = 0; at < count; at++) {
        if (initials[at] == ids[at].bytes[0] && nw_text_equal(known[at], ids[at])) {
            nodes[at] = guesses[at];
        }
    }
}

void nw_names_peek_all(const nw_names *names, const nw_text *ids, size_t count, nw_node *nodes) {
    for (size_t at = 0; at < count; at++) {
        nodes[at] = nw_text_integer(ids[at]);
    }
    size_t missed = 0;
    for (size_t at = 0; at < count; at++) {
        nodes[at] = nw_names_peek(names, nodes[at]);
        missed += nodes[at] == NW_NO_NODE;
    }
    if (names->slots.count > 0 && missed > count / 3) {
        peek_hashed(names, ids, count, nodes);
    }
}
