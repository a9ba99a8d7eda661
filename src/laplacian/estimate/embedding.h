/*
 * An embedding gives each node of a component coordinates. It takes many solves, so the graph keeps
 * it, whole or half built, and searches share it. Those not in use give way when room is short.
 */
#ifndef NW_EMBEDDING_H
#define NW_EMBEDDING_H

#include "linear/forest.h"

/* What a graph keeps in all, unless a single embedding needs more. */
enum { NW_EMBEDDING_BYTES = 128 << 20 };

typedef enum { NW_PROJECTION, NW_EIGENVECTORS } nw_embedding_kind;

/* The head of one block of memory, whose rest is its owner's. */
typedef struct nw_embedding {
    struct nw_embedding *next;
    nw_embedding_kind kind;
    uint64_t key;
    size_t bytes;
    uint32_t component;
    uint32_t users;
} nw_embedding;

/* Finds the embedding, or makes one of `bytes` that is zeros but for its head. NULL without room.
 */
void *nw_embedding_acquire(nw_graph *graph, const nw_component *component, nw_embedding_kind kind,
                           uint64_t key, double bytes);

/* Accepts NULL. */
static inline void nw_embedding_release(void *embedding) {
    if (embedding != NULL) {
        ((nw_embedding *)embedding)->users--;
    }
}

#endif
