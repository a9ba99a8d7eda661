/* Takes back the newest ids, when the edit that brought them fails. */
#include "graph/names/names.h"

/* Empties the node's slot, and places again those after it that may have probed past it. */
static void unhash(nw_names *names, nw_text id, nw_node node) {
    nw_name_slot *slots = names->slots.items;
    const size_t mask = names->slots.capacity - 1;
    size_t at = nw_text_hash(id) & mask;
    while (slots[at].node != node && slots[at].node != NW_NO_NODE) {
        at = (at + 1) & mask;
    }
    if (slots[at].node == NW_NO_NODE) {
        return;
    }
    slots[at].node = NW_NO_NODE;
    names->slots.count--;
    for (at = (at + 1) & mask; slots[at].node != NW_NO_NODE; at = (at + 1) & mask) {
        const nw_name_slot moved = slots[at];
        slots[at].node = NW_NO_NODE;
        size_t place = moved.hash & mask;
        while (slots[place].node != NW_NO_NODE) {
            place = (place + 1) & mask;
        }
        slots[place] = moved;
    }
}

void nw_names_truncate(nw_names *names, size_t count) {
    while (names->starts.count > count) {
        const nw_node node = (nw_node)names->starts.count - 1;
        const nw_text id = nw_name_of(names, node);
        const uint32_t value = nw_text_integer(id);
        if (nw_names_peek(names, value) == node) {
            names->by_integer.items[value] = NW_NO_NODE;
        }
        if (names->slots.count > 0) {
            unhash(names, id, node);
        }
        names->text.count = names->starts.items[--names->starts.count];
    }
}
