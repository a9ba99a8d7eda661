/* The builder against a dense matrix, with and without renumbering, and short of memory. */
#include "base/random.h"
#include "check.h"
#include "graph/build/locality.h"
#include "graph/build/row_sort.h"
#include "support/seed.h"

enum { NODES = 80, EDGES = 400, TRIALS = 300, LONGEST_ROW = 300 };

typedef struct {
    double at[NODES][NODES];
} matrix;

static void check_rows(const nw_graph *graph, const matrix *dense, bool transposed) {
    const nw_arcs *arcs = transposed ? &graph->in : &graph->out;
    for (nw_node from = 0; from < graph->node_count; from++) {
        const nw_row row = arcs->rows[from];
        uint32_t arc = row.first;
        double strength = 0;
        for (nw_node to = 0; to < graph->node_count; to++) {
            const double weight = transposed ? dense->at[to][from] : dense->at[from][to];
            if (weight > 0) {
                CHECK(arcs->ends[arc] == to && nw_arc_weight(arcs, arc) == weight);
                strength += weight;
                arc++;
            }
        }
        CHECK(arc == row.first + row.count && strength == row.strength);
    }
}

static void check_graph(nw_graph *graph, const nw_edge_list *edges, const nw_node *numbers) {
    matrix dense = {0};
    uint32_t distinct = 0;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const nw_node from = numbers[edges->sources[edge]];
        const nw_node to = numbers[edges->targets[edge]];
        double *weight = &dense.at[from][to];
        distinct += *weight == 0;
        *weight = edges->weights != NULL ? *weight + edges->weights[edge] : 1;
        if (!edges->directed) {
            dense.at[to][from] = *weight;
        }
    }
    CHECK(graph->edge_count == distinct && graph->directed == edges->directed);
    check_rows(graph, &dense, false);
    check_rows(graph, &dense, true);
    nw_graph_free(graph);
}

static void check_plain(const nw_edge_list *edges) {
    nw_node same[NODES];
    for (nw_node node = 0; node < NODES; node++) {
        same[node] = node;
    }
    for (long failing = 0, left = -1; left < 0; failing++) {
        left = failing;
        const nw_allocator allocator = {resize_or_fail, &left};
        nw_graph *graph = NULL;
        const nw_status status = nw_graph_from_edges(&allocator, edges, &graph);
        if (status == NW_OK) {
            check_graph(graph, edges, same);
        } else {
            CHECK(status == NW_OUT_OF_MEMORY && graph == NULL && left < 0);
        }
    }
}

static void check_renumbered(const nw_edge_list *edges) {
    const nw_allocator *allocator = &nw_system_allocator;
    nw_groups groups;
    nw_node numbers[NODES];
    bool taken[NODES] = {0};
    CHECK(nw_group_edges(allocator, edges, &groups) == NW_OK);
    CHECK(nw_local_numbers(allocator, &groups, numbers) == NW_OK);
    for (nw_node node = 0; node < edges->node_count; node++) {
        CHECK(numbers[node] < edges->node_count && !taken[numbers[node]]);
        taken[numbers[node]] = true;
    }
    nw_graph *graph = NULL;
    CHECK(nw_graph_from_groups(allocator, &groups, numbers, &graph) == NW_OK);
    check_graph(graph, edges, numbers);
    nw_groups_free(allocator, &groups);
}

/* Each weight is the position that its end came from. */
static void check_row_sort(nw_random *random, uint32_t count, unsigned bits) {
    nw_node given[LONGEST_ROW];
    nw_node ends[2][LONGEST_ROW];
    double weights[2][LONGEST_ROW];
    for (uint32_t at = 0; at < count; at++) {
        given[at] = ends[0][at] = nw_random_below(random, UINT32_MAX) >> (32 - bits);
        weights[0][at] = at;
    }
    const bool said =
        nw_sort_row((nw_run){ends[0], weights[0]}, count, (nw_run){ends[1], weights[1]});
    bool repeats = false;
    for (uint32_t at = 0; at < count; at++) {
        const bool repeat = at > 0 && ends[0][at] == ends[0][at - 1];
        CHECK(ends[0][at] == given[(uint32_t)weights[0][at]]);
        CHECK(repeat ? weights[0][at] > weights[0][at - 1]
                     : at == 0 || ends[0][at] > ends[0][at - 1]);
        repeats |= repeat;
    }
    CHECK(said == repeats);
}

int main(void) {
    nw_random random = {test_seed(1)};
    for (uint32_t count = 0; count <= LONGEST_ROW; count++) {
        for (unsigned bits = 1; bits <= 32; bits++) {
            check_row_sort(&random, count, bits);
        }
    }
    for (int trial = 0; trial < TRIALS; trial++) {
        nw_node sources[EDGES];
        nw_node targets[EDGES];
        double weights[EDGES];
        const nw_edge_list edges = {.node_count = 1 + nw_random_below(&random, NODES),
                                    .count = trial < 4 ? 0 : nw_random_below(&random, EDGES),
                                    .sources = sources,
                                    .targets = targets,
                                    .weights = trial & 1 ? weights : NULL,
                                    .directed = trial & 2};
        for (size_t edge = 0; edge < edges.count; edge++) {
            sources[edge] = nw_random_below(&random, edges.node_count);
            targets[edge] = edge % 3 == 0 ? 0 : nw_random_below(&random, edges.node_count);
            weights[edge] = 0.1 + nw_random_unit(&random);
        }
        check_plain(&edges);
        check_renumbered(&edges);
    }
    puts("ok");
}
