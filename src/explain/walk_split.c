#include "explain/walk_split.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#include <math.h>

#define FIRST_THRESHOLD 1e-3
#define LEAST_THRESHOLD 1e-300

/* For Katz with a large alpha on an undirected graph, an estimate: Lemma 5.12 at c = 0.9. */
#define USUAL_LONGER_WALKS 8.1

static nw_adjacency adjacency_of(const nw_walk_split *split, nw_follow follow) {
    return nw_adjacency_of(split->graph, split->weights.both_ways ? NW_FOLLOW_BOTH : follow);
}

nw_adjacency nw_walk_split_from_a(const nw_walk_split *split) {
    return adjacency_of(split, split->is_return ? NW_FOLLOW_IN : NW_FOLLOW_OUT);
}

/* What a step from this node is divided by. */
static double divisor_of(const nw_walk_split *split, nw_node node) {
    const nw_adjacency out = adjacency_of(split, NW_FOLLOW_OUT);
    const double strength = split->weights.by_strength ? nw_adjacency_strength(&out, node) : 1;
    return strength > 0 ? strength : 1;
}

static double reward_of(const nw_walk_split *split, double steps) {
    return split->weights.horizon > 0 ? nw_max(split->weights.horizon - steps, 0) : 1;
}

double nw_walk_split_through(const nw_walk_split *split, const nw_neighbors *edge) {
    const double divisor = divisor_of(split, split->is_return ? edge->node : split->a);
    return split->weights.factor * edge->weight / divisor * split->cells[edge->node].total;
}

double nw_walk_split_along(const nw_walk_split *split, const nw_entry *path, size_t count) {
    double product = reward_of(split, (double)count - 1);
    for (size_t i = 1; i < count; i++) {
        const nw_node from = path[split->is_return ? i : i - 1].node;
        const nw_node to = path[split->is_return ? i - 1 : i].node;
        const double back = split->weights.both_ways && split->graph->directed
                                ? nw_graph_weight(split->graph, to, from)
                                : 0;
        const double weight = nw_graph_weight(split->graph, from, to) + back;
        product *= split->weights.factor * weight / divisor_of(split, from);
    }
    return product;
}

static void wipe(nw_walk_split *split) {
    for (uint32_t i = 0; i < split->touched_count; i++) {
        split->cells[split->touched[i]] = (nw_walk_split_cell){0};
    }
    split->touched_count = 0;
}

static inline nw_walk_split_cell *touch(nw_walk_split *split, nw_node node) {
    nw_walk_split_cell *cell = &split->cells[node];
    if (!cell->is_touched) {
        *cell = (nw_walk_split_cell){.toward_b = NW_NO_NODE, .is_touched = true};
        split->touched[split->touched_count++] = node;
    }
    return cell;
}

/* Adds what arrived to the node's total, and keeps it if it matters. Else returns its size. */
static inline double arrive(nw_walk_split *split, nw_node node, double mass, double reward,
                            double scale) {
    nw_walk_split_cell *cell = touch(split, node);
    const double value = mass / divisor_of(split, node);
    const double added = reward * (split->is_return ? mass : value);
    cell->total += added;
    const double size =
        split->is_relative ? added / (cell->total + LEAST_THRESHOLD) : value * scale;
    if (size < split->threshold) {
        return size;
    }
    nw_frontier_keep(&split->frontier, node, split->weights.factor * value);
    return 0;
}

static nw_status begin_round(nw_walk_split *split, double threshold) {
    wipe(split);
    split->steps = 0;
    split->threshold = threshold;
    split->highest_pruned = 0;
    split->missing = 0;
    NW_TRY(nw_frontier_restart(&split->frontier, 1));
    const double mass = split->is_return ? 1 : divisor_of(split, split->b);
    arrive(split, split->b, mass, reward_of(split, 1), INFINITY); /* never pruned */
    split->cells[split->b].best = mass;
    split->cells[split->b].has_new_best = true;
    return NW_OK;
}

/* Lemma 5.12: at least the weight of all walks of two steps or more from a. It may be infinite. */
static double weight_of_longer_walks(const nw_walk_split *split) {
    const double factor = split->weights.factor;
    if (split->weights.by_strength) {
        return factor < 1 ? factor * factor / (1 - factor) : INFINITY;
    }
    const nw_adjacency out = adjacency_of(split, NW_FOLLOW_OUT);
    double two_steps = 0;
    for (nw_neighbors edge = nw_neighbors_of(&out, split->a); nw_neighbors_next(&edge);) {
        two_steps += factor * edge.weight * (factor * nw_adjacency_strength(&out, edge.node));
    }
    const double c = factor * split->graph->max_strength;
    return c < 1 ? two_steps / (1 - c) : split->graph->directed ? INFINITY : USUAL_LONGER_WALKS;
}

