#include "learn/learner.h"

#include "base/numbers.h"
#include "graph/memo.h"

/* A small share, so that the rest looks much like the graph that the blend is for. */
#define HIDDEN_SHARE 0.1
/* Gathering ends with the first of these to run out. */
enum { MOST_EXAMPLES = 8000, MOST_FOLDS = 16, MOST_WORK = 150000000 };
/* In arcs read, or the like. */
enum { STEP_WORK = 100000, SPLIT_WORK_PER_ARC = 5 };
/* Of the progress. */
#define GATHERING_SHARE 0.85

typedef struct {
    nw_model model;
    uint32_t folds; /* begun */
    nw_split split;
    nw_triangles triangles; /* of its training graph */
    nw_extractor extractor;
    uint32_t asked; /* of that graph's nodes */
    uint64_t work;
    nw_examples examples;
    nw_fit fit;
} learner;

typedef struct {
    nw_triangles triangles;
    learner *by_type[NW_ANY_TYPE + 1];
} model_cache;

static void end_fold(learner *l, const nw_allocator *allocator) {
    nw_extractor_free(&l->extractor);
    nw_triangles_free(&l->triangles, allocator);
    nw_split_free(&l->split, allocator);
    l->asked = 0;
}

static void free_learner(learner **l, const nw_allocator *allocator) {
    if (*l != NULL) {
        end_fold(*l, allocator);
        nw_examples_free(&(*l)->examples, allocator);
        nw_free(allocator, *l);
        *l = NULL;
    }
}

static void release_cache(const nw_allocator *allocator, void *memo) {
    model_cache *s = memo;
    nw_triangles_free(&s->triangles, allocator);
    for (int type = 0; type <= NW_ANY_TYPE; type++) {
        free_learner(&s->by_type[type], allocator);
    }
}

static const nw_memo_kind cache_memo = {sizeof(model_cache), release_cache};

static nw_status prepare(nw_triangles *triangles, nw_graph *graph) {
    const nw_status status = triangles->graph == NULL ? nw_triangles_init(triangles, graph)
                                                      : nw_triangles_count(triangles, STEP_WORK);
    if (status != NW_OK && triangles->graph == NULL) {
        nw_triangles_free(triangles, graph->allocator);
    }
    return status;
}

static nw_status gather(learner *l, const nw_graph *graph, uint32_t type) {
    if (l->split.training == NULL) {
        const nw_hold_out hold_out = {.seed = l->folds, .share = HIDDEN_SHARE};
        return nw_split_init(&l->split, graph, &hold_out);
    }
    if (!nw_triangles_is_ready(&l->triangles)) {
        return prepare(&l->triangles, l->split.training);
    }
    if (l->extractor.graph == NULL) {
        NW_TRY(nw_extractor_init(&l->extractor, &l->triangles));
    }
    const uint32_t nodes = l->split.training->node_count;
    for (l->extractor.work = 0; l->extractor.work < STEP_WORK && l->asked < nodes;) {
        const nw_node node = l->split.shuffled[l->asked++];
        NW_TRY(nw_examples_add(&l->examples, &l->extractor, &l->split, node, type));
        l->extractor.work++;
    }
    l->work += l->extractor.work;
    if (l->asked == nodes) {
        end_fold(l, graph->allocator);
        l->folds++;
        l->work += SPLIT_WORK_PER_ARC * (uint64_t)graph->arc_count;
    }
    return NW_OK;
}

static double share_gathered(const learner *l) {
    const double by_count = (double)l->examples.list.count / MOST_EXAMPLES;
    return nw_max(nw_max(by_count, (double)l->work / MOST_WORK), (double)l->folds / MOST_FOLDS);
}

static nw_status train(learner *l, const nw_graph *graph, uint32_t type) {
    nw_model *model = &l->model;
    if (share_gathered(l) < 1 && l->fit.last_step == 0) {
        model->progress = GATHERING_SHARE * share_gathered(l);
        return gather(l, graph, type);
    }
    if (l->fit.last_step == 0) {
        end_fold(l, graph->allocator);
        model->example_count = (uint32_t)l->examples.list.count;
        for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
            model->recalls[feature] = nw_examples_recall(&l->examples, feature);
        }
        nw_fit_begin(&l->fit, &l->examples, &model->blend);
    }
    nw_fit_step(&l->fit, &l->examples, &model->blend);
    model->progress = 1 - (1 - GATHERING_SHARE) * (1 - (double)l->fit.steps / l->fit.last_step);
    if (model->progress == 1) {
        nw_examples_free(&l->examples, graph->allocator);
    }
    return NW_OK;
}

nw_status nw_learn(nw_graph *graph, uint32_t type, uint64_t *work, const nw_model **model) {
    model_cache *s = nw_memo(graph, &cache_memo);
    if (s != NULL && s->by_type[type] == NULL) {
        s->by_type[type] = nw_alloc_zeroed(graph->allocator, 1, sizeof(learner));
    }
    learner *l = s != NULL ? s->by_type[type] : NULL;
    if (l == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    l->model.triangles = &s->triangles;
    *model = &l->model;
    if (l->model.progress == 1) {
        return NW_OK;
    }
    *work += STEP_WORK;
    const nw_status status = nw_triangles_is_ready(&s->triangles) ? train(l, graph, type)
                                                                  : prepare(&s->triangles, graph);
    if (status != NW_OK) {
        /* The next call starts afresh, and so ends with the same weights. */
        free_learner(&s->by_type[type], graph->allocator);
    }
    return status;
}

const nw_model *nw_model_of(nw_graph *graph, uint32_t type) {
    const model_cache *s = nw_memo(graph, &cache_memo);
    return s != NULL && s->by_type[type] != NULL ? &s->by_type[type]->model : NULL;
}

static nw_status advance(void *task, uint64_t budget) {
    nw_training *training = task;
    uint64_t work = 0;
    (void)budget;
    NW_TRY(nw_learn(training->graph, training->type, &work, &training->model));
    training->task.progress = training->model->progress;
    training->task.finished = training->model->progress == 1;
    return NW_OK;
}

nw_status nw_training_start(nw_graph *graph, uint32_t type, nw_training **started) {
    nw_training *training =
        nw_task_new(graph->allocator, (nw_task_kind){sizeof *training, advance, NULL});
    if (training == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    training->graph = graph;
    training->type = type;
    return nw_task_hand_over(training, NW_OK, started);
}
