"""Distinct node ids, drawn uniformly."""

import random

from edge_list import serve


def draw(request, ids, _adjacency):
    return {"ids": random.Random(request["seed"]).sample(ids, min(request["count"], len(ids)))}


serve(draw)
