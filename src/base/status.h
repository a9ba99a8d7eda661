/* How every fallible call of the core ends. */
#ifndef NW_STATUS_H
#define NW_STATUS_H

typedef enum {
    NW_OK,
    NW_OUT_OF_MEMORY,
    NW_TOO_LARGE,    /* more nodes or arcs than the core can number */
    NW_BAD_INPUT,    /* the reader holds the cause and the line */
    NW_BAD_QUESTION, /* no such measure or method, or an option out of range */
    NW_DIVERGES      /* alpha is too large: the answer holds the limit */
} nw_status;

/* Hands a failure to the caller. Only for use where nothing is left to release. */
#define NW_TRY(call)                                                                               \
    do {                                                                                           \
        const nw_status nw_tried = (call);                                                         \
        if (nw_tried != NW_OK) {                                                                   \
            return nw_tried;                                                                       \
        }                                                                                          \
    } while (0)

#endif
