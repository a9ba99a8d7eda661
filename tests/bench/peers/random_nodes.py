"""Distinct node ids, drawn uniformly from all nodes or from the `among` best connected."""

import random

import numpy as np
from edge_list import serve


def draw(request, ids, adjacency):
    if "among" in request:
        by_degree = np.argsort(-np.diff(adjacency.indptr), kind="stable")
        ids = [ids[node] for node in by_degree[: request["among"]]]
    return {"ids": random.Random(request["seed"]).sample(ids, min(request["count"], len(ids)))}


serve(draw)
