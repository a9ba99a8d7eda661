/* Which algorithm answers each measure by each method. wasm/contract/ has the same names. */
#ifndef NW_MEASURES_H
#define NW_MEASURES_H

#include "search/search.h"

/* NULL when the measure has no such method. */
NW_EXPORT const nw_method *nw_method_find(const char *measure, const char *method);

/* NULL past the end of the table. */
const nw_method *nw_method_at(size_t index);

#endif
