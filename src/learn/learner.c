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
    nw_skeleton skeleton; /* of its training graph */
    nw_probe probe;
    uint32_t asked; /* of that graph's nodes */
    uint64_t work;
    nw_examples examples;
    nw_fit fit;
} learner;

typedef struct {
    nw_skeleton skeleton;
    learner *by_type[NW_ANY_TYPE + 1];
} school;

static void end_fold(learner *l, const nw_allocator *allocator) {
    nw_probe_free(&l->probe);
    nw_skeleton_free(&l->skeleton, allocator);
    nw_split_free(&l->split, allocator);
    l->asked = 0;
}

static void dismiss(learner **l, const nw_allocator *allocator) {
    if (*l != NULL) {
        end_fold(*l, allocator);
        nw_examples_free(&(*l)->examples, allocator);
        nw_free(allocator, *l);
        *l = NULL;
    }
}

static void release_school(const nw_allocator *allocator, void *memo) {
    school *s = memo;
    nw_skeleton_free(&s->skeleton, allocator);
    for (int type = 0; type <= NW_ANY_TYPE; type++) {
        dismiss(&s->by_type[type], allocator);
    }
}

static const nw_memo_kind school_memo = {sizeof(school), release_school};

static nw_status prepare(nw_skeleton *skeleton, nw_graph *graph) {
    const nw_status status = skeleton->graph == NULL ? nw_skeleton_init(skeleton, graph)
                                                     : nw_skeleton_count(skeleton, STEP_WORK);
    if (status != NW_OK && skeleton->graph == NULL) {
        nw_skeleton_free(skeleton, graph->allocator);
    }
    return status;
}

static nw_status gather(learner *l, const nw_graph *graph, uint32_t type) {
    if (l->split.training == NULL) {
        const nw_hold_out hold_out = {.seed = l->folds, .share = HIDDEN_SHARE};
        return nw_split_init(&l->split, graph, &hold_out);
    }
    if (!nw_skeleton_is_ready(&l->skeleton)) {
        return prepare(&l->skeleton, l->split.training);
    }
    if (l->probe.graph == NULL) {
        NW_TRY(nw_probe_init(&l->probe, &l->skeleton));
    }
    const uint32_t nodes = l->split.training->node_count;
    for (l->probe.work = 0; l->probe.work < STEP_WORK && l->asked < nodes;) {
        const nw_node node = l->split.shuffled[l->asked++];
        NW_TRY(nw_examples_add(&l->examples, &l->probe, &l->split, node, type));
        l->probe.work++;
    }
    l->work += l->probe.work;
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

static nw_status study(learner *l, const nw_graph *graph, uint32_t type) {
    nw_model *model = &l->model;
    if (share_gathered(l) < 1 && l->fit.last_step == 0) {
        model->progress = GATHERING_SHARE * share_gathered(l);
        return gather(l, graph, type);
    }
    if (l->fit.last_step == 0) {
        end_fold(l, graph->allocator);
        model->example_count = (uint32_t)l->examples.list.count;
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
    school *s = nw_memo(graph, &school_memo);
    if (s != NULL && s->by_type[type] == NULL) {
        s->by_type[type] = nw_alloc_zeroed(graph->allocator, 1, sizeof(learner));
    }
    learner *l = s != NULL ? s->by_type[type] : NULL;
    if (l == NULL) {
        return NW_OUT_OF_MEMORY;
    }
    l->model.skeleton = &s->skeleton;
    *model = &l->model;
    if (l->model.progress == 1) {
        return NW_OK;
    }
    *work += STEP_WORK;
    const nw_status status =
        nw_skeleton_is_ready(&s->skeleton) ? study(l, graph, type) : prepare(&s->skeleton, graph);
    if (status != NW_OK) {
        dismiss(&s->by_type[type], graph->allocator); /* to start afresh, and so end the same */
    }
    return status;
}

const nw_model *nw_model_of(nw_graph *graph, uint32_t type) {
    const school *s = nw_memo(graph, &school_memo);
    return s != NULL && s->by_type[type] != NULL ? &s->by_type[type]->model : NULL;
}
