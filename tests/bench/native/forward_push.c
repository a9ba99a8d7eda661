/*
 * The forward push of Andersen, Chung and Lang, "Local Graph Partitioning using PageRank Vectors",
 * with a queue and no proof: `forward_push FILE RESTART THRESHOLDS ID...`, where THRESHOLDS is a
 * list between commas. For each threshold and query it prints the milliseconds and the top 10.
 * It gets Nearwalk's numbering of the nodes, and so the same help from the cache.
 */
#include "search/best.h"
#include "timed_graph.h"

enum { LISTED = 10 };

typedef struct {
    double score;
    double residual;
} cell;

typedef struct {
    const nw_graph *graph;
    double restart;
    cell *cells; /* all zeros between queries */
    nw_node *touched;
    nw_node *queue; /* a ring */
    nw_best best;
} pusher;

/* Returns the number of nodes touched. */
static uint32_t push(const pusher *state, nw_node query, double threshold) {
    const nw_arcs arcs = state->graph->out;
    const uint32_t size = state->graph->node_count;
    cell *cells = state->cells;
    uint32_t touched = 1;
    uint32_t tail = 1;
    cells[query].residual = 1;
    state->touched[0] = state->queue[0] = query;
    for (uint32_t head = 0; head != tail; head = head == size ? 0 : head + 1) {
        const nw_node node = state->queue[head];
        const nw_row row = arcs.rows[node];
        const double part = (1 - state->restart) * cells[node].residual / row.count;
        cells[node] = (cell){cells[node].score + state->restart * cells[node].residual, 0};
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            const double before = cells[end].residual;
            const double limit = threshold * arcs.rows[end].count;
            if (before == 0 && cells[end].score == 0) {
                state->touched[touched++] = end;
            }
            cells[end].residual = before + part;
            if (before <= limit && before + part > limit) {
                state->queue[tail] = end;
                tail = tail == size ? 0 : tail + 1;
            }
        }
    }
    return touched;
}

static void rank(pusher *state, nw_node query, double threshold) {
    const uint32_t touched = push(state, query, threshold);
    nw_best_reset(&state->best, &nw_system_allocator, LISTED);
    for (uint32_t i = 0; i < touched; i++) {
        const nw_node node = state->touched[i];
        const double score = state->cells[node].score;
        if (node != query && score > nw_best_cutoff(&state->best)) {
            nw_best_offer(&state->best, node, nw_bounds_exactly(score));
        }
        state->cells[node] = (cell){0};
    }
}

int main(int count, char **arguments) {
    require(count > 4, "find FILE RESTART THRESHOLDS ID... among the arguments");
    nw_names names = {.allocator = &nw_system_allocator};
    const nw_graph *graph = read_graph(arguments[1], &names);
    pusher state = {.graph = graph,
                    .restart = strtod(arguments[2], NULL),
                    .cells = calloc(graph->node_count, sizeof(cell)),
                    .touched = calloc(graph->node_count, sizeof(nw_node)),
                    .queue = calloc(graph->node_count + 1ULL, sizeof(nw_node))};
    require(state.cells && state.touched && state.queue, "get memory");
    for (char *next = arguments[3]; *next != '\0'; next += *next == ',') {
        const double threshold = strtod(next, &next);
        require(threshold > 0, "read a threshold");
        for (int i = 4; i < count; i++) {
            const nw_node query = nw_names_find(&names, text_of(arguments[i]));
            const double started = milliseconds();
            rank(&state, query, threshold);
            printf("%f", milliseconds() - started);
            for (size_t at = 0; at < state.best.kept.count; at++) {
                const nw_text id = nw_name_of(&names, state.best.kept.items[at].node);
                printf(" %.*s", (int)id.length, id.bytes);
            }
            putchar('\n');
        }
    }
    free(state.cells);
    free(state.touched);
    free(state.queue);
    return 0;
}
