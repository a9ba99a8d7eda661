"""Times Katz columns by SciPy's conjugate gradients, to a relative residual of 1e-6."""

import inspect
import time

import numpy as np
import scipy
from edge_list import serve
from scipy import sparse
from scipy.sparse.linalg import cg

TOLERANCE = {"rtol" if "rtol" in inspect.signature(cg).parameters else "tol": 1e-6, "atol": 0}


def time_columns(request, ids, adjacency):
    system = (sparse.identity(len(ids)) - request["alpha"] * adjacency).tocsr()
    milliseconds = []
    for query in request["queries"]:
        start = np.zeros(len(ids))
        start[ids.index(query)] = 1
        started = time.perf_counter()
        _, failure = cg(system, start, **TOLERANCE)
        milliseconds.append(1000 * (time.perf_counter() - started))
        assert not failure
    return {"milliseconds": milliseconds, "version": scipy.__version__}


serve(time_columns)
