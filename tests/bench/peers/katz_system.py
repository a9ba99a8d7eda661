"""I - alpha W, and SciPy's conjugate gradients on it."""

import inspect

from scipy import sparse
from scipy.sparse.linalg import cg

RELATIVE = "rtol" if "rtol" in inspect.signature(cg).parameters else "tol"


def katz_system(adjacency, alpha):
    return (sparse.identity(adjacency.shape[0]) - alpha * adjacency).tocsr()


def solve(system, right, tolerance):
    solution, failure = cg(system, right, atol=0, **{RELATIVE: tolerance})
    assert not failure
    return solution
