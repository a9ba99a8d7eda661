/*
 * Every long job is a task: a struct that begins with an nw_task. Its own `nw_..._start` makes it,
 * and leaves nothing to free if it fails. Advance it until it has finished, read its members, and
 * free it. Its graph must not change until then.
 */
#ifndef NW_TASK_H
#define NW_TASK_H

#include "base/alloc.h"
#include "base/status.h"

#include <stdbool.h>
#include <stdint.h>

/* Each function gets the whole struct. */
typedef struct {
    size_t size;
    nw_status (*advance)(void *task, uint64_t budget);
    void (*release)(void *task); /* frees what it owns, after a failed start too; may be NULL */
} nw_task_kind;

typedef struct {
    nw_task_kind kind;
    const nw_allocator *allocator;
    double progress; /* from 0 to 1, as far as the task can tell */
    bool finished;
} nw_task;

/* For a start function: a struct that is all zeros but for its nw_task, or NULL. */
void *nw_task_new(const nw_allocator *allocator, nw_task_kind kind);

/* For its end: puts the task in the pointer at `started` if the status is NW_OK, else frees it. */
nw_status nw_task_hand_over(void *task, nw_status status, void *started);

/* Reads about `budget` arcs, or takes one step that cannot be cut. After a failure, only free it.
 */
NW_EXPORT nw_status nw_task_advance(nw_task *task, uint64_t budget);

/* Takes the whole struct, or NULL. */
NW_EXPORT void nw_task_free(void *task);

#endif
