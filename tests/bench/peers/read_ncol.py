"""igraph's reader of named edges, on a plain copy of the graph, as it takes no comments or gzip."""

import tempfile
import time

import igraph
from edge_list import read_rows, serve


def read(request, _ids, _adjacency):
    rows = read_rows(request["path"])
    if request["header"]:
        next(rows)
    milliseconds = []
    with tempfile.NamedTemporaryFile("w") as plain:
        for row in rows:
            print(*(field.replace(" ", "_") for field in row[: 2 + request["weighted"]]), file=plain)
        plain.flush()
        for _ in range(request["runs"]):
            started = time.perf_counter()
            igraph.Graph.Read_Ncol(plain.name, directed=request["directed"])
            milliseconds.append(1000 * (time.perf_counter() - started))
    return {"version": igraph.__version__, "milliseconds": milliseconds}


serve(read)
