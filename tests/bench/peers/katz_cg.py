"""Times Katz columns by SciPy's conjugate gradients, to a relative residual of 1e-6."""

import time

import numpy as np
import scipy
from edge_list import serve
from katz_system import katz_system, solve


def time_columns(request, ids, adjacency):
    system = katz_system(adjacency, request["alpha"])
    milliseconds = []
    for query in request["queries"]:
        start = np.zeros(len(ids))
        start[ids.index(query)] = 1
        started = time.perf_counter()
        solve(system, start, 1e-6)
        milliseconds.append(1000 * (time.perf_counter() - started))
    return {"milliseconds": milliseconds, "version": scipy.__version__}


serve(time_columns)
