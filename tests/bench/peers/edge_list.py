"""What the peers share: the request on stdin, its graph as a sparse matrix, the reply on stdout."""

import csv
import gzip
import hashlib
import json
import sys
from array import array
from pathlib import Path

import numpy as np
from scipy import sparse


def read_rows(path):
    with open(path, "rb") as file:
        opener = gzip.open if file.read(2) == b"\x1f\x8b" else open
    with opener(path, "rt", encoding="utf-8-sig", errors="replace") as file:
        for line in file:
            line = line.strip()
            if not line or line[0] in "#%":
                continue
            if "\t" in line:
                yield line.split("\t")
            else:
                yield next(csv.reader([line])) if "," in line else line.split()


def parse(request):
    numbers, ends, weights = {}, array("i"), array("d")
    rows = read_rows(request["path"])
    header = [name.strip().lower() for name in next(rows)] if request["header"] else []
    weight_column = header.index("weight") if "weight" in header else 2
    for row in rows:
        ends.extend(numbers.setdefault(name.strip(), len(numbers)) for name in row[:2])
        weights.append(float(row[weight_column]) if request["weighted"] else 1.0)

    adjacency = sparse.csr_matrix((weights, (ends[0::2], ends[1::2])), shape=(len(numbers),) * 2)
    if not request["directed"]:
        adjacency = adjacency + adjacency.T - sparse.diags(adjacency.diagonal())
    if not request["weighted"]:
        adjacency.data[:] = 1
    return list(numbers), adjacency


def load(request):
    """The node ids and the adjacency matrix. Parsing is slow, so its result is kept on disk."""
    reading = [request[key] for key in ("path", "directed", "weighted", "header")]
    changed = [Path(path).stat().st_mtime_ns for path in (request["path"], __file__)]
    key = hashlib.sha256(repr(reading + changed).encode()).hexdigest()[:16]
    matrix_file, ids_file = (Path(request["cache"], key + end) for end in (".npz", ".json"))
    if not ids_file.exists():
        ids, adjacency = parse(request)
        matrix_file.parent.mkdir(parents=True, exist_ok=True)
        sparse.save_npz(matrix_file, adjacency, compressed=False)
        ids_file.write_text(json.dumps(ids))
    return json.loads(ids_file.read_text()), sparse.load_npz(matrix_file)


def serve(job):
    """Prints job(request, ids, adjacency), with the graph's size for the harness to check."""
    request = json.load(sys.stdin)
    ids, adjacency = load(request)
    loops = int(np.count_nonzero(adjacency.diagonal()))
    edges = adjacency.nnz if request["directed"] else (adjacency.nnz + loops) // 2
    json.dump({"nodes": len(ids), "edges": edges, **job(request, ids, adjacency)}, sys.stdout)
