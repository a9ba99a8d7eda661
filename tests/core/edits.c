/* Random edits against a dense matrix, with each allocation failing in turn; and flat copies. */
#include "core/harness.h"
#include "graph/buffers.h"
#include "graph/edit.h"
#include "graph/memo.h"
#include "graph/names/names.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { GRAPHS = 60, EDITS = 80, MOST_NODES = 24, MOST_CHANGES = 4 };

typedef struct {
    uint32_t node_count;
    double weights[MOST_NODES][MOST_NODES];
} dense;

/* Gives the row as it should be, but for `first`. */
static nw_row check_row(const nw_arcs *arcs, nw_node node, const dense *model, bool transposed) {
    const nw_row row = arcs->rows[node];
    nw_row wanted = {0};
    CHECK(row.first + row.count <= arcs->used && arcs->used <= arcs->capacity);
    for (nw_node end = 0; end < model->node_count; end++) {
        const double weight = transposed ? model->weights[end][node] : model->weights[node][end];
        if (weight > 0) {
            const uint32_t arc = row.first + wanted.count++;
            CHECK(arcs->ends[arc] == end && nw_arc_weight(arcs, arc) == weight);
            wanted.strength += weight;
        }
    }
    CHECK(row.count == wanted.count && row.strength == wanted.strength);
    return wanted;
}

static void check_graph(const nw_graph *graph, const dense *model) {
    CHECK(graph->node_count == model->node_count);
    nw_graph wanted = {0};
    double widest = 0;
    for (nw_node node = 0; node < model->node_count; node++) {
        const nw_row out = check_row(&graph->out, node, model, false);
        widest = fmax(widest, fmax(out.count, check_row(&graph->in, node, model, true).count));
        wanted.max_strength = fmax(wanted.max_strength, out.strength);
        wanted.arc_count += out.count;
        for (nw_node end = 0; end < model->node_count; end++) {
            const double weight = model->weights[node][end];
            wanted.edge_count += weight > 0 && (graph->directed || node <= end);
            wanted.weighted_arcs += weight > 0 && weight != 1;
        }
        CHECK(graph->types[node] == node);
    }
    CHECK(graph->edge_count == wanted.edge_count && graph->arc_count == wanted.arc_count);
    CHECK(graph->widest_row == widest && graph->max_strength == wanted.max_strength);
    CHECK(graph->weighted_arcs == wanted.weighted_arcs);
    CHECK((graph->out.weights != NULL) == (wanted.weighted_arcs > 0));
    CHECK(graph->out.capacity <= 3 * graph->arc_count + 200); /* holes are reclaimed */
}

static void check_copy(faulty_memory *memory, const nw_graph *graph, const dense *model) {
    nw_graph *copy = NULL;
    for (long fault = 1; copy == NULL; fault++) {
        memory->fail_at = memory->requests + fault;
        const nw_status status = nw_graph_blank(&memory->allocator, graph, &copy);
        CHECK((status == NW_OK) == (copy != NULL));
    }
    memory->fail_at = 0;
    nw_buffer from[NW_BUFFER_COUNT];
    nw_buffer to[NW_BUFFER_COUNT];
    nw_graph_buffers(graph, from);
    nw_graph_buffers(copy, to);
    for (int i = 0; i < NW_BUFFER_COUNT; i++) {
        if (from[i].size > 0) {
            memcpy(to[i].bytes, from[i].bytes, from[i].size);
        }
    }
    check_graph(copy, model);
    nw_graph_free(copy);
}

/* Gives the number of allocations that it failed. */
static long edit_at_random(faulty_memory *memory, nw_graph *graph, dense *model,
                           nw_random *random) {
    static const nw_memo_kind kind = {sizeof(int), NULL};
    static const double weights[] = {0, 0, 0, 0, 1, 1, 1, 0.1};
    nw_change changes[MOST_CHANGES];
    nw_edit edit = {.new_types = &(uint8_t){(uint8_t)model->node_count}, .changes = changes};
    edit.new_nodes = model->node_count < MOST_NODES && nw_random_below(random, 12) == 0;
    dense next = *model;
    next.node_count += edit.new_nodes;
    bool is_taken[MOST_NODES][MOST_NODES] = {0};
    for (uint32_t left = nw_random_below(random, MOST_CHANGES + 1); left > 0; left--) {
        const nw_node a = nw_random_below(random, next.node_count);
        const nw_node b = nw_random_below(random, next.node_count);
        if (!is_taken[a][b]) {
            const double weight = weights[nw_random_below(random, 8)];
            is_taken[a][b] = is_taken[b][a] = true;
            next.weights[b][a] = graph->directed ? next.weights[b][a] : weight;
            next.weights[a][b] = weight;
            changes[edit.change_count++] = (nw_change){a, b, weight};
        }
    }
    CHECK(nw_memo(graph, &kind) != NULL);
    long faults = 0;
    for (;; faults++) {
        memory->fail_at = memory->requests + faults + 1;
        if (nw_graph_edit(graph, &edit) == NW_OK) {
            break;
        }
        CHECK(memory->requests >= memory->fail_at);
        check_graph(graph, model);
    }
    memory->fail_at = 0;
    *model = next;
    check_graph(graph, model);
    CHECK(graph->memos == NULL);
    return faults;
}

static void check_bad_edits(nw_graph *graph, const dense *model) {
    const nw_change bad[] = {{0, MOST_NODES, 1}, {0, 0, -1}, {0, 0, NAN}, {0, 1, 2}};
    for (size_t at = 0; at < sizeof bad / sizeof *bad; at++) {
        const nw_change changes[] = {{0, 1, 7}, bad[at]};
        const nw_edit edit = {.changes = changes, .change_count = 2};
        CHECK(nw_graph_edit(graph, &edit) == NW_BAD_INPUT);
        check_graph(graph, model);
    }
}

static nw_text id_of(nw_node node) {
    static char text[16];
    return (nw_text){text, (size_t)snprintf(text, sizeof text, node % 3 ? "n%u" : "%u", node)};
}

static void check_names_go_back(void) {
    enum { NAMES = 400 };
    nw_names names = {.allocator = &nw_system_allocator};
    for (nw_node kept = 0; kept < NAMES; kept += 37) {
        for (nw_node node = 0; node < NAMES; node++) {
            nw_node added = NW_NO_NODE;
            CHECK(nw_names_add(&names, id_of(node), &added) == NW_OK && added == node);
        }
        nw_names_truncate(&names, kept);
        for (nw_node node = 0; node < NAMES; node++) {
            CHECK(nw_names_find(&names, id_of(node)) == (node < kept ? node : NW_NO_NODE));
        }
    }
    nw_names_free(&names);
}

static long faults;

static void test_graph(graph_case c) {
    nw_graph *graph = c.graph;
    graph->types = nw_alloc(graph->allocator, graph->node_count, 1);
    dense model = {.node_count = graph->node_count};
    for (nw_node node = 0; node < graph->node_count; node++) {
        graph->types[node] = (uint8_t)node;
        for (nw_node end = 0; end < graph->node_count; end++) {
            model.weights[node][end] = nw_graph_weight(graph, node, end);
        }
    }
    for (int edit = 0; edit < EDITS; edit++) {
        faults += edit_at_random(c.memory, graph, &model, c.random);
    }
    check_bad_edits(graph, &model);
    check_copy(c.memory, graph, &model);
}

int main(void) {
    for_each_graph(1, GRAPHS, 12, test_graph);
    check_names_go_back();
    printf("%ld\n", faults);
    return 0;
}
