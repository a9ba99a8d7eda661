"""The highest Katz scores of some nodes of high and of low degree, to full precision."""

import numpy as np
from edge_list import serve
from katz_system import katz_system, solve


def leaders(request, ids, adjacency, node):
    first_step = request["alpha"] * adjacency[node].toarray().ravel()
    scores = solve(katz_system(adjacency, request["alpha"]), first_step, 1e-11)
    for _ in range(10):  # Steps of the series restore the digits of the smallest scores.
        scores = first_step + request["alpha"] * (adjacency @ scores)
    scores[node] = 0
    best = np.argsort(-scores)[: request["listed"]]
    return {"node": ids[node], "scores": [[ids[i], scores[i]] for i in best if scores[i] > 0]}


def find_truths(request, ids, adjacency):
    by_degree = np.argsort(adjacency.getnnz(axis=1), kind="stable")
    groups = {"high": by_degree[-1 - len(ids) // 1000 :], "low": by_degree[: len(ids) // 2]}
    random = np.random.default_rng(request["seed"])
    return {
        name: [
            leaders(request, ids, adjacency, node)
            for node in random.permutation(group)[: request["count"]]
        ]
        for name, group in groups.items()
    }


serve(find_truths)
