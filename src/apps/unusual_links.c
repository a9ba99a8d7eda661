#include "apps/unusual_links.h"

#include "graph/scratch.h"
#include "graph/undirected.h"

#include <math.h>

static nw_status prepare(nw_unusual_links *links, nw_graph *graph, uint32_t k) {
    links->graph = graph;
    links->arcs = &graph->out;
    if (k == 0) {
        return NW_BAD_QUESTION;
    }
    nw_best_reset(&links->best, graph->allocator, k);
    if (graph->directed) {
        NW_TRY(nw_graph_undirected(graph, &links->undirected));
        links->arcs = &links->undirected->out;
    }
    links->is_neighbor = nw_scratch_zeroed(graph, 1);
    return links->is_neighbor != NULL ? NW_OK : NW_OUT_OF_MEMORY;
}

static void mark_neighbors(const nw_unusual_links *links, nw_node node, uint8_t mark) {
    const nw_row row = links->arcs->rows[node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        links->is_neighbor[links->arcs->ends[arc]] = mark;
    }
    links->is_neighbor[node] = 0;
}

/* How many of the node's neighbours, itself apart, are marked. */
static uint32_t count_marked(const nw_unusual_links *links, nw_node node, uint64_t *work) {
    const nw_row row = links->arcs->rows[node];
    uint32_t count = 0;
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const nw_node end = links->arcs->ends[arc];
        count += links->is_neighbor[end] & (end != node);
    }
    *work += 1 + row.count;
    return count;
}

static uint32_t degree_of(const nw_arcs *arcs, nw_node node) {
    return arcs->rows[node].count - (nw_arcs_find(arcs, node, node) != UINT32_MAX);
}

static double score_of(const nw_unusual_link *link) {
    const double expected = sqrt((link->degrees[0] - 1.0) * (link->degrees[1] - 1.0));
    return expected / (0.1 + link->paths[0] + 0.1 * link->paths[1]);
}

/* The neighbours of the link's source are marked. */
static nw_status consider(nw_unusual_links *links, nw_unusual_link link, uint64_t *work) {
    const double bar = nw_best_cutoff(&links->best);
    if (score_of(&link) <= bar) {
        return NW_OK;
    }
    link.paths[0] = count_marked(links, link.target, work);
    const nw_row row = links->arcs->rows[link.target];
    for (uint32_t arc = row.first; arc < row.first + row.count && score_of(&link) > bar; arc++) {
        const nw_node middle = links->arcs->ends[arc];
        if (middle != link.source && middle != link.target) {
            link.paths[1] += count_marked(links, middle, work) - 1; /* the target is marked too */
        }
    }
    link.score = score_of(&link);
    if (link.score <= bar) {
        return NW_OK;
    }
    if (nw_graph_weight(links->graph, link.source, link.target) == 0) {
        const nw_unusual_link backward = link;
        link.source = backward.target;
        link.target = backward.source;
        link.degrees[0] = backward.degrees[1];
        link.degrees[1] = backward.degrees[0];
    }
    NW_TRY(NW_RESERVE(links->graph->allocator, &links->seen, links->seen.count + 1));
    nw_best_offer(&links->best, (nw_node)links->seen.count, nw_bounds_exactly(link.score));
    links->seen.items[links->seen.count++] = link;
    return links->best.status;
}

/* Goes on through the edges of which the next node is the end with the longer row. */
static nw_status visit(nw_unusual_links *links, uint64_t budget, uint64_t *work) {
    const nw_arcs *arcs = links->arcs;
    const nw_node node = links->done;
    const nw_row row = arcs->rows[node];
    const uint32_t degree = degree_of(arcs, node);
    for (; links->next_arc < row.count && *work < budget; links->next_arc++, ++*work) {
        const nw_node other = arcs->ends[row.first + links->next_arc];
        const uint32_t length = arcs->rows[other].count;
        if (length < row.count || (length == row.count && other < node)) {
            const nw_unusual_link link = {
                .source = node, .target = other, .degrees = {degree, degree_of(arcs, other)}};
            NW_TRY(consider(links, link, work));
        }
    }
    if (links->next_arc == row.count) {
        links->next_arc = 0;
        links->done++;
    }
    return NW_OK;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_unusual_links *links = task;
    const uint32_t count = links->graph->node_count;
    for (uint64_t work = 0; work < budget && links->done < count; work++) {
        const nw_node node = links->done;
        mark_neighbors(links, node, 1);
        const nw_status status = visit(links, budget, &work);
        mark_neighbors(links, node, 0);
        NW_TRY(status);
    }
    links->task.progress = links->done / (count + 1.0);
    if (links->done == count) {
        nw_best_sort(&links->best);
        links->task.finished = true;
    }
    return NW_OK;
}

static void release(void *task) {
    nw_unusual_links *links = task;
    nw_scratch_give(links->graph, links->is_neighbor);
    nw_graph_free(links->undirected);
    nw_free(links->graph->allocator, links->seen.items);
    nw_best_free(&links->best);
}

nw_status nw_unusual_links_start(nw_graph *graph, uint32_t k, nw_unusual_links **started) {
    nw_unusual_links *links =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *links, advance, release});
    return links != NULL ? nw_task_hand_over(links, prepare(links, graph, k), started)
                         : NW_OUT_OF_MEMORY;
}
