#include "walk/first_passage.h"

#include "base/numbers.h"

#include <assert.h>

void nw_first_passage_begin(nw_first_passage *passage, nw_propagation *propagation, nw_node node,
                            bool is_from_query) {
    *passage = (nw_first_passage){
        .propagation = propagation, .node = node, .is_from_query = is_from_query};
    if (is_from_query) {
        nw_propagation_toward(propagation, node);
    } else {
        nw_propagation_from_query(propagation, NW_BACKWARD);
    }
}

/* The chance of a first hit at the next step. */
static double advance(const nw_first_passage *passage) {
    nw_propagation *propagation = passage->propagation;
    nw_propagation_move(propagation);
    nw_slot start = 0;
    if (passage->is_from_query) {
        nw_propagation_merge_query(propagation);
        nw_propagation_absorb(propagation, passage->node);
    } else {
        nw_propagation_absorb_query(propagation);
        start = nw_slot_of(&propagation->slots, passage->node);
    }
    const double chance = nw_propagation_per_degree(propagation, start);
    nw_propagation_prune(propagation, 0);
    return chance;
}

/* Lemma 3.11: the term's own error, and one rounding of the new sum. */
static void add(nw_running_sum *sum, double term, double relative_error) {
    sum->value += term;
    sum->error += term * relative_error + sum->value * NW_UNIT_ROUNDOFF;
}

nw_bounds nw_first_passage_step(nw_first_passage *passage) {
    const nw_propagation *propagation = passage->propagation;
    const nw_walk *walk = propagation->walk;
    const double chance = advance(passage);
    const uint32_t step = propagation->step;
    const double relative_error = nw_walk_rounding(walk, propagation->slots.widest_row, step);
    add(&passage->chance, chance, relative_error);
    add(&passage->closeness, chance * walk->reward[step], relative_error);
    assert(passage->chance.value <= 1 + 2 * passage->chance.error);

    const bool has_ended = nw_propagation_has_ended(propagation, walk->steps);
    const double not_arrived = nw_max(1 - passage->chance.value, 0);
    const double later =
        has_ended ? 0 : (not_arrived + passage->chance.error) * walk->reward[step + 1];
    passage->is_done = has_ended || not_arrived <= passage->chance.error;

    const double rounded_up = 1 + nw_rounding_error(3.0 * step + 16);
    const double seen = passage->closeness.value;
    const double error = passage->closeness.error;
    const nw_bounds bounds = {nw_max(seen - error * rounded_up, 0), seen,
                              seen + (error + later) * rounded_up};
    return nw_bounds_widen(bounds, NW_UNIT_ROUNDOFF);
}
