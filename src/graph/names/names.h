/*
 * Node ids, which are text, and the numbers that stand for them. Four flat arrays that can grow.
 * Most large files name their nodes 0, 1, 2 ..., so such ids index a table and are never hashed.
 */
#ifndef NW_NAMES_H
#define NW_NAMES_H

#include "base/array.h"
#include "base/text.h"
#include "graph/graph.h"

typedef struct {
    uint32_t hash;
    nw_node node; /* NW_NO_NODE in an empty slot */
} nw_name_slot;

/* Empty when all but the allocator is zero. */
typedef struct {
    const nw_allocator *allocator;
    NW_ARRAY(char) text;          /* every id in node order, each ended by NUL */
    NW_ARRAY(uint32_t) starts;    /* where each node's id begins; the count is the node count */
    NW_ARRAY(nw_node) by_integer; /* the node whose id is this integer, or NW_NO_NODE */
    NW_ARRAY(nw_name_slot) slots; /* all other ids, by linear probing; the count is of full slots */
} nw_names;

NW_EXPORT nw_text nw_name_of(const nw_names *names, nw_node node);

/* NW_NO_NODE if no node has this id. */
NW_EXPORT nw_node nw_names_find(const nw_names *names, nw_text id);

/* Finds the id, or gives it the next number. NW_BAD_INPUT if it is empty or holds a NUL. */
nw_status nw_names_add(nw_names *names, nw_text id, nw_node *node);

/* As nw_names_add, for `count` ids that are each ended by NUL. */
NW_EXPORT nw_status nw_names_add_all(nw_names *names, const char *ids, size_t count,
                                     nw_node *nodes);

/* As nw_names_add, for the id that spells this value in nine digits or fewer. */
nw_status nw_names_add_integer(nw_names *names, uint32_t value, nw_node *node);

/* A short cut: the node whose id is `value` in plain decimal, or NW_NO_NODE if it cannot tell. */
static inline nw_node nw_names_peek(const nw_names *names, uint32_t value) {
    return value < names->by_integer.count ? names->by_integer.items[value] : NW_NO_NODE;
}

enum { NW_NAME_BATCH = 128 };

/*
 * Finds most known ids of a batch faster than one by one, since their reads from memory overlap.
 * The rest get NW_NO_NODE, whether they are new or not. No id may be empty.
 */
void nw_names_peek_all(const nw_names *names, const nw_text *ids, size_t count, nw_node *nodes);

/* Node v becomes node numbers[v]. On failure nothing has changed. */
nw_status nw_names_renumber(nw_names *names, const nw_node *numbers);

/* Forgets every node from number `count` on. */
NW_EXPORT void nw_names_truncate(nw_names *names, size_t count);

NW_EXPORT void nw_names_free(nw_names *names);

#endif
