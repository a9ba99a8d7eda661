#include "explain/explanation.h"

#include "base/numbers.h"
#include "graph/traverse/bfs.h"

/* Paths are traced through so many of the neighbours. Some have none that avoids a. */
enum { LEADING_NEIGHBORS = 8 };

static nw_status append(const nw_graph *graph, nw_entries *list, nw_node node, double weight) {
    NW_TRY(NW_RESERVE(graph->allocator, list, list->count + 1));
    list->items[list->count++] = (nw_entry){nw_bounds_exactly(weight), node};
    return NW_OK;
}

static nw_status count_hops(const nw_walk_split *split, nw_node from, nw_node to, uint32_t *hops) {
    const unsigned more = split->weights.both_ways && split->graph->directed ? NW_BOTH_WAYS : 0;
    nw_bfs forward = {0};
    nw_bfs backward = {0};
    nw_status status = nw_bfs_start(&forward, split->graph, NW_FORWARD | more, &from, 1);
    if (status == NW_OK) {
        status = nw_bfs_start(&backward, split->graph, NW_BACKWARD | more, &to, 1);
    }
    /* A whole ring at a time, so that the first meeting is on a shortest path. */
    *hops = from == to ? 0 : UINT32_MAX;
    while (status == NW_OK && *hops == UINT32_MAX && forward.expanded < forward.count &&
           backward.expanded < backward.count) {
        nw_bfs *near = forward.count <= backward.count ? &forward : &backward;
        const nw_bfs *far = near == &forward ? &backward : &forward;
        const uint32_t known = near->count;
        while (near->expanded < known) {
            nw_bfs_expand(near);
        }
        for (uint32_t i = known; i < near->count; i++) {
            const nw_node node = near->queue[i];
            if (far->found[node].depth > 0) {
                *hops = near->found[node].depth + far->found[node].depth - 2;
            }
        }
    }
    nw_bfs_free(&forward);
    nw_bfs_free(&backward);
    return status;
}

static nw_status list_shared(nw_explanation *explanation) {
    const nw_walk_split *split = &explanation->split;
    const nw_graph *graph = split->graph;
    const nw_adjacency any = nw_adjacency_of(graph, NW_FOLLOW_BOTH);
    nw_neighbors of_b = nw_neighbors_of(&any, split->b);
    nw_neighbors_next_other(&of_b);
    for (nw_neighbors of_a = nw_neighbors_of(&any, split->a); nw_neighbors_next_other(&of_a);) {
        const nw_node node = of_a.node;
        while (of_b.node < node) {
            nw_neighbors_next_other(&of_b);
        }
        if (of_b.node == node) {
            const double arcs = (double)graph->out.rows[node].count + graph->in.rows[node].count;
            NW_TRY(append(graph, &explanation->shared, node, arcs));
        }
    }
    return NW_OK;
}

static nw_status measure_legs(nw_explanation *explanation) {
    const nw_walk_split *split = &explanation->split;
    const nw_graph *graph = split->graph;
    const uint32_t horizon = split->weights.horizon;
    explanation->hops = UINT32_MAX;
    for (unsigned leg = NW_EXPLAIN_RETURN; leg >= NW_EXPLAIN_OUTWARD; leg--) {
        if ((explanation->legs & leg) == 0) {
            continue;
        }
        const nw_node from = leg == NW_EXPLAIN_OUTWARD ? split->a : split->b;
        const nw_node to = leg == NW_EXPLAIN_OUTWARD ? split->b : split->a;
        uint32_t hops = 0;
        NW_TRY(count_hops(split, from, to, &hops));
        const bool adds_back = split->weights.both_ways && graph->directed;
        const double direct =
            nw_graph_weight(graph, from, to) + (adds_back ? nw_graph_weight(graph, to, from) : 0);
        explanation->hops = hops != UINT32_MAX ? hops : explanation->hops;
        explanation->direct = direct > 0 ? direct : explanation->direct;
        explanation->legs_to_walk |= hops > 0 && hops < (horizon ? horizon : UINT32_MAX) ? leg : 0;
    }
    return NW_OK;
}

