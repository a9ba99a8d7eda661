"""Times the resistance of pairs by conjugate gradients with Jacobi's preconditioner."""

import inspect
import time

import numpy as np
import scipy
from edge_list import serve
from scipy import sparse
from scipy.sparse import csgraph, linalg

# SciPy 1.12 renamed the relative tolerance.
TOLERANCE = "rtol" if "rtol" in inspect.signature(linalg.cg).parameters else "tol"


def time_pairs(request, ids, adjacency):
    laplacian = csgraph.laplacian(adjacency).tocsr()
    degrees = laplacian.diagonal()
    jacobi = sparse.diags(1 / (degrees + (degrees == 0)))
    _, labels = csgraph.connected_components(adjacency, directed=False)
    giant = np.flatnonzero(labels == np.bincount(labels).argmax())
    random = np.random.default_rng(request["seed"])
    count = min(request["pairs"], len(giant) // 2)
    pairs = random.choice(giant, size=(count, 2), replace=False)

    milliseconds, scores = [], []
    for first, second in pairs[: request["timed"]]:
        started = time.perf_counter()
        load = np.zeros(len(ids))
        load[[first, second]] = 1, -1
        voltages, _ = linalg.cg(laplacian, load, M=jacobi, atol=0, **{TOLERANCE: 1e-4})
        scores.append(voltages[first] - voltages[second])
        milliseconds.append(1000 * (time.perf_counter() - started))
    return {
        "pairs": [[ids[first], ids[second]] for first, second in pairs],
        "scores": scores,
        "milliseconds": milliseconds,
        "version": scipy.__version__,
    }


serve(time_pairs)
