/** Rankings on graphs large enough to be renumbered, against the series summed term by term. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withGraph } from './support/graphs.mjs';
import { assertRanking } from './support/promises.mjs';

const size = 20_000;
const ids = Array.from({ length: size }, (_, i) => String(i));

/** Preferential attachment, so there are hubs. Directed, some nodes are dead ends. */
function grow(directed) {
  let state = 7;
  const random = (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
  const edges = [[0, 1, 1]];
  for (let node = 2; node < size; node++) {
    const count = directed ? 8 : 4;
    const ends = Array.from({ length: count }, () => edges[random(edges.length)][random(2)]);
    for (const end of new Set(ends)) {
      const isOutward = node % 50 !== 0 && random(4) > 0;
      edges.push([...(isOutward ? [node, end] : [end, node]), 0.5 + random(3)]);
    }
  }
  return edges;
}

/** Adds up b + b M + b M² + ..., for M given as [from, to, entry], until the terms vanish. */
function series(entries, query) {
  const [from, to, entry] = [0, 1, 2].map((i) => Float64Array.from(entries, (row) => row[i]));
  const total = new Float64Array(size);
  let term = new Float64Array(size).fill(1, query, query + 1);
  while (term.some((value) => value > 1e-22)) {
    const next = new Float64Array(size);
    for (let i = 0; i < from.length; i++) next[to[i]] += term[from[i]] * entry[i];
    for (let j = 0; j < size; j++) total[j] += term[j];
    term = next;
  }
  return total;
}

function scoresOf(arcs, query, { measure, alpha, restart }) {
  const strengths = new Float64Array(size);
  for (const [a, , weight] of arcs) strengths[a] += weight;
  const factor = (a) => (measure === 'katz' ? alpha : (1 - restart) / strengths[a]);
  const entries = arcs.map(([a, b, weight]) => [a, b, factor(a) * weight]);
  if (measure === 'katz') return series(entries, query);
  const returns = [...strengths.keys()].filter((a) => strengths[a] === 0);
  entries.push(...returns.map((a) => [a, query, 1 - restart]));
  return series(entries, query).map((visits) => restart * visits);
}

for (const directed of [false, true]) {
  test(`${directed ? 'directed' : 'undirected'}: lists from a hub and from a late node`, () => {
    const edges = grow(directed);
    const arcs = directed
      ? edges
      : edges.flatMap(([a, b, w]) => [
          [a, b, w],
          [b, a, w],
        ]);
    assert.ok(arcs.length > 2 ** 17);
    return withGraph({ edges, directed }, async (graph) => {
      for (const query of [0, size - 1]) {
        for (const options of [
          { measure: 'katz', alpha: query === 0 ? undefined : 0.01 },
          { measure: 'pagerank', restart: 0.4 },
        ]) {
          let scores;
          for (const tolerance of [0.01, 0]) {
            const answer = await graph.nearest(query, { ...options, tolerance, k: 25 });
            scores ??= scoresOf(arcs, query, { ...options, alpha: answer.alpha });
            const truth = { scores, closeness: (x) => x, noise: (x) => 1e-13 * x + 1e-21 };
            assertRanking(answer, truth, { ids, allowed: (j) => j !== query, k: 25 });
            assert.ok(answer.converged, JSON.stringify([query, options, tolerance]));
          }
        }
      }
    });
  });
}
