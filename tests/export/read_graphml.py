"""Prints, as JSON, what NetworkX and igraph make of each GraphML file that is named."""
import json
import sys

import igraph
import networkx


def by_networkx(path):
    graph = networkx.read_graphml(path)
    return {
        "directed": graph.is_directed(),
        "ids": list(graph.nodes),
        "nodes": [data for _, data in graph.nodes(data=True)],
        "edges": [[graph.nodes[a]["name"], graph.nodes[b]["name"], w] for a, b, w in graph.edges(data="weight")],
    }


def by_igraph(path):
    graph = igraph.Graph.Read_GraphML(path)
    names = graph.vs["name"]
    return {
        "directed": graph.is_directed(),
        "nodes": [{k: v for k, v in node.attributes().items() if v == v} for node in graph.vs],
        "edges": [[names[edge.source], names[edge.target], edge["weight"]] for edge in graph.es],
    }


print(json.dumps([[by_networkx(path), by_igraph(path)] for path in sys.argv[1:]]))
