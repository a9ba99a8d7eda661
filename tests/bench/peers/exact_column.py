"""Times exact columns of truncated hitting times: h = 1 + P h with h[target] = 0, once a step."""

import time

import numpy as np
import scipy
from edge_list import serve
from scipy import sparse


def time_columns(request, ids, adjacency):
    strength = np.asarray(adjacency.sum(axis=1)).ravel()
    dead_ends = strength == 0
    staying = sparse.diags(1.0 * dead_ends)
    transition = (sparse.diags(1 / (strength + dead_ends)) @ (adjacency + staying)).tocsr()
    transition.sort_indices()

    milliseconds = []
    random = np.random.default_rng(request["seed"])
    for target in random.integers(len(ids), size=request["columns"]):
        started = time.perf_counter()
        steps = np.zeros(len(ids))
        for _ in range(request["horizon"]):
            steps = transition @ steps
            steps += 1
            steps[target] = 0
        milliseconds.append(1000 * (time.perf_counter() - started))
    return {"milliseconds": milliseconds, "version": scipy.__version__}


serve(time_columns)
