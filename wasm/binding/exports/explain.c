/* Explanations of a pair, for wasm/binding/explain.ts. */
#include "explain/explanation.h"
#include "export.h"

nw_status NW_EXPORT(explanation_start)(nw_explanation *explanation) {
    return nw_explanation_start(explanation);
}

nw_status NW_EXPORT(explanation_follow_walks)(nw_explanation *explanation, uint32_t budget) {
    return nw_explanation_follow_walks(explanation, budget);
}

nw_status NW_EXPORT(explanation_follow_current)(nw_explanation *explanation,
                                                const nw_search *search) {
    return nw_explanation_follow_current(explanation, search);
}

void NW_EXPORT(explanation_free)(nw_explanation *explanation) {
    nw_explanation_free(explanation);
}
