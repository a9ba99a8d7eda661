#include "evaluate/trial.h"

#include "base/numbers.h"
#include "evaluate/split.h"

#include <math.h>
#include <string.h>

/* Closenesses this near each other differ only by rounding. */
#define TIE 1e-10

/* Where the run of results that tie with this one ends. */
static size_t end_of_tie(const nw_search *search, size_t first) {
    const nw_entries *list = &search->answer.results;
    const double closeness = nw_scale_apply(search->scale, list->items[first].bounds.estimate);
    size_t end = first + 1;
    while (end < list->count && nw_scale_apply(search->scale, list->items[end].bounds.estimate) >=
                                    closeness * (1 - TIE)) {
        end++;
    }
    return end;
}

/* How many results reach down to the end of the tie that holds the k-th. */
static size_t settled_length(const nw_search *search, uint32_t k) {
    size_t length = 0;
    while (length < k && length < search->answer.results.count) {
        length = end_of_tie(search, length);
    }
    return length;
}

/* The candidates not yet gone through, from the closest down, and what the targets have earned. */
typedef struct {
    double targets;
    double others;
    double places; /* left in the top k */
    double hits;
    double wins;
} auc_accumulator;

static void add_tie(auc_accumulator *sums, double targets, double others) {
    const double places = nw_min(sums->places, targets + others);
    sums->hits += targets > 0 ? targets * places / (targets + others) : 0;
    sums->places -= places;
    sums->targets -= targets;
    sums->others -= others;
    sums->wins += targets * (sums->others + others / 2);
}

static nw_status add_list(nw_trial *trial, const nw_search *search, size_t length,
                          auc_accumulator *sums) {
    const nw_entry *results = search->answer.results.items;
    for (size_t first = 0, end = 0; first < length; first = end) {
        end = end_of_tie(search, first);
        size_t targets = 0;
        for (size_t i = first; i < end; i++) {
            targets += trial->candidates.marks[results[i].node] == NW_TARGET;
            NW_TRY(nw_candidate_set_mark(&trial->candidates, results[i].node, NW_LISTED));
        }
        add_tie(sums, (double)targets, (double)(end - first - targets));
    }
    return NW_OK;
}

static nw_status grade(nw_trial *trial, const nw_search *search, size_t length) {
    const nw_candidate_set *candidates = &trial->candidates;
    auc_accumulator sums = {candidates->targets, candidates->count - candidates->targets,
                            trial->question.k, 0, 0};
    const double pairs = sums.targets * sums.others;
    NW_TRY(add_list(trial, search, length, &sums));

    const double open_pairs = sums.targets * sums.others;
    if (length == search->answer.results.count) {
        add_tie(&sums, sums.targets, sums.others); /* the list is short, so the rest tie at 0 */
    } else if (open_pairs > 0) {
        trial->pairs_left = trial->plan.sampled_pairs;
        trial->pair_weight = open_pairs / pairs / trial->plan.sampled_pairs;
    }
    trial->recall = sums.hits / trial->plan.target_count;
    trial->auc = pairs > 0 ? sums.wins / pairs : NAN;
    trial->task.finished = trial->pairs_left == 0;
    return NW_OK;
}

/* Grades a finished search, or starts a deeper one if it ends within the tie that matters. */
static nw_status review(nw_trial *trial, const nw_search *search) {
    const size_t length = settled_length(search, trial->question.k);
    if (length < search->question.k) {
        return grade(trial, search, length);
    }
    /* A list never holds the query, so one of all the nodes is never full. */
    nw_question question = trial->question;
    question.k = (uint32_t)nw_min(4.0 * search->question.k, trial->graph->node_count);
    return nw_search_start(trial->graph, trial->plan.ranking, &question, &trial->deeper);
}

static nw_status prepare(nw_trial *trial, const nw_search *search, const nw_trial_plan *plan) {
    const nw_question *asked = &search->question;
    trial->graph = search->graph;
    trial->plan = *plan;
    trial->question = *asked;
    trial->plan.targets = NULL;
    trial->question.k--;
    trial->random.state = nw_mix(asked->seed, asked->sources[0]);
    nw_node *sources = nw_alloc(trial->graph->allocator, asked->source_count, sizeof *sources);
    double *shares = nw_alloc(trial->graph->allocator, asked->source_count, sizeof *shares);
    trial->question.sources = sources;
    trial->question.shares = shares;
    if (sources == NULL || shares == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    memcpy(sources, asked->sources, asked->source_count * sizeof *sources);
    memcpy(shares, asked->shares, asked->source_count * sizeof *shares);
    if (asked->k < 2 || plan->target_count == 0 || plan->sampled_pairs == 0) {
        return NW_BAD_QUESTION;
    }
    NW_TRY(nw_candidate_set_init(&trial->candidates, trial->graph, asked, plan->targets,
                                 plan->target_count));
    return review(trial, search);
}

static nw_status advance_deeper(nw_trial *trial, uint64_t budget) {
    nw_search *search = trial->deeper;
    NW_TRY(nw_task_advance(&search->task, budget));
    if (!search->answer.finished) {
        return NW_OK;
    }
    trial->deeper = NULL;
    const nw_status status = review(trial, search);
    nw_task_free(search);
    return status;
}

static nw_status advance_pairs(nw_trial *trial, uint64_t budget) {
    nw_auc_pair *pair = trial->auc_pair;
    if (pair == NULL) {
        const nw_node target = nw_candidate_set_draw_target(&trial->candidates, &trial->random);
        const nw_node other = nw_candidate_set_draw_other(&trial->candidates, &trial->random);
        NW_TRY(nw_auc_pair_start(trial->graph, trial->plan.pair, &trial->question,
                                 (nw_node[]){target, other}, &pair));
        trial->auc_pair = pair;
    }
    NW_TRY(nw_task_advance(&pair->task, budget));
    if (pair->task.finished) {
        trial->auc = nw_min(trial->auc + pair->outcome * trial->pair_weight, 1);
        trial->task.finished = --trial->pairs_left == 0;
        trial->auc_pair = NULL;
        nw_task_free(pair);
    }
    return NW_OK;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_trial *trial = task;
    return trial->deeper != NULL ? advance_deeper(trial, budget) : advance_pairs(trial, budget);
}

static void release(void *task) {
    nw_trial *trial = task;
    const nw_allocator *allocator = trial->graph->allocator;
    nw_task_free(trial->auc_pair);
    nw_candidate_set_free(&trial->candidates);
    nw_task_free(trial->deeper);
    nw_free(allocator, (void *)trial->question.sources);
    nw_free(allocator, (void *)trial->question.shares);
}

nw_status nw_trial_start(const nw_search *search, const nw_trial_plan *plan, nw_trial **started) {
    nw_trial *trial =
        nw_task_new(search->graph->allocator, (nw_task_kind){sizeof *trial, advance, release});
    return trial != NULL ? nw_task_hand_over(trial, prepare(trial, search, plan), started)
                         : NW_OUT_OF_MEMORY;
}
