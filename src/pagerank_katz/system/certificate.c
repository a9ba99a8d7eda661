#include "pagerank_katz/system/certificate.h"

#include "base/numbers.h"
#include "graph/memo.h"

/* A search may outlast the memo's interest in one, so its users are counted. */
struct nw_stored_certificate {
    uint32_t users;
    nw_certificate certificate;
    nw_certificate_entry entries[];
};

/* The latest of each measure. */
typedef struct {
    nw_stored_certificate *latest[2];
    double max_strength_both_ways; /* 0 until it is needed */
} kept_certificates;

static void drop_user(const nw_allocator *allocator, nw_stored_certificate *stored) {
    if (stored != NULL && --stored->users == 0) {
        nw_free(allocator, stored);
    }
}

static void release_memo(const nw_allocator *allocator, void *memo) {
    const kept_certificates *kept = memo;
    drop_user(allocator, kept->latest[0]);
    drop_user(allocator, kept->latest[1]);
}

static const nw_memo_kind certificates_memo = {sizeof(kept_certificates), release_memo};

static void add_user(nw_certificate *certificate, nw_stored_certificate *stored) {
    stored->users++;
    *certificate = stored->certificate;
}

/* Lemma 5.4: phi = tiny / min(1, least A v) for Katz, and tiny for PageRank. */
static double underflow_of(const nw_system *system, double least_av) {
    return system->is_pagerank ? NW_TINY : NW_TINY / nw_min(least_av, 1);
}

static double max_strength_of(const nw_system *system, kept_certificates *kept) {
    if (!system->both_ways) {
        return system->graph->max_strength;
    }
    const uint32_t count = kept->max_strength_both_ways == 0 ? system->graph->node_count : 0;
    for (nw_node node = 0; node < count; node++) {
        const double strength = nw_system_row(system, NW_FORWARD, node).strength;
        kept->max_strength_both_ways = nw_max(kept->max_strength_both_ways, strength);
    }
    return kept->max_strength_both_ways;
}

nw_status nw_certificate_find(nw_certificate *certificate, nw_system system, bool *found) {
    nw_graph *graph = system.graph;
    kept_certificates *kept = nw_memo(graph, &certificates_memo);
    if (kept == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    const double error = nw_system_epsilon(12.0 + 2.0 * graph->widest_row);
    const double most_nv = system.factor * max_strength_of(&system, kept) * (1 + error) + DBL_MIN;
    *certificate = (nw_certificate){.system = system, .most_nv = most_nv};
    *found =
        nw_system_is_symmetric(&system) && (system.is_pagerank || most_nv < NW_NEAREST_TO_LIMIT);
    if (*found) {
        certificate->underflow = underflow_of(&system, 1 - most_nv);
        return NW_OK;
    }
    nw_stored_certificate *latest = kept->latest[system.is_pagerank];
    *found = latest != NULL && latest->certificate.system.factor == system.factor;
    if (*found) {
        add_user(certificate, latest);
    }
    return NW_OK;
}

/* The hypothesis of Lemma 5.2: v > 0 and A v > 0. Neither may be near underflow or overflow. */
static bool verify(nw_stored_certificate *stored, const double *v) {
    nw_certificate *certificate = &stored->certificate;
    const nw_system *system = &certificate->system;
    const nw_graph *graph = system->graph;
    double least_av = 1;
    for (nw_node node = 0; node < graph->node_count; node++) {
        const double underflow = graph->in.rows[node].count ? nw_system_row_underflow(system) : 0;
        const double nv =
            nw_system_n_times(system, node, v) * (1 + nw_system_row_error(system, node)) +
            underflow;
        stored->entries[node] = (nw_certificate_entry){v[node], nv};
        const double av = nw_certificate_av(certificate, node);
        if (!(v[node] > NW_TINY && av > NW_TINY && av + nv < 1 / NW_TINY)) {
            return false;
        }
        least_av = nw_min(least_av, av);
        certificate->most_nv = nw_max(certificate->most_nv, nv);
        certificate->has_dead_end |= graph->directed && graph->out.rows[node].count == 0;
    }
    certificate->underflow = underflow_of(system, least_av);
    return true;
}

nw_status nw_certificate_try(nw_certificate *certificate, const double *v, bool *found) {
    const nw_system system = certificate->system;
    const nw_allocator *allocator = system.graph->allocator;
    kept_certificates *kept = nw_memo(system.graph, &certificates_memo);
    const size_t size = sizeof(nw_certificate_entry);
    const size_t count = system.graph->node_count + sizeof(nw_stored_certificate) / size + 1;
    nw_stored_certificate *stored = kept != NULL ? nw_alloc(allocator, count, size) : NULL;
    if (stored == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    stored->users = 1;
    stored->certificate =
        (nw_certificate){.system = system, .entries = stored->entries, .stored = stored};
    *found = verify(stored, v);
    if (!*found) {
        nw_free(allocator, stored);
        return NW_OK;
    }
    drop_user(allocator, kept->latest[system.is_pagerank]);
    kept->latest[system.is_pagerank] = stored;
    add_user(certificate, stored);
    return NW_OK;
}

void nw_certificate_free(nw_certificate *certificate) {
    if (certificate->stored != NULL) {
        drop_user(certificate->system.graph->allocator, certificate->stored);
    }
}
