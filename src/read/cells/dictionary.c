#include "read/cells/dictionary.h"

static bool is_quote(char byte) {
    return byte == '\'' || byte == '"';
}

/* The first `mark` that is outside all quotes and brackets, or else `end`. */
static const char *find_outside(const char *at, const char *end, char mark) {
    int depth = 0;
    char quote = '\0';
    for (; at < end && (*at != mark || depth > 0 || quote != '\0'); at++) {
        if (quote != '\0') {
            quote = (char)(*at == quote ? '\0' : quote);
            at += *at == '\\' && at + 1 < end;
        } else if (is_quote(*at)) {
            quote = *at;
        } else {
            depth += (*at == '{' || *at == '[' || *at == '(');
            depth -= (*at == '}' || *at == ']' || *at == ')');
        }
    }
    return at;
}

static nw_text unwrapped(const char *at, const char *end) {
    while (at < end && *at == ' ') {
        at++;
    }
    while (at < end && end[-1] == ' ') {
        end--;
    }
    if (end - at > 3 && memcmp(at, "np.", 3) == 0 && end[-1] == ')') {
        const char *bracket = memchr(at, '(', (size_t)(end - at));
        at = bracket != NULL ? bracket + 1 : at;
        end -= bracket != NULL;
    }
    const bool quoted = end - at >= 2 && is_quote(*at) && end[-1] == *at;
    return (nw_text){at + quoted, (size_t)(end - at) - (quoted ? 2 : 0)};
}

nw_text nw_dictionary_value(nw_text dictionary, nw_text key) {
    const char *end = dictionary.bytes + dictionary.length - 1;
    for (const char *at = dictionary.bytes + 1; at < end;) {
        const char *comma = find_outside(at, end, ',');
        const char *colon = find_outside(at, comma, ':');
        if (colon < comma && nw_text_equal(unwrapped(at, colon), key)) {
            return unwrapped(colon + 1, comma);
        }
        at = comma + 1;
    }
    return (nw_text){0};
}
