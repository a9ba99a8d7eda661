/*
 * The moves of single nodes. A lone node v that joins a set c raises the modularity by 2 / vol
 * times
 *
 *     gain = W(v, c) - k_v K_c / vol.
 */
#include "groups/leiden.h"

/* A move must gain this share of the node's degree, so that rounding cannot make moves cycle. */
#define LEAST_GAIN 1e-10

static void queue_neighbors(nw_leiden *leiden, nw_node node) {
    const nw_level *level = &leiden->level;
    for (uint32_t side = 0; side < level->sides; side++) {
        const nw_arcs *arcs = &level->arcs[side];
        const nw_row row = arcs->rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs->ends[arc];
            if (!leiden->is_queued[end] && leiden->groups[end] != leiden->groups[node]) {
                leiden->is_queued[end] = true;
                leiden->queue[((uint64_t)leiden->cursor + leiden->left++) % level->count] = end;
            }
        }
    }
}

uint32_t nw_leiden_move(nw_leiden *leiden, nw_node node) {
    nw_label_weights *sums = &leiden->sums;
    const uint32_t work = nw_level_gather(&leiden->level, node, leiden->groups, NULL, sums);
    const double degree = leiden->level.degrees[node];
    const double share = degree / leiden->volume;
    const uint32_t own = leiden->groups[node];
    leiden->is_queued[node] = false;
    leiden->group_degrees[own] -= degree;

    uint32_t best = own;
    double best_gain =
        sums->weights[own] - share * leiden->group_degrees[own] + LEAST_GAIN * degree;
    for (uint32_t i = 0; i < sums->count; i++) {
        const uint32_t group = sums->labels[i];
        const double gain = sums->weights[group] - share * leiden->group_degrees[group];
        best = gain > best_gain ? group : best;
        best_gain = gain > best_gain ? gain : best_gain;
    }
    nw_label_weights_clear(sums);
    if (best_gain < 0 && leiden->sizes[own] > 1) {
        best = leiden->unused[--leiden->unused_count];
    }
    leiden->group_degrees[best] += degree;
    if (best == own) {
        return work;
    }
    leiden->groups[node] = best;
    leiden->sizes[best]++;
    if (--leiden->sizes[own] == 0) {
        leiden->unused[leiden->unused_count++] = own;
        leiden->group_degrees[own] = 0;
    }
    queue_neighbors(leiden, node);
    return 2 * work;
}

/* Makes the node a subgroup of its own. */
uint32_t nw_leiden_cut(nw_leiden *leiden, nw_node node) {
    const nw_level *level = &leiden->level;
    double cut = 0;
    uint32_t work = 1;
    for (uint32_t side = 0; side < level->sides; side++) {
        const nw_arcs arcs = level->arcs[side];
        const nw_row row = arcs.rows[node];
        for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
            const nw_node end = arcs.ends[arc];
            const bool is_within = (end != node) & (leiden->groups[end] == leiden->groups[node]);
            cut += is_within * nw_arc_weight(&arcs, arc);
        }
        work += row.count;
    }
    leiden->subgroups[node] = node;
    leiden->subgroup_degrees[node] = level->degrees[node];
    leiden->subgroup_cuts[node] = cut;
    leiden->sizes[node] = 1;
    return work;
}

/* Whether the subgroup would gain by joining the rest of its group. */
static bool is_well_connected(const nw_leiden *leiden, uint32_t subgroup, double group_degree) {
    const double degree = leiden->subgroup_degrees[subgroup];
    return leiden->subgroup_cuts[subgroup] >= degree / leiden->volume * (group_degree - degree);
}

/* A node that is still alone joins the well-connected subgroup with the highest gain, if any. */
uint32_t nw_leiden_refine(nw_leiden *leiden, nw_node node) {
    const double group_degree = leiden->group_degrees[leiden->groups[node]];
    if (leiden->sizes[node] != 1 || !is_well_connected(leiden, node, group_degree)) {
        return 1;
    }
    nw_label_weights *sums = &leiden->sums;
    const uint32_t work =
        nw_level_gather(&leiden->level, node, leiden->subgroups, leiden->groups, sums);
    const double degree = leiden->level.degrees[node];
    const double share = degree / leiden->volume;
    uint32_t best = node;
    double best_gain = 0;
    for (uint32_t i = 0; i < sums->count; i++) {
        const uint32_t subgroup = sums->labels[i];
        const double gain = sums->weights[subgroup] - share * leiden->subgroup_degrees[subgroup];
        if (gain >= best_gain && is_well_connected(leiden, subgroup, group_degree)) {
            best = subgroup;
            best_gain = gain;
        }
    }
    if (best != node) {
        leiden->subgroups[node] = best;
        leiden->subgroup_degrees[best] += degree;
        leiden->subgroup_cuts[best] += leiden->subgroup_cuts[node] - 2 * sums->weights[best];
        leiden->sizes[best]++;
        leiden->sizes[node] = 0;
    }
    nw_label_weights_clear(sums);
    return work;
}
