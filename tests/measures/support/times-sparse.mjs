/** Truncated times over a list of arcs, for graphs too large for dense matrices. */

/** The chain as parallel arrays, with the nodes of `query` made one, at the first of them. */
export function sparseChain(arcs, size, query = []) {
  const strength = new Float64Array(size);
  for (const [a, , weight] of arcs) strength[a] += weight;
  const place = Int32Array.from(strength.keys());
  const share = new Float64Array(size).fill(1);
  for (const node of query) [place[node], share[node]] = [query[0], 1 / query.length];
  const chain = {
    size,
    from: new Int32Array(arcs.length),
    to: new Int32Array(arcs.length),
    chance: new Float64Array(arcs.length),
  };
  arcs.forEach(([a, b, weight], i) => {
    chain.from[i] = place[a];
    chain.to[i] = place[b];
    chain.chance[i] = (share[a] * weight) / strength[a];
  });
  return chain;
}

function multiply({ size, chance }, rows, columns, vector) {
  const product = new Float64Array(size);
  for (let i = 0; i < chance.length; i++) product[rows[i]] += chance[i] * vector[columns[i]];
  return product;
}

/** Every node's closeness to the target: the horizon less its hitting time. */
export function closenessTo(chain, target, horizon) {
  let closeness = new Float64Array(chain.size);
  closeness[target] = 1;
  for (let steps = 2; steps <= horizon; steps++) {
    closeness = multiply(chain, chain.from, chain.to, closeness);
    closeness[target] = steps;
  }
  return closeness;
}

/** Bounds the closeness from the source to every node, by counting each visit as a first one. */
export function visitsFrom(chain, source, horizon) {
  const visits = new Float64Array(chain.size);
  let mass = new Float64Array(chain.size);
  mass[source] = 1;
  for (let step = 1; step < horizon; step++) {
    mass = multiply(chain, chain.to, chain.from, mass);
    for (let node = 0; node < chain.size; node++) visits[node] += mass[node] * (horizon - step);
  }
  return visits;
}
