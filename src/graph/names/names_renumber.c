#include "graph/names/names.h"

#include <string.h>

enum { WORD = 8 };

/* Of an id in the text, with its NUL. */
typedef struct {
    uint32_t start;
    uint32_t size;
} place;

static void renumber(nw_node *node, const nw_node *numbers) {
    if (*node != NW_NO_NODE) {
        *node = numbers[*node];
    }
}

/* Reads are scattered and writes are not. Most ids move as one word, whose excess is overwritten.
 */
static void move_ids(const nw_names *names, const nw_node *numbers, place *places, char *text,
                     uint32_t *starts) {
    const size_t count = names->starts.count;
    const size_t total = names->text.count;
    const char *old = names->text.items;
    for (nw_node node = 0; node < count; node++) {
        const nw_text id = nw_name_of(names, node);
        places[numbers[node]] = (place){(uint32_t)(id.bytes - old), (uint32_t)id.length + 1};
    }
    uint32_t start = 0;
    for (nw_node node = 0; node < count; node++) {
        const place from = places[node];
        if (from.size <= WORD && total - from.start >= WORD && total - start >= WORD) {
            memcpy(text + start, old + from.start, WORD);
        } else {
            memcpy(text + start, old + from.start, from.size);
        }
        starts[node] = start;
        start += from.size;
    }
}

nw_status nw_names_renumber(nw_names *names, const nw_node *numbers) {
    const size_t count = names->starts.count;
    char *text = nw_alloc(names->allocator, names->text.count, 1);
    uint32_t *starts = nw_alloc(names->allocator, count, sizeof *starts);
    place *places = nw_alloc(names->allocator, count, sizeof *places);
    if (text == NULL || starts == NULL || places == NULL) {
        nw_free(names->allocator, text);
        nw_free(names->allocator, starts);
        nw_free(names->allocator, places);
        return NW_OUT_OF_MEMORY;
    }
    move_ids(names, numbers, places, text, starts);
    nw_free(names->allocator, places);
    nw_free(names->allocator, names->text.items);
    nw_free(names->allocator, names->starts.items);
    names->text.items = text;
    names->text.capacity = names->text.count;
    names->starts.items = starts;
    names->starts.capacity = count;

    for (size_t at = 0; at < names->by_integer.count; at++) {
        renumber(&names->by_integer.items[at], numbers);
    }
    for (size_t at = 0; at < names->slots.capacity; at++) {
        renumber(&names->slots.items[at].node, numbers);
    }
    return NW_OK;
}
