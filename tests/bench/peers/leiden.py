"""igraph's Leiden for modularity, with its default of two iterations. Building the graph is untimed."""

import random
import time

import igraph
import numpy as np
from edge_list import serve
from scipy import sparse


def find_groups(request, ids, adjacency):
    edges = (adjacency if request["directed"] else sparse.triu(adjacency)).tocoo()
    graph = igraph.Graph(len(ids), np.column_stack([edges.row, edges.col]).tolist())
    weights = edges.data.tolist() if request["weighted"] else None
    random.seed(request["seed"])
    started = time.perf_counter()
    groups = graph.community_leiden(objective_function="modularity", weights=weights)
    milliseconds = 1000 * (time.perf_counter() - started)
    return {
        "version": igraph.__version__,
        "milliseconds": milliseconds,
        "groups": len(groups),
        "modularity": graph.modularity(groups.membership, weights),
    }


serve(find_groups)
