/*
 * The push of Esfandiar and others, "Fast Katz and Commuters", section 4. It keeps
 *
 *     y = D^-1 settled + A^-1 residual    (Lemma 5.3),
 *
 * and settles each node whose residual is above a threshold times A v. Nothing is ever subtracted,
 * so the smallest scores keep all their digits. Backward, it does the same for the transpose of A.
 *
 * Nodes get slots in the order in which they are touched, so that the state stays in the cache.
 * Passes over the slots stand in for the paper's heap: following an arc then needs no test.
 */
#ifndef NW_RESIDUAL_PUSH_H
#define NW_RESIDUAL_PUSH_H

#include "pagerank_katz/system/certificate.h"
#include "search/search.h"

/* What a pass reads of every slot. */
typedef struct {
    double residual;
    double divisor; /* A v */
} nw_push_cell;

typedef struct {
    double settled;
    double nv; /* the certificate's N v */
    double diagonal;
    nw_node node;
    bool is_open; /* the far ends of its arcs have slots */
} nw_push_record;

typedef struct {
    nw_search *search;
    const nw_certificate *certificate;
    nw_direction direction;
    double threshold;   /* positive */
    uint64_t work;      /* arcs and nodes */
    uint64_t roundings; /* the most that any one term has passed through (Lemma 5.4) */

    uint32_t *slot_of; /* by node. Slot 0 is all zeros, and stands for every node not touched */
    nw_push_cell *cells;
    nw_push_record *records;
    uint32_t end; /* one past the last slot */

    bool is_due;      /* some residual may be above the threshold */
    uint32_t next;    /* the slot that the pass has come to */
    bool has_settled; /* any node in this pass */
} nw_push;

/* The certificate is for the way forward. Backward, any positive divisor will do. */
static inline double nw_push_divisor(const nw_certificate *certificate, nw_direction direction,
                                     nw_node node) {
    return direction == NW_FORWARD || nw_system_is_symmetric(&certificate->system)
               ? nw_certificate_av(certificate, node)
               : nw_system_diagonal(&certificate->system, node);
}

/* What a push at the node adds to `roundings` (Lemma 5.4). */
static inline uint64_t nw_push_roundings(const nw_system *system, nw_direction direction,
                                         nw_node node) {
    return 5ULL + nw_system_row(system, direction, node).count +
           nw_system_diagonal_roundings(system, node);
}

/* Free it after a failure too. */
nw_status nw_push_init(nw_push *push, nw_search *search, const nw_certificate *certificate,
                       nw_direction direction);

/* Fills the slots from `first` on, which hold only their nodes. */
void nw_push_fill_slots(nw_push *push, uint32_t first);

/* Adds to the node's residual. */
void nw_push_add(nw_push *push, nw_node node, double amount);

/* Adds (f / D) * weight * amount to the residual at the far end of each of the node's arcs. */
void nw_push_propagate(nw_push *push, nw_node node, double amount);

void nw_push_lower(nw_push *push, double threshold);

/* Settles nodes until none is due or about `budget` arcs are read. */
void nw_push_run(nw_push *push, uint64_t budget);

/* theta: the highest residual / A v. O(slots). */
double nw_push_theta(const nw_push *push);

/* Whether no arc leads out of the touched nodes, as far as it has seen. O(slots) at most. */
bool nw_push_is_closed(const nw_push *push);

/* Touches and opens all that can be reached. O(their arcs). */
void nw_push_close(nw_push *push);

/* Accepts one that is all zeros. O(slots). */
void nw_push_free(nw_push *push);

#endif
