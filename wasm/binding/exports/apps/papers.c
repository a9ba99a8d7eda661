/* The graph of papers, for wasm/binding/apps/papers.ts. */
#include "apps/papers.h"
#include "../export.h"

/* `types` holds those of papers, words and authors, and the one to hide. */
nw_status NW_EXPORT(papers_weigh)(const nw_graph *links, const uint32_t *types,
                                  const nw_node *hidden, uint32_t hidden_count,
                                  nw_graph **weighed) {
    const nw_paper_plan plan = {types[0], types[1], types[2], types[3], hidden, hidden_count};
    return nw_papers_weigh(links, &plan, weighed);
}
