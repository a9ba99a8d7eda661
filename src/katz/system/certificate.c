#include "katz/system/certificate.h"

#include "base/numbers.h"
#include "graph/memo.h"

/* A search may outlast the memo's interest in them, so their users are counted. */
struct nw_supports {
    uint32_t users;
    double factor;
    double most_inflow;
    bool has_dead_end;
    nw_support items[];
};

/* The latest of each measure. */
typedef struct {
    nw_supports *latest[2];
} kept_supports;

static void let_go(const nw_allocator *allocator, nw_supports *shared) {
    if (shared != NULL && --shared->users == 0) {
        nw_free(allocator, shared);
    }
}

static void release_memo(const nw_allocator *allocator, void *memo) {
    const kept_supports *kept = memo;
    let_go(allocator, kept->latest[0]);
    let_go(allocator, kept->latest[1]);
}

static const nw_memo_kind supports_memo = {sizeof(kept_supports), release_memo};

static void adopt(nw_certificate *certificate, nw_supports *shared) {
    shared->users++;
    certificate->shared = shared;
    certificate->supports = shared->items;
    certificate->most_inflow = shared->most_inflow;
    certificate->has_dead_end = shared->has_dead_end;
}

nw_status nw_certificate_find(nw_certificate *certificate, nw_system system, bool *found) {
    nw_graph *graph = system.graph;
    const double rounding = 1 + DBL_EPSILON * (16.0 + graph->widest_row);
    const double most_inflow = system.factor * graph->max_strength * rounding;
    *certificate = (nw_certificate){.system = system, .most_inflow = most_inflow};
    *found = !graph->directed && (system.by_strength || most_inflow < 1);
    if (*found) {
        return NW_OK;
    }
    const kept_supports *kept = nw_memo(graph, &supports_memo);
    if (kept == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    nw_supports *latest = kept->latest[system.by_strength];
    *found = latest != NULL && latest->factor == system.factor;
    if (*found) {
        adopt(certificate, latest);
    }
    return NW_OK;
}

static bool fill(nw_supports *shared, const nw_system *system, const double *heights) {
    const nw_graph *graph = system->graph;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const double held = nw_diagonal(system, node) * heights[node];
        const double inflow = nw_inflow(system, node, heights);
        /* The margin on `held` makes up for the rounding of the gap. */
        const double most = inflow + nw_row_rounding(system, node) * (inflow + held);
        if (!(heights[node] > 0 && most < held && held < 1 / NW_TINY)) {
            return false;
        }
        shared->items[node] = (nw_support){heights[node], most};
        shared->most_inflow = nw_max(shared->most_inflow, most);
        shared->has_dead_end |= graph->directed && graph->out.rows[node].count == 0;
    }
    return true;
}

nw_status nw_certificate_try(nw_certificate *certificate, const double *heights, bool *found) {
    const nw_system *system = &certificate->system;
    nw_graph *graph = system->graph;
    kept_supports *kept = nw_memo(graph, &supports_memo);
    const size_t entries = graph->node_count + sizeof(nw_supports) / sizeof(nw_support) + 1;
    nw_supports *shared = kept ? nw_alloc(graph->allocator, entries, sizeof(nw_support)) : NULL;
    if (shared == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    *shared = (nw_supports){.users = 1, .factor = system->factor};
    *found = fill(shared, system, heights);
    if (!*found) {
        nw_free(graph->allocator, shared);
        return NW_OK;
    }
    let_go(graph->allocator, kept->latest[system->by_strength]);
    kept->latest[system->by_strength] = shared;
    adopt(certificate, shared);
    return NW_OK;
}

void nw_certificate_free(nw_certificate *certificate) {
    if (certificate->shared != NULL) {
        let_go(certificate->system.graph->allocator, certificate->shared);
    }
}
