#include "search/best.h"

#include "base/numbers.h"

static bool is_worse(const nw_entry *a, const nw_entry *b) {
    if (a->bounds.estimate != b->bounds.estimate) {
        return a->bounds.estimate < b->bounds.estimate;
    }
    return a->node > b->node;
}

static void replace_top(nw_entry *heap, size_t count, nw_entry entry) {
    size_t at = 0;
    for (size_t child = 1; child < count; child = 2 * at + 1) {
        child += child + 1 < count && is_worse(&heap[child + 1], &heap[child]);
        if (!is_worse(&heap[child], &entry)) {
            break;
        }
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = entry;
}

static void append(nw_entry *heap, size_t count, nw_entry entry) {
    size_t at = count;
    while (at > 0 && is_worse(&entry, &heap[(at - 1) / 2])) {
        heap[at] = heap[(at - 1) / 2];
        at = (at - 1) / 2;
    }
    heap[at] = entry;
}

void nw_best_reset(nw_best *best, const nw_allocator *allocator, size_t limit) {
    *best = (nw_best){.allocator = allocator, .kept = best->kept, .limit = limit};
    best->kept.count = 0;
}

void nw_best_offer(nw_best *best, nw_node node, nw_bounds bounds) {
    const nw_entry entry = {bounds, node};
    nw_entries *kept = &best->kept;
    if (kept->count < best->limit) {
        if (NW_RESERVE(best->allocator, kept, kept->count + 1) == NW_OK) {
            append(kept->items, kept->count++, entry);
        } else {
            best->status = NW_OUT_OF_MEMORY;
        }
    } else if (is_worse(&kept->items[0], &entry)) {
        best->rest = nw_max(best->rest, kept->items[0].bounds.upper);
        replace_top(kept->items, kept->count, entry);
    } else {
        best->rest = nw_max(best->rest, bounds.upper);
    }
}

void nw_best_sort(nw_best *best) {
    nw_entry *heap = best->kept.items;
    for (size_t count = best->kept.count; count > 1; count--) {
        const nw_entry worst = heap[0];
        replace_top(heap, count - 1, heap[count - 1]);
        heap[count - 1] = worst;
    }
}

void nw_best_free(nw_best *best) {
    nw_free(best->allocator, best->kept.items);
}
