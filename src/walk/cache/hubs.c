#include "walk/cache/hubs.h"

#include "base/numbers.h"
#include "graph/memo.h"

/* Hubs of equal degree pay only once all of them have columns. */
#define LEAST_GAIN 0.05

enum {
    BUDGET_BYTES = 48 << 20,
    FEWEST_BATCHES = 2,       /* with room for less, the table does not repay its working memory */
    LEAST_STRENGTH_RATIO = 3, /* the strongest node over the strongest that would stay outside */
    BATCH_COST_PASSES = 2     /* a batch takes as long as a query that reads the graph this often */
};

typedef struct nw_hub_table {
    bool is_surveyed;
    nw_entry strongest[NW_MOST_HUBS + 1]; /* by strength */
    uint32_t capacity;                    /* the hubs that may get a column */

    uint32_t horizon;
    uint32_t count;
    nw_column_row *batches[NW_MOST_HUBS / NW_HUB_BATCH];
    double work; /* arcs that queries at this horizon have read since the last batch */
    double work_elsewhere;
} nw_hub_table;

static void drop_batches(const nw_allocator *allocator, void *memo) {
    nw_hub_table *table = memo;
    for (; table->count > 0; table->count -= NW_HUB_BATCH) {
        nw_free(allocator, table->batches[table->count / NW_HUB_BATCH - 1]);
    }
}

static const nw_memo_kind table_kind = {sizeof(nw_hub_table), drop_batches};

static nw_status survey(nw_hub_table *table, const nw_graph *graph) {
    nw_best best = {0};
    nw_best_reset(&best, graph->allocator, NW_MOST_HUBS + 1);
    for (nw_node node = 0; node < graph->node_count; node++) {
        if (graph->out.rows[node].strength >= nw_best_cutoff(&best)) {
            nw_best_offer(&best, node, nw_bounds_exactly(graph->out.rows[node].strength));
        }
    }
    nw_best_sort(&best);
    for (size_t i = 0; i < best.kept.count; i++) {
        table->strongest[i] = best.kept.items[i];
    }
    const size_t batches = BUDGET_BYTES / sizeof(nw_column_row) / (graph->node_count + (size_t)1);
    const size_t room =
        batches * NW_HUB_BATCH < NW_MOST_HUBS ? batches * NW_HUB_BATCH : NW_MOST_HUBS;
    const bool pays =
        best.kept.count > room && batches >= FEWEST_BATCHES &&
        graph->max_strength >= LEAST_STRENGTH_RATIO * table->strongest[room].bounds.upper;
    table->capacity = pays ? (uint32_t)room : 0;
    table->is_surveyed = best.status == NW_OK;
    nw_best_free(&best);
    return best.status;
}

static void look_up(nw_hubs *hubs) {
    const nw_hub_table *table = hubs->table;
    const nw_search *search = hubs->walk->search;
    if (table->horizon != search->question.horizon || table->count == 0) {
        return;
    }
    hubs->count = table->count;
    hubs->max_other_inflow = table->strongest[table->count].bounds.upper;
    for (uint32_t i = 0; i < table->count; i++) {
        const nw_column_row row = table->batches[i / NW_HUB_BATCH][search->question.sources[0]];
        hubs->known[i] = (nw_entry){
            nw_columns_bounds(search->graph, table->horizon, row.lanes[i % NW_HUB_BATCH]),
            table->strongest[i].node};
    }
}

/* The share of a query's work that the next batch would save, as work grows with the top degree. */
static double next_gain(const nw_hub_table *table) {
    if (table->count == 0 || table->count == table->capacity) {
        return 1;
    }
    const nw_entry *next = &table->strongest[table->count];
    return nw_max(1 - next[NW_HUB_BATCH].bounds.upper / next[0].bounds.upper, LEAST_GAIN);
}