/* Lists the path from a through this neighbour, if it leads to b and has any weight. */
static nw_status add_heaviest_path(nw_explanation *explanation, nw_node neighbor) {
    const nw_walk_split *split = &explanation->split;
    nw_entries *paths = &explanation->paths;
    const size_t first = paths->count;
    NW_TRY(append(split->graph, paths, split->a, 0));
    nw_node node = neighbor;
    for (uint32_t i = 0; i < split->touched_count && node != NW_NO_NODE && node != split->a; i++) {
        NW_TRY(append(split->graph, paths, node, 0));
        node = node == split->b ? NW_NO_NODE : split->cells[node].toward_b;
    }
    double weight = 0;
    for (unsigned leg = NW_EXPLAIN_OUTWARD; leg <= NW_EXPLAIN_RETURN; leg++) {
        nw_walk_split way = *split;
        way.is_return = leg == NW_EXPLAIN_RETURN;
        if ((explanation->legs & leg) && paths->items[paths->count - 1].node == split->b) {
            weight += nw_walk_split_along(&way, paths->items + first, paths->count - first);
        }
    }
    paths->items[first].bounds = nw_bounds_exactly(weight);
    paths->count = weight > 0 ? paths->count : first;
    return NW_OK;
}

/* The neighbours of most weight among those in `via` from this index on. */
static nw_best leading_from(const nw_explanation *explanation, size_t first) {
    nw_best leading = {0};
    nw_best_reset(&leading, explanation->split.graph->allocator, LEADING_NEIGHBORS);
    for (size_t i = first; i < explanation->via.count; i++) {
        nw_best_offer(&leading, explanation->via.items[i].node, explanation->via.items[i].bounds);
    }
    return leading;
}

static nw_status take_leg(nw_explanation *explanation) {
    const nw_walk_split *split = &explanation->split;
    const nw_adjacency from_a = nw_walk_split_from_a(split);
    const size_t first = explanation->via.count;
    for (nw_neighbors edge = nw_neighbors_of(&from_a, split->a); nw_neighbors_next(&edge);) {
        const double weight = nw_walk_split_through(split, &edge);
        NW_TRY(weight > 0 ? append(split->graph, &explanation->via, edge.node, weight) : NW_OK);
    }
    nw_best leading = leading_from(explanation, first);
    nw_status status = leading.status;
    for (size_t i = 0; status == NW_OK && i < leading.kept.count; i++) {
        status = add_heaviest_path(explanation, leading.kept.items[i].node);
    }
    nw_best_free(&leading);
    return status;
}

static nw_status follow_walks(nw_explanation *explanation, uint64_t budget) {
    nw_walk_split *split = &explanation->split;
    for (uint64_t work = 0; explanation->legs_to_walk != 0 && work < budget;) {
        if (split->cells == NULL) {
            split->is_return = explanation->legs_to_walk == NW_EXPLAIN_RETURN;
            NW_TRY(nw_walk_split_start(split));
        }
        NW_TRY(nw_walk_split_step(split, &work));
        if (split->is_finished) {
            NW_TRY(take_leg(explanation));
            explanation->legs_to_walk -= split->is_return ? NW_EXPLAIN_RETURN : NW_EXPLAIN_OUTWARD;
            nw_walk_split_free(split);
        }
    }
    explanation->task.finished = explanation->legs_to_walk == 0;
    return NW_OK;
}

static double current_along(const nw_search *search, nw_node from, uint32_t arc) {
    const nw_arcs *arcs = &search->graph->out;
    const double drop = search->algorithm->potential(search, from) -
                        search->algorithm->potential(search, arcs->ends[arc]);
    return drop > 0 ? drop * nw_arc_weight(arcs, arc) : 0;
}

