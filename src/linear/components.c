#include "linear/components.h"

#define LISTED UINT32_MAX

typedef struct {
    uint32_t number; /* in the order found, from 1 */
    uint32_t low;    /* the least number it is known to reach; LISTED once in a component */
    uint32_t read;   /* arcs */
    nw_node parent;
} visit;

typedef struct {
    const nw_graph *graph;
    visit *visits;
    nw_node *order; /* listed nodes grow from the front, and the stack from the back */
    uint32_t *sizes;
    uint32_t found;
    uint32_t listed;
    uint32_t top;
} tarjan;

static void enter(tarjan *t, nw_node child, nw_node parent) {
    t->found++;
    t->visits[child] = (visit){.number = t->found, .low = t->found, .parent = parent};
    t->order[--t->top] = child;
}

static void list_component(tarjan *t, nw_node root) {
    const uint32_t first = t->listed;
    for (nw_node node = NW_NO_NODE; node != root;) {
        node = t->order[t->top++];
        t->visits[node].low = LISTED;
        t->order[t->listed++] = node;
    }
    t->sizes[first] = t->listed - first;
}

static void explore(tarjan *t, nw_node node) {
    enter(t, node, NW_NO_NODE);
    while (node != NW_NO_NODE) {
        visit *here = &t->visits[node];
        const nw_row row = t->graph->out.rows[node];
        if (here->read == row.count) {
            if (here->low == here->number) {
                list_component(t, node);
            }
            node = here->parent;
            continue;
        }
        const nw_node end = t->graph->out.ends[row.first + here->read];
        if (t->visits[end].number == 0) {
            enter(t, end, node); /* the arc is read again on the way back */
            node = end;
        } else {
            here->low = t->visits[end].low < here->low ? t->visits[end].low : here->low;
            here->read++;
        }
    }
}

// NOLINTNEXTLINE(readability-non-const-parameter): both are written through the struct
nw_status nw_strong_components(const nw_graph *graph, nw_node *order, uint32_t *sizes) {
    tarjan t = {.graph = graph, .order = order, .sizes = sizes, .top = graph->node_count};
    t.visits = nw_alloc_zeroed(graph->allocator, graph->node_count, sizeof(visit));
    if (t.visits == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    for (nw_node node = 0; node < graph->node_count; node++) {
        if (t.visits[node].number == 0) {
            explore(&t, node);
        }
    }
    nw_free(graph->allocator, t.visits);
    return NW_OK;
}
