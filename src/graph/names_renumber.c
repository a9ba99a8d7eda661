#include "graph/names.h"

#include <string.h>

static void renumber(nw_node *node, const nw_node *numbers) {
    if (*node != NW_NO_NODE) {
        *node = numbers[*node];
    }
}

nw_status nw_names_renumber(nw_names *names, const nw_node *numbers) {
    const size_t count = names->starts.count;
    char *text = nw_alloc(names->allocator, names->text.count, 1);
    uint32_t *starts = nw_alloc_zeroed(names->allocator, count + 1, sizeof *starts);
    if (text == NULL || starts == NULL) {
        nw_free(names->allocator, text);
        nw_free(names->allocator, starts);
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < count; node++) {
        starts[numbers[node] + 1] = (uint32_t)nw_name_of(names, node).length + 1;
    }
    for (nw_node node = 0; node < count; node++) {
        starts[node + 1] += starts[node];
    }
    for (nw_node node = 0; node < count; node++) {
        const nw_text id = nw_name_of(names, node);
        memcpy(text + starts[numbers[node]], id.bytes, id.length + 1);
    }
    nw_free(names->allocator, names->text.items);
    nw_free(names->allocator, names->starts.items);
    names->text.items = text;
    names->text.capacity = names->text.count;
    names->starts.items = starts;
    names->starts.capacity = count + 1;

    for (size_t at = 0; at < names->by_integer.count; at++) {
        renumber(&names->by_integer.items[at], numbers);
    }
    for (size_t at = 0; at < names->slots.capacity; at++) {
        renumber(&names->slots.items[at].node, numbers);
    }
    return NW_OK;
}
