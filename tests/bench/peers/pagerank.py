"""Times igraph's personalized PageRank."""

import time

import igraph
import numpy as np
from edge_list import serve
from scipy import sparse


def time_queries(request, ids, adjacency):
    edges = (adjacency if request["directed"] else sparse.triu(adjacency)).tocoo()
    ends = np.column_stack([edges.row, edges.col]).tolist()
    graph = igraph.Graph(n=len(ids), edges=ends, directed=request["directed"])
    weights = edges.data.tolist() if request["weighted"] else None
    milliseconds = []
    for node in map(ids.index, request["queries"]):
        started = time.perf_counter()
        graph.personalized_pagerank(
            damping=1 - request["restart"], reset_vertices=node, weights=weights
        )
        milliseconds.append(1000 * (time.perf_counter() - started))
    return {"milliseconds": milliseconds, "version": igraph.__version__}


serve(time_queries)
