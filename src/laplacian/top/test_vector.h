/*
 * Any voltages y bound L⁺(j,j) from below, by Dirichlet's principle (Lemma 6.3). A local test
 * vector is 1 at j, between 0 and 1 near it, and 0 at the query and everywhere else. Its bound adds
 * to the one from the query's column (Lemma 6.10).
 */
#ifndef NW_TEST_VECTOR_H
#define NW_TEST_VECTOR_H

#include "laplacian/circuit.h"

/* From the sum of y and a bound on yᵀLy, neither of which has more than so many roundings. */
double nw_test_vector_bound(const nw_circuit *circuit, double total, double energy,
                            double roundings);

/* From a test vector on the node and its neighbours. O(degree). */
double nw_star_bound(const nw_circuit *circuit, nw_node node);

#endif
