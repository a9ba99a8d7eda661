/* The attributes of an edge as NetworkX writes them: {'weight': 2, 'colour': 'red'}. */
#ifndef NW_DICTIONARY_H
#define NW_DICTIONARY_H

#include "base/text.h"

static inline bool nw_is_dictionary(nw_text text) {
    return text.length >= 2 && text.bytes[0] == '{' && text.bytes[text.length - 1] == '}';
}

/* The value of a key, without its quotes or NumPy's wrapper. Empty if the key is not there. */
nw_text nw_dictionary_value(nw_text dictionary, nw_text key);

#endif