nw_status nw_walk_split_start(nw_walk_split *split) {
    split->cells = nw_scratch_zeroed(split->graph, sizeof(nw_walk_split_cell));
    split->touched = nw_scratch_list(split->graph, sizeof(nw_node));
    NW_TRY(split->cells && split->touched ? nw_frontier_init(&split->frontier, split->graph)
                                          : NW_OUT_OF_MEMORY);
    split->longer_walks = split->weights.horizon > 0 ? 0 : weight_of_longer_walks(split);
    /* Where Lemma 5.12 fails, many small values can gather into a large one. */
    const bool is_reversible = !split->graph->directed || split->weights.both_ways;
    split->is_relative = (split->is_return && !is_reversible) || isinf(split->longer_walks);
    const double share = split->is_relative ? nw_min(split->tolerance, 1) : 1;
    return begin_round(split, FIRST_THRESHOLD * share);
}

/* What pruning in this step may lose, for each unit of the largest size that it drops. */
static double loss_per_size(const nw_walk_split *split) {
    if (split->is_relative) {
        return split->steps + 1.0; /* Lemma 5.13 */
    }
    const double next = reward_of(split, split->steps + 2.0); /* Lemma 5.12 */
    return split->weights.horizon > 0 ? next * (next + 1) / 2 : split->longer_walks;
}

static void prune(nw_walk_split *split) {
    const nw_frontier *frontier = &split->frontier;
    const nw_node absorbing = split->is_return ? split->a : split->b;
    const double reward = reward_of(split, split->steps + 1.0);
    const double scale = split->is_return ? divisor_of(split, split->a) : 1;
    double highest = 0;
    for (uint32_t i = 0; i < frontier->count; i++) {
        const nw_node node = frontier->nodes[i];
        if (node != absorbing) {
            highest = nw_max(highest, arrive(split, node, frontier->mass[node], reward, scale));
        }
    }
    split->highest_pruned = nw_max(split->highest_pruned, highest);
    split->missing += highest * loss_per_size(split);
}

/* Offers the node's heaviest path to its neighbours. */
static void extend_path(nw_walk_split *split, const nw_adjacency *away, nw_node node) {
    const double best = split->cells[node].best / divisor_of(split, node);
    const double factor = split->weights.factor;
    const nw_walk_split_cell *cells = split->cells;
    split->cells[node].has_new_best = false;
    for (uint32_t side = 0; side < away->count; side++) {
        const nw_arcs arcs = *away->arcs[side];
        const nw_row row = arcs.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const double longer = factor * nw_arc_weight(&arcs, arc) * best;
            if (longer > cells[arcs.ends[arc]].best) {
                nw_walk_split_cell *cell = touch(split, arcs.ends[arc]);
                cell->best = longer;
                cell->toward_b = node;
                cell->has_new_best = true;
            }
        }
    }
}

static nw_status end_round(nw_walk_split *split) {
    const nw_adjacency from_a = nw_walk_split_from_a(split);
    double total = 0;
    for (nw_neighbors edge = nw_neighbors_of(&from_a, split->a); nw_neighbors_next(&edge);) {
        total += nw_walk_split_through(split, &edge);
    }
    const double allowed = split->tolerance * (split->is_relative ? 1 : total);
    split->is_finished = split->missing <= allowed || split->threshold < LEAST_THRESHOLD;
    if (split->is_finished) {
        return NW_OK;
    }
    /* What is missing falls about as the threshold does. With nothing found, go gently. */
    const double ratio = allowed > 0 ? nw_clamp(0.7 * allowed / split->missing, 1e-3, 0.5) : 0.1;
    return begin_round(split, split->highest_pruned * ratio);
}

nw_status nw_walk_split_step(nw_walk_split *split, uint64_t *work) {
    nw_frontier *frontier = &split->frontier;
    *work += frontier->count + 16ULL;
    split->steps++;
    if (frontier->active.count == 0 || reward_of(split, split->steps + 1.0) == 0) {
        return end_round(split);
    }
    const nw_adjacency away = adjacency_of(split, split->is_return ? NW_FOLLOW_OUT : NW_FOLLOW_IN);
    for (size_t i = 0; i < frontier->active.count; i++) {
        const nw_node node = frontier->active.items[i].node;
        if (split->cells[node].has_new_best && node != split->a) {
            extend_path(split, &away, node);
        }
    }
    NW_TRY(nw_frontier_move(frontier, &away, work));
    prune(split);
    return NW_OK;
}

void nw_walk_split_free(nw_walk_split *split) {
    wipe(split);
    nw_scratch_give(split->graph, split->cells);
    nw_scratch_give(split->graph, split->touched);
    nw_frontier_free(&split->frontier);
    *split = (nw_walk_split){.graph = split->graph,
                             .a = split->a,
                             .b = split->b,
                             .weights = split->weights,
                             .tolerance = split->tolerance};
}