/* Follows the largest current out of each node. The potential falls, so no node comes twice. */
static nw_status add_largest_current(nw_explanation *explanation, const nw_search *search,
                                     nw_entry neighbor) {
    const nw_walk_split *split = &explanation->split;
    const nw_arcs *arcs = &split->graph->out;
    nw_entries *paths = &explanation->paths;
    const size_t first = paths->count;
    double weight = neighbor.bounds.estimate;
    NW_TRY(append(split->graph, paths, split->a, 0));
    for (nw_node node = neighbor.node; weight > 0;) {
        NW_TRY(append(split->graph, paths, node, 0));
        if (node == split->b) {
            break;
        }
        const nw_row row = arcs->rows[node];
        const nw_node from = node;
        double largest = 0;
        double outflow = 0;
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double current = current_along(search, from, arc);
            node = current > largest ? arcs->ends[arc] : node;
            largest = current > largest ? current : largest;
            outflow += current;
        }
        weight = largest > 0 ? weight * largest / outflow : 0;
    }
    paths->items[first].bounds = nw_bounds_exactly(weight);
    paths->count = weight > 0 ? paths->count : first;
    return NW_OK;
}

static nw_status follow_current(nw_explanation *explanation, const nw_search *search) {
    const nw_graph *graph = search->graph;
    const nw_node a = explanation->split.a;
    const nw_row row = graph->out.rows[a];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const double current = current_along(search, a, arc);
        NW_TRY(current > 0 ? append(graph, &explanation->via, graph->out.ends[arc], current)
                           : NW_OK);
    }
    nw_best leading = leading_from(explanation, 0);
    nw_status status = leading.status;
    for (size_t i = 0; status == NW_OK && i < leading.kept.count; i++) {
        status = add_largest_current(explanation, search, leading.kept.items[i]);
    }
    nw_best_free(&leading);
    return status;
}

static nw_status prepare(nw_explanation *explanation, nw_graph *graph,
                         const nw_explanation_question *asked) {
    explanation->split = (nw_walk_split){.graph = graph,
                                         .a = asked->a,
                                         .b = asked->b,
                                         .weights = asked->weights,
                                         .tolerance = asked->tolerance};
    explanation->legs = asked->legs;
    NW_TRY(measure_legs(explanation));
    NW_TRY(list_shared(explanation));
    if (asked->current == NULL || explanation->legs_to_walk == 0) {
        explanation->task.finished = asked->weights.factor == 0;
        return NW_OK;
    }
    /* The error of a resistance is the square of the error of its currents. */
    const nw_question pair = {.sources = &asked->a,
                              .shares = &(double){1},
                              .source_count = 1,
                              .target = asked->b,
                              .tolerance = nw_max(asked->tolerance * asked->tolerance, 1e-12),
                              .type = NW_ANY_TYPE};
    return nw_search_start(graph, asked->current, &pair, &explanation->current);
}

static nw_status advance(void *task, uint64_t budget) {
    nw_explanation *explanation = task;
    nw_search *current = explanation->current;
    if (current == NULL) {
        return follow_walks(explanation, budget);
    }
    NW_TRY(nw_task_advance(&current->task, budget));
    explanation->task.finished = current->task.finished;
    return current->task.finished ? follow_current(explanation, current) : NW_OK;
}

static void release(void *task) {
    nw_explanation *explanation = task;
    const nw_allocator *allocator = explanation->split.graph->allocator;
    nw_task_free(explanation->current);
    nw_walk_split_free(&explanation->split);
    nw_free(allocator, explanation->shared.items);
    nw_free(allocator, explanation->via.items);
    nw_free(allocator, explanation->paths.items);
}

nw_status nw_explanation_start(nw_graph *graph, const nw_explanation_question *question,
                               nw_explanation **started) {
    nw_explanation *explanation =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *explanation, advance, release});
    return explanation != NULL
               ? nw_task_hand_over(explanation, prepare(explanation, graph, question), started)
               : NW_OUT_OF_MEMORY;
}
