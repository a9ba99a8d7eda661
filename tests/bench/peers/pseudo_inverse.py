"""The true top 10s of random queries, from every entry of L⁺ by a direct factorisation."""

import numpy as np
from edge_list import serve
from scipy.sparse import csgraph, linalg


def true_lists(request, ids, adjacency):
    _, labels = csgraph.connected_components(adjacency, directed=False)
    giant = np.flatnonzero(labels == np.bincount(labels).argmax())
    inner = adjacency[giant][:, giant]
    strength = np.asarray(inner.sum(axis=1)).ravel()
    grounded = linalg.splu(csgraph.laplacian(inner).tocsc()[1:, 1:], permc_spec="MMD_AT_PLUS_A")

    def column(node):
        load = (np.arange(len(giant)) == node) - 1 / len(giant)
        voltages = np.concatenate([[0], grounded.solve(load[1:])])
        return voltages - voltages.mean()

    diagonal = np.array([column(node)[node] for node in range(len(giant))])
    queries = []
    for query in np.random.default_rng(request["seed"]).permutation(len(giant))[: request["count"]]:
        entries = column(query)
        closeness = {
            "commute": 2 * entries - diagonal - diagonal[query],
            "cosine": entries / np.sqrt(diagonal * diagonal[query]),
            "diffusion": (strength + strength[query]) * entries,
        }
        lists = {}
        for measure, values in closeness.items():
            values[query] = -np.inf
            tenth = np.sort(values)[-10]
            lists[measure] = [ids[node] for node in giant[values >= tenth - 1e-9 * abs(tenth)]]
        queries.append({"node": ids[giant[query]], "lists": lists})
    return {"queries": queries}


serve(true_lists)
