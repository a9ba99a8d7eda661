/*
 * The push of Esfandiar and others, "Fast Katz and Commuters", section 4. It keeps
 * (Lemma 5.3)
 *
 *     y = D^-1 settled + A^-1 residual,
 *
 * and settles each node whose residual reaches a threshold times A v. A queue stands in for
 * the paper's heap. Nothing is ever subtracted, so the smallest scores keep all their digits.
 * Backward, it does the same for the transpose of A.
 */
#ifndef NW_RESIDUAL_PUSH_H
#define NW_RESIDUAL_PUSH_H

#include "katz/system/certificate.h"
#include "search/search.h"

/* All that a round asks about a node, in one read. */
typedef struct {
    double residual;
    double divisor; /* A v; but 0 until touched and infinite while queued, so one test serves all */
    double settled;
    double nv; /* the certificate's N v */
} nw_cell;

typedef struct {
    nw_search *search;
    const nw_certificate *certificate;
    nw_direction direction;
    double threshold;   /* positive */
    uint64_t work;      /* arcs and nodes */
    uint64_t roundings; /* the most that any one term has passed through (Lemma 5.4) */

    nw_cell *cells; /* by node */

    nw_node *touched;
    uint32_t touched_count;
    nw_node *queue; /* a ring */
    uint32_t head;
    uint32_t queued;
} nw_push;

/* Free it after a failure too. */
nw_status nw_push_init(nw_push *push, nw_search *search, const nw_certificate *certificate,
                       nw_direction direction);

/* Adds to the node's residual. */
void nw_push_add(nw_push *push, nw_node node, double amount);

/* Adds (f / D) * weight * amount to the residual at the far end of each of the node's arcs. */
void nw_push_propagate(nw_push *push, nw_node node, double amount);

/* Queues the nodes that reach a lower threshold. O(touched). */
void nw_push_lower(nw_push *push, double threshold);

/* Settles nodes until the queue is empty or about `budget` arcs are read. */
void nw_push_run(nw_push *push, uint64_t budget);

/* theta: the highest residual / A v. O(touched). */
double nw_push_theta(const nw_push *push);

/* Whether no arc leads out of the touched nodes, as far as it has seen. O(touched) at most. */
bool nw_push_is_closed(const nw_push *push);

/* Touches and opens all that can be reached. O(their arcs). */
void nw_push_close(nw_push *push);

/* Accepts one that is all zeros, and leaves it so. O(touched). */
void nw_push_free(nw_push *push);

#endif
