/* The learned blend, for wasm/binding/model.ts. A negative type stands for any. */
#include "export.h"
#include "learn/learner.h"

static uint32_t type_of(int32_t type) {
    return type < 0 ? NW_ANY_TYPE : (uint32_t)type;
}

nw_status NW_EXPORT(model_train)(nw_graph *graph, int32_t type) {
    const nw_model *model = NULL;
    uint64_t work = 0;
    return nw_learn(graph, type_of(type), &work, &model);
}

double NW_EXPORT(model_progress)(nw_graph *graph, int32_t type) {
    const nw_model *model = nw_model_of(graph, type_of(type));
    return model != NULL ? model->progress : 0;
}

/* These two are for a model that is trained. */

uint32_t NW_EXPORT(model_examples)(nw_graph *graph, int32_t type) {
    return nw_model_of(graph, type_of(type))->example_count;
}

double NW_EXPORT(model_weight)(nw_graph *graph, int32_t type, uint32_t signal) {
    return nw_model_of(graph, type_of(type))->blend.weights[signal];
}
