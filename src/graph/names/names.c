#include "graph/names/names.h"

#include <string.h>

enum {
    FREE_INTEGERS = 1 << 20, /* the table of integers may always reach this far, */
    INTEGERS_PER_NODE = 8,   /* and this much further with each node */
    INTEGERS_AHEAD = 1024,   /* so that ids in rising order do not each extend it */
    FIRST_SLOTS = 64
};

nw_text nw_name_of(const nw_names *names, nw_node node) {
    const uint32_t *starts = names->starts.items;
    const size_t end = node + 1 < names->starts.count ? starts[node + 1] : names->text.count;
    return (nw_text){names->text.items + starts[node], end - starts[node] - 1};
}

static nw_node find_hashed(const nw_names *names, nw_text id) {
    if (names->slots.count == 0) {
        return NW_NO_NODE;
    }
    const uint32_t hash = nw_text_hash(id);
    const size_t mask = names->slots.capacity - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
        const nw_name_slot slot = names->slots.items[at];
        if (slot.node == NW_NO_NODE) {
            return NW_NO_NODE;
        }
        if (slot.hash == hash && nw_text_equal(nw_name_of(names, slot.node), id)) {
            return slot.node;
        }
    }
}

nw_node nw_names_find(const nw_names *names, nw_text id) {
    const nw_node node = nw_names_peek(names, nw_text_integer(id));
    return node != NW_NO_NODE ? node : find_hashed(names, id);
}

static void place(nw_name_slot *slots, size_t capacity, nw_name_slot slot) {
    size_t at = slot.hash & (capacity - 1);
    while (slots[at].node != NW_NO_NODE) {
        at = (at + 1) & (capacity - 1);
    }
    slots[at] = slot;
}

/* Keeps the slots at most two thirds full. */
static nw_status reserve_slot(nw_names *names) {
    const size_t old = names->slots.capacity;
    if (names->slots.count < old - old / 3) {
        return NW_OK;
    }
    const size_t capacity = old > 0 ? 2 * old : FIRST_SLOTS;
    nw_name_slot *slots = nw_alloc(names->allocator, capacity, sizeof *slots);
    if (slots == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    memset(slots, 0xff, capacity * sizeof *slots);
    for (size_t at = 0; at < old; at++) {
        if (names->slots.items[at].node != NW_NO_NODE) {
            place(slots, capacity, names->slots.items[at]);
        }
    }
    nw_free(names->allocator, names->slots.items);
    names->slots.items = slots;
    names->slots.capacity = capacity;
    return NW_OK;
}

/* Extends the table of integers to hold `value`, unless that would leave it too sparse. */
static nw_status reach_integer(nw_names *names, uint32_t value) {
    const size_t old = names->by_integer.count;
    const uint64_t limit = FREE_INTEGERS + (uint64_t)names->starts.count * INTEGERS_PER_NODE;
    if (value >= old && value < limit && value != NW_NOT_AN_INTEGER) {
        NW_TRY(NW_RESERVE(names->allocator, &names->by_integer, (size_t)value + 1));
        const size_t room = names->by_integer.capacity;
        const size_t count = room - value > INTEGERS_AHEAD ? value + INTEGERS_AHEAD : room;
        names->by_integer.count = count;
        memset(names->by_integer.items + old, 0xff, (count - old) * sizeof(nw_node));
    }
    return NW_OK;
}

static nw_status append(nw_names *names, nw_text id, bool hashed, nw_node *node) {
    if (id.length == 0 || (hashed && memchr(id.bytes, '\0', id.length) != NULL)) {
        return NW_BAD_INPUT;
    }
    const size_t start = names->text.count;
    if (id.length >= INT32_MAX - start) {
        return NW_TOO_LARGE;
    }
    NW_TRY(NW_RESERVE(names->allocator, &names->text, start + id.length + 1));
    NW_TRY(NW_RESERVE(names->allocator, &names->starts, names->starts.count + 1));
    *node = (nw_node)names->starts.count;
    if (hashed) {
        NW_TRY(reserve_slot(names));
        place(names->slots.items, names->slots.capacity, (nw_name_slot){nw_text_hash(id), *node});
        names->slots.count++;
    }
    char *copy = names->text.items + start;
    for (size_t at = 0; at < id.length; at++) { /* in WebAssembly, memcpy is a slow call */
        copy[at] = id.bytes[at];
    }
    names->text.items[start + id.length] = '\0';
    names->text.count += id.length + 1;
    names->starts.items[names->starts.count++] = (uint32_t)start;
    return NW_OK;
}

static nw_status add(nw_names *names, nw_text id, uint32_t value, nw_node *node) {
    *node = nw_names_peek(names, value);
    if (*node != NW_NO_NODE) {
        return NW_OK;
    }
    NW_TRY(reach_integer(names, value));
    const bool tabled = value < names->by_integer.count;
    *node = find_hashed(names, id); /* an integer too may have come before the table reached it */
    if (*node == NW_NO_NODE) {
        NW_TRY(append(names, id, !tabled, node));
    }
    if (tabled) {
        names->by_integer.items[value] = *node;
    }
    return NW_OK;
}

nw_status nw_names_add(nw_names *names, nw_text id, nw_node *node) {
    return add(names, id, nw_text_integer(id), node);
}

nw_status nw_names_add_all(nw_names *names, const char *ids, size_t count, nw_node *nodes) {
    for (size_t at = 0; at < count; at++) {
        const nw_text id = {ids, strlen(ids)};
        NW_TRY(nw_names_add(names, id, &nodes[at]));
        ids += id.length + 1;
    }
    return NW_OK;
}

nw_status nw_names_add_integer(nw_names *names, uint32_t value, nw_node *node) {
    char text[NW_MOST_DIGITS];
    const char *start = nw_prepend_digits(text + NW_MOST_DIGITS, value);
    return add(names, (nw_text){start, (size_t)(text + NW_MOST_DIGITS - start)}, value, node);
}

void nw_names_free(nw_names *names) {
    nw_free(names->allocator, names->text.items);
    nw_free(names->allocator, names->starts.items);
    nw_free(names->allocator, names->by_integer.items);
    nw_free(names->allocator, names->slots.items);
    *names = (nw_names){.allocator = names->allocator};
}
