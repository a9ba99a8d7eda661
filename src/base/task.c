#include "base/task.h"

#include <string.h>

void *nw_task_new(const nw_allocator *allocator, nw_task_kind kind) {
    nw_task *task = nw_alloc_zeroed(allocator, 1, kind.size);
    if (task != NULL) {
        *task = (nw_task){.kind = kind, .allocator = allocator};
    }
    return task;
}

nw_status nw_task_hand_over(void *task, nw_status status, void *started) {
    if (status == NW_OK) {
        memcpy(started, &task, sizeof task);
    } else {
        nw_task_free(task);
    }
    return status;
}

nw_status nw_task_advance(nw_task *task, uint64_t budget) {
    NW_TRY(task->finished ? NW_OK : task->kind.advance(task, budget));
    if (task->finished) {
        task->progress = 1;
    }
    return NW_OK;
}

void nw_task_free(void *task) {
    const nw_task *head = task;
    if (head != NULL) {
        if (head->kind.release != NULL) {
            head->kind.release(task);
        }
        nw_free(head->allocator, task);
    }
}
