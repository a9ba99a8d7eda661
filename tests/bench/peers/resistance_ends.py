"""Nodes of the largest component, drawn from its `among` best and worst connected."""

import numpy as np
from edge_list import serve
from scipy.sparse import csgraph


def draw(request, ids, adjacency):
    _, labels = csgraph.connected_components(adjacency, directed=False)
    random = np.random.default_rng(request["seed"])
    giant = random.permutation(np.flatnonzero(labels == np.bincount(labels).argmax()))
    by_degree = giant[np.argsort(np.diff(adjacency.indptr)[giant], kind="stable")]
    ends = {"low": by_degree[: request["among"]], "high": by_degree[-request["among"] :]}
    return {
        name: [ids[node] for node in random.permutation(nodes)[: request["count"]]]
        for name, nodes in ends.items()
    }


serve(draw)
