import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, shapes, withGraph } from './support/graphs.mjs';
import { laplacianTruths, provedMethods } from './support/laplacian.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

/** The rows and columns of the set, added into those of its first node. */
function shorted({ W }, set) {
  const into = (i) => (set.includes(i) ? set[0] : i);
  const merged = W.map((row) => row.map(() => 0));
  for (const i of W.keys()) for (const j of W.keys()) merged[into(i)][into(j)] += W[i][j];
  return { W: merged };
}

/** The sums above round the weights, which moves a score by a few units in the last place. */
const rounded = (truth) => ({ ...truth, noise: (score) => 1e-14 * score });

test('a set is shorted into one node, in pairs either way round and in rankings', () =>
  forGraphs(
    { runs: 20, directed: fc.constant(false), maxNodes: 14 },
    [fc.noBias(fc.array(fc.nat(99), { minLength: 3, maxLength: 5 }))],
    async (graph, given, picks) => {
      const { ids } = given;
      const [other, ...set] = new Set(picks.map((pick) => pick % ids.length));
      if (set.length < 2) return;
      const names = set.map((i) => ids[i]);
      const outward = laplacianTruths(shorted(given, set), set[0]);
      const inward = laplacianTruths(shorted(given, set), other);
      for (const measure of ['resistance', 'commute', 'hitting']) {
        for (const method of provedMethods(measure)) {
          const options = { measure, method, trace: true };
          const there = await graph.between(names, ids[other], options);
          const back = await graph.between(ids[other], names, options);
          assertPair(there, rounded(outward[measure]), other);
          assertPair(back, rounded(inward[measure]), set[0]);
          assert.ok(there.guarantee === 'certain' && there.converged && back.converged);
        }
        if (measure === 'hitting') continue;
        const answer = await graph.nearest(names, { measure, k: 3, tolerance: 0, trace: true });
        assert.ok(answer.converged && answer.explored.edges <= graph.summary.edges);
        const allowed = (i) => !set.includes(i);
        assertRanking(answer, rounded(outward[measure]), { ids, allowed, k: 3 });
      }
    },
  ));

test('the middle of a path is half as far from both its ends as from one', () =>
  withGraph({ edges: shapes.path(11), directed: false }, async (graph) => {
    const score = async (measure, node) => (await graph.between([0, 10], node, { measure })).score;
    assert.ok(Math.abs((await score('resistance', 5)) - 2.5) < 1e-9);
    assert.ok(Math.abs((await score('commute', 5)) - 50) < 1e-9);
    assert.equal(await score('resistance', 10), 0);
  }));
