#include "laplacian/estimate/embedding.h"

#include "graph/memo.h"

typedef struct {
    nw_embedding *newest;
} embeddings;

/* Frees those not in use, beyond the newest that fit in `room`. Larger ones than `largest` stay. */
static void trim(embeddings *all, double room, double largest) {
    for (nw_embedding **link = &all->newest; *link != NULL;) {
        nw_embedding *embedding = *link;
        const double bytes = (double)embedding->bytes;
        if (embedding->users == 0 && bytes > room && bytes <= largest) {
            *link = embedding->next;
            nw_free(&nw_memo_arena(all)->allocator, embedding);
        } else {
            room -= bytes;
            link = &embedding->next;
        }
    }
}

static const nw_memo_kind embeddings_kind = {sizeof(embeddings), NULL};

void *nw_embedding_acquire(nw_graph *graph, const nw_component *component, nw_embedding_kind kind,
                           uint64_t key, double bytes) {
    embeddings *all = nw_memo(graph, &embeddings_kind);
    if (all == NULL || bytes >= INT32_MAX) {
        return NULL;
    }
    for (nw_embedding *found = all->newest; found != NULL; found = found->next) {
        if (found->component == component->number && found->kind == kind && found->key == key) {
            found->users++;
            return found;
        }
    }
    /* A small one does not push out a far larger one, which would be slow to build again. */
    trim(all, NW_EMBEDDING_BYTES - bytes, 16 * bytes);
    nw_embedding *made = nw_arena_alloc(nw_memo_arena(all), 1, (size_t)bytes);
    if (made != NULL) {
        *made = (nw_embedding){all->newest, kind, key, (size_t)bytes, component->number, 1};
        all->newest = made;
    }
    return made;
}
