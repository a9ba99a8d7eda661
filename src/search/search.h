/*
 * Every algorithm is a search: a task that works in rounds. Advancing it stops at the end of a
 * round, and the answer then holds valid bounds.
 */
#ifndef NW_SEARCH_H
#define NW_SEARCH_H

#include "base/task.h"
#include "search/best.h"
#include "search/question.h"
#include "search/region.h"

typedef enum { NW_CERTAIN, NW_PROBABLE, NW_UNPROVED } nw_guarantee;

/* In scores, not closeness. A pair's answer lists its target alone. */
typedef struct {
    nw_entries results; /* closest first */
    double unlisted;    /* no other node scores better */
    double alpha;       /* Katz only: the one in use, */
    double limit;       /* and after NW_DIVERGES what it must stay below */
    nw_guarantee guarantee;
    uint32_t rounds;
    nw_extent explored;
    bool converged;
    bool finished; /* converged with useful scores, or as near to it as the method can get */
} nw_answer;

typedef struct nw_search nw_search;

/* An algorithm's state is a struct of `size` bytes that begins with an nw_search. */
typedef struct {
    size_t size;
    /* Gets the state zeroed but for the nw_search. Sets its scale and slack. */
    nw_status (*start)(nw_search *search);
    /* Does at most about one pass over the graph, and adds what it read to `work`. */
    nw_status (*step)(nw_search *search);
    /* Optional. Runs after any start, one that failed too, and before the arena is cleared. */
    void (*release)(nw_search *search);
    /* Optional, for a pair: the node's voltage while a unit of current runs from source to target.
     */
    double (*potential)(const nw_search *search, nw_node node);
} nw_algorithm;

struct nw_search {
    nw_task task; /* its progress is that of any preparation before the rounds, else 0 */
    const nw_algorithm *algorithm;
    unsigned variant; /* from the table of measures, for an algorithm that serves several */
    /* `start` may name an algorithm that suits the question better, to be started instead. */
    const nw_algorithm *substitute;
    nw_graph *graph;
    nw_arena arena;       /* for all that it and its algorithm borrow or allocate */
    nw_question question; /* with its own copy of each array */

    nw_scale scale;
    /*
     * An offered bound x may be off by slack * |x| + absolute_slack (Lemma 2.1). Its sign may not:
     * a lower bound above 0 proves a closeness above 0, and a ranking takes an upper bound of 0
     * as exact. The algorithm may change either before it offers a round's bounds.
     */
    double slack;
    double absolute_slack;
    nw_region region;
    nw_status status; /* a failure deep within a step, which ends the search after that step */
    uint64_t work;    /* arcs read, repeats included */

    /* Kept by ranking.h. */
    nw_best ranking;
    nw_entries previous;   /* the last round's list, in closeness and ordered by node */
    bool all_are_positive; /* every listed node is proved to have a closeness above 0 */
    size_t filter_count;   /* the nodes outside the query that `allowed` admits, or SIZE_MAX */
    double floor;          /* the closeness that `within` asks for, else 0 */

    nw_answer answer;
};

/* A row of the table in measures/measures.c. */
typedef struct {
    const char *measure;
    const char *method;
    const nw_algorithm *algorithm;
    unsigned variant;
} nw_method;

NW_EXPORT nw_status nw_search_start(nw_graph *graph, const nw_method *method,
                                    const nw_question *question, nw_search **started);

/* The algorithm's `potential`, or NaN unless the search is a pair's and finds a current. */
NW_EXPORT double nw_search_potential(const nw_search *search, nw_node node);

#endif
