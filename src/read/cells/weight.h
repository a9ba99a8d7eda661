/* Weights as files write them. */
#ifndef NW_WEIGHT_H
#define NW_WEIGHT_H

#include "graph/graph.h"
#include "read/rows.h"

NW_EXPORT nw_fault nw_weight_check(double weight);

/* Reads a number such as 12, +.5 or 1.5E-3, whatever the locale. False if it is none. */
bool nw_decimal_parse(nw_text text, char decimal_mark, double *value);

/*
 * Also reads thousands that spaces, apostrophes or the other mark set apart. One such mark alone,
 * as in 1,200, might be a decimal one, and is refused unless `has_thousands`.
 */
bool nw_number_parse(nw_text text, char decimal_mark, bool has_thousands, double *value);

#endif