static nw_status begin_batch(nw_hubs *hubs) {
    nw_hub_table *table = hubs->table;
    const nw_graph *graph = hubs->walk->search->graph;
    table->work = 0;
    if (!table->is_surveyed) {
        NW_TRY(survey(table, graph));
    }
    if (table->count == table->capacity) {
        return NW_OK;
    }
    nw_node nodes[NW_HUB_BATCH];
    for (uint32_t lane = 0; lane < NW_HUB_BATCH; lane++) {
        nodes[lane] = table->strongest[table->count + lane].node;
    }
    hubs->batch_starts = table->count;
    return nw_columns_init(&hubs->batch, graph, nodes);
}

nw_status nw_hubs_init(nw_hubs *hubs, const nw_walk *walk) {
    nw_graph *graph = walk->search->graph;
    const uint32_t horizon = walk->search->question.horizon;
    hubs->walk = walk;
    hubs->max_other_inflow = graph->max_strength;
    if (!nw_walk_may_cache(walk) || !walk->reversible || walk->discount > 0 ||
        horizon > NW_LONGEST_COLUMN) {
        return NW_OK;
    }
    nw_hub_table *table = hubs->table = nw_memo(graph, &table_kind);
    if (table == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    /* The table moves to another horizon only once rebuilding it there would have paid. */
    const double batch_cost = (double)BATCH_COST_PASSES * graph->arc_count;
    if (table->horizon != horizon &&
        table->work_elsewhere >= batch_cost * table->count / NW_HUB_BATCH) {
        drop_batches(graph->allocator, table);
        table->horizon = horizon;
        table->work_elsewhere = 0;
    }
    if (table->horizon == horizon && table->work * next_gain(table) >= batch_cost) {
        NW_TRY(begin_batch(hubs));
    }
    look_up(hubs);
    return NW_OK;
}

nw_status nw_hubs_step(nw_hubs *hubs) {
    nw_search *search = hubs->walk->search;
    nw_hub_table *table = hubs->table;
    if (hubs->batch.horizon < search->question.horizon) {
        nw_columns_step(&hubs->batch);
        search->work += search->graph->arc_count;
        hubs->own_work += search->graph->arc_count;
        return NW_OK;
    }
    /* Another search may have got there first. */
    if (table->horizon == hubs->batch.horizon && table->count == hubs->batch_starts) {
        nw_column_row *rows =
            nw_alloc(search->graph->allocator, search->graph->node_count, sizeof *rows);
        if (rows == NULL) {
            return NW_OUT_OF_MEMORY;
        }
        nw_columns_store(&hubs->batch, rows);
        table->batches[table->count / NW_HUB_BATCH] = rows;
        table->count += NW_HUB_BATCH;
    }
    nw_columns_free(&hubs->batch);
    look_up(hubs);
    return NW_OK;
}

nw_bounds nw_hubs_narrow(const nw_hubs *hubs, nw_node node, nw_bounds from) {
    for (uint32_t i = 0; i < hubs->count; i++) {
        if (hubs->known[i].node == node) {
            const nw_bounds known = hubs->known[i].bounds;
            const bool knows_better = nw_bounds_width(known) < nw_bounds_width(from);
            from.estimate = knows_better && known.lower > 0 ? known.estimate : from.estimate;
            return nw_bounds_meet(from, known);
        }
    }
    return from;
}

void nw_hubs_free(nw_hubs *hubs) {
    nw_hub_table *table = hubs->table;
    if (table != NULL) {
        const nw_search *search = hubs->walk->search;
        /* A query that reads the whole graph many times would do so with more hubs too. */
        const double work = nw_min((double)(search->work - hubs->own_work),
                                   (double)BATCH_COST_PASSES * search->graph->arc_count);
        const bool is_here = table->horizon == search->question.horizon;
        table->work += is_here ? work : 0;
        table->work_elsewhere = is_here ? 0 : table->work_elsewhere + work;
    }
    nw_columns_free(&hubs->batch);
}
