#include "linear/radau.h"

#include "base/numbers.h"

nw_radau nw_radau_start(double below, double above) {
    return (nw_radau){
        .below = below, .above = above, .residual = 1, .pivot_below = below, .pivot_above = above};
}

/*
 * Lemma 5.1: next pivot = node + carry * old / (pivot - old), for either node.
 *
 * The paper keeps the pivots of the shifted matrices. Keeping their distance from the plain pivot
 * gives the same rules without subtracting near equals. Where rounding puts a pivot on the wrong
 * side, the rule falls back on residual / node, which always holds.
 */
void nw_radau_add(nw_radau *radau, double omega, double gamma) {
    const double pivot = nw_max(omega - radau->carry, radau->below);
    radau->carry = gamma * gamma / pivot;
    radau->gauss += radau->residual / pivot;
    radau->residual *= radau->carry / pivot;

    const double low = radau->pivot_below;
    const double high = radau->pivot_above;
    const double next_low = radau->below + (pivot > low ? radau->carry * low / (pivot - low) : 0);
    const double next_high =
        radau->above - (pivot < high ? radau->carry * high / (high - pivot) : 0);
    const int is_ordered = next_low <= next_high;
    radau->pivot_below = is_ordered ? next_low : radau->below;
    radau->pivot_above = is_ordered ? next_high : radau->above;
}
