#include "learn/shortlist.h"

/* The places add up to NW_SHORTLIST. */
static const struct {
    nw_signal signal;
    size_t places;
} contests[] = {
    {NW_FROM_6, 32}, {NW_TO_4, 12}, {NW_PATHS_OF_3, 12}, {NW_SHARED, 8}, {NW_DEGREE, 8}};

static void admit_leaders(const nw_probe *probe, nw_signal signal, nw_best *leaders) {
    nw_reading *readings = probe->readings.items;
    double bar = 0;
    for (uint32_t i = 0; i < probe->readings.count; i++) {
        if (readings[i].signals[signal] > bar && readings[i].role == NW_OUTSIDER) {
            nw_best_offer(leaders, i, nw_bounds_exactly(readings[i].signals[signal]));
            bar = nw_best_bar(leaders);
        }
    }
    for (size_t i = 0; i < leaders->kept.count; i++) {
        readings[leaders->kept.items[i].node].role = NW_SHORTLISTED;
    }
}

nw_status nw_shortlist(nw_probe *probe, uint32_t type) {
    const nw_graph *graph = probe->graph;
    nw_reading *readings = probe->readings.items;
    const nw_row row = graph->out.rows[readings[0].node];
    for (uint32_t arc = row.first; arc < row.first + row.count; arc++) {
        readings[probe->slots[graph->out.ends[arc]] - 1].role = NW_NEIGHBOR;
    }
    for (size_t i = 0; i < probe->readings.count; i++) {
        if (i == 0 || !nw_is_of_type(graph, readings[i].node, type)) {
            readings[i].role = NW_INELIGIBLE;
        }
    }
    for (size_t i = 0; i < sizeof contests / sizeof *contests; i++) {
        nw_best_reset(&probe->leaders, graph->allocator, contests[i].places);
        admit_leaders(probe, contests[i].signal, &probe->leaders);
        NW_TRY(probe->leaders.status);
    }
    return NW_OK;
}
