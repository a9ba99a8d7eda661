#include "explain/walk_split.h"

#include "base/numbers.h"
#include "graph/scratch.h"

#define FIRST_THRESHOLD 1e-3
#define LEAST_THRESHOLD 1e-300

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
    split->frontier_count = 0;
}

static inline void enter_frontier(nw_walk_split *split, nw_node node) {
    nw_walk_split_cell *cell = &split->cells[node];
    if (!cell->is_touched) {
        cell->is_touched = true;
        cell->toward_b = NW_NO_NODE;
        split->touched[split->touched_count++] = node;
    }
    cell->is_in_frontier = true;
    split->frontier[split->frontier_count++] = node;
}

static void begin_round(nw_walk_split *split, double threshold) {
    wipe(split);
    enter_frontier(split, split->b);
    nw_walk_split_cell *cell = &split->cells[split->b];
    cell->incoming = split->is_return ? 1 : divisor_of(split, split->b);
    cell->best = cell->incoming;
    split->steps = 0;
    split->threshold = threshold;
    split->highest_pruned = 0;
    split->missing = 0;
}

nw_status nw_walk_split_start(nw_walk_split *split) {
    split->cells = nw_scratch_zeroed(split->graph, sizeof(nw_walk_split_cell));
    split->touched = nw_scratch_list(split->graph, sizeof(nw_node));
    split->frontier = nw_scratch_list(split->graph, sizeof(nw_node));
    if (split->cells == NULL || split->touched == NULL || split->frontier == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    split->is_finished = false;
    begin_round(split, FIRST_THRESHOLD);
    return NW_OK;
}

/* Lemma 5.11: the sum over l >= 2 of c^l reward(steps + l), where c bounds the steps from a node.
 */
static double later_rewards(const nw_walk_split *split) {
    const nw_walk_weights weights = split->weights;
    if (weights.horizon > 0) {
        const double next = reward_of(split, split->steps + 2.0);
        return next * (next + 1) / 2;
    }
    const double c = weights.by_strength ? weights.factor
                                         : nw_min(weights.factor * split->graph->max_strength, 0.9);
    return c * c / (1 - c);
}

/* Adds the frontier to the totals, and keeps the values that go on, divided by their strength. */
static void prune(nw_walk_split *split) {
    const nw_node absorbing = split->is_return ? split->a : split->b;
    const double reward = reward_of(split, split->steps + 1.0);
    const double scale = split->is_return ? divisor_of(split, split->a) : 1;
    double highest = 0;
    split->active.count = 0;
    for (uint32_t i = 0; i < split->frontier_count; i++) {
        const nw_node node = split->frontier[i];
        nw_walk_split_cell *cell = &split->cells[node];
        const double incoming = cell->incoming;
        cell->incoming = 0;
        cell->is_in_frontier = false;
        if (node == absorbing && split->steps > 0) {
            continue;
        }
        const double value = incoming / divisor_of(split, node);
        cell->total += reward * (split->is_return ? incoming : value);
        if (value * scale >= split->threshold) {
            split->active.items[split->active.count++] = (nw_walk_split_value){node, value};
        } else {
            highest = nw_max(highest, value * scale);
        }
    }
    split->frontier_count = 0;
    split->highest_pruned = nw_max(split->highest_pruned, highest);
    split->missing += highest * later_rewards(split);
}

static uint32_t propagate(nw_walk_split *split, const nw_arcs *arcs, nw_walk_split_value from) {
    const nw_row row = arcs->rows[from.node];
    const double best =
        from.node == split->a ? 0 : split->cells[from.node].best / divisor_of(split, from.node);
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        const double step = split->weights.factor * nw_arc_weight(arcs, arc);
        nw_walk_split_cell *cell = &split->cells[arcs->ends[arc]];
        if (!cell->is_in_frontier) {
            enter_frontier(split, arcs->ends[arc]);
        }
        cell->incoming += step * from.value;
        if (step * best > cell->best) {
            cell->best = step * best;
            cell->toward_b = from.node;
        }
    }
    return row.count;
}

static void end_round(nw_walk_split *split) {
    const nw_adjacency from_a = nw_walk_split_from_a(split);
    double total = 0;
    for (nw_neighbors edge = nw_neighbors_of(&from_a, split->a); nw_neighbors_next(&edge);) {
        total += nw_walk_split_through(split, &edge);
    }
    const double allowed = split->tolerance * total;
    split->is_finished = split->missing <= allowed || split->threshold < LEAST_THRESHOLD;
    if (!split->is_finished) {
        /* What is missing falls about as the threshold does. With nothing found, go gently. */
        const double ratio = total > 0 ? nw_clamp(0.7 * allowed / split->missing, 1e-3, 0.5) : 0.1;
        begin_round(split, split->highest_pruned * ratio);
    }
}

nw_status nw_walk_split_step(nw_walk_split *split, uint64_t *work) {
    NW_TRY(NW_RESERVE(split->graph->allocator, &split->active, split->frontier_count));
    *work += split->frontier_count + 16ULL;
    prune(split);
    split->steps++;
    if (split->active.count == 0 || reward_of(split, split->steps + 1.0) == 0) {
        end_round(split);
        return NW_OK;
    }
    const nw_adjacency away = adjacency_of(split, split->is_return ? NW_FOLLOW_OUT : NW_FOLLOW_IN);
    for (size_t i = 0; i < split->active.count; i++) {
        for (uint32_t side = 0; side < away.count; side++) {
            *work += propagate(split, away.arcs[side], split->active.items[i]);
        }
    }
    return NW_OK;
}

void nw_walk_split_free(nw_walk_split *split) {
    wipe(split);
    nw_scratch_give(split->graph, split->cells);
    nw_scratch_give(split->graph, split->touched);
    nw_scratch_give(split->graph, split->frontier);
    nw_free(split->graph->allocator, split->active.items);
    *split = (nw_walk_split){.graph = split->graph,
                             .a = split->a,
                             .b = split->b,
                             .weights = split->weights,
                             .tolerance = split->tolerance};
}
