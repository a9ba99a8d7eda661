/* The learned blend, for wasm/binding/evaluate/model.ts. */
#include "export.h"
#include "learn/learner.h"

nw_status NW_EXPORT(model_train)(nw_graph *graph, uint32_t type) {
    const nw_model *model = NULL;
    uint64_t work = 0;
    return nw_learn(graph, type, &work, &model);
}

double NW_EXPORT(model_progress)(nw_graph *graph, uint32_t type) {
    const nw_model *model = nw_model_of(graph, type);
    return model != NULL ? model->progress : 0;
}

/* These three are for a model that is trained. */

uint32_t NW_EXPORT(model_examples)(nw_graph *graph, uint32_t type) {
    return nw_model_of(graph, type)->example_count;
}

double NW_EXPORT(model_weight)(nw_graph *graph, uint32_t type, uint32_t feature) {
    return nw_model_of(graph, type)->blend.weights[feature];
}

double NW_EXPORT(model_recall)(nw_graph *graph, uint32_t type, uint32_t feature) {
    return nw_model_of(graph, type)->recalls[feature];
}
