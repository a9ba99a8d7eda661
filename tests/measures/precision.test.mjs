/** `precision` for every certain ranking, against the same measure at nine digits. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { measures, openGraph } from 'nearwalk';
import { testSeed } from '../support/seed.mjs';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertExactRanking, exactTimes } from './support/times-exact.mjs';

const random = randomLcg(testSeed(7));
const edges = Array.from({ length: 900 }, (_, i) => [i % 300, Math.floor(random() ** 2 * 300)]);
const UNPROVED = new Set(['hybrid', 'sample', 'blend', 'sketch']);

function assertPrecise({ converged, results }, truth, precision, name) {
  assert.ok(converged, name);
  const scoreOf = new Map(truth.results.map(({ node, score }) => [node, score]));
  for (const { node, lower, upper } of results) {
    const score = scoreOf.get(node);
    assert.ok(upper - lower <= precision * score, `${name}: ${node} is too vague`);
    assert.ok(lower <= score * (1 + 1e-8) && score <= upper * (1 + 1e-8), `${name}: ${node}`);
  }
}

test('every certain ranking meets a precision far finer than its tolerance', () =>
  withGraph({ edges, directed: false }, async (graph) => {
    for (const [measure, { ranking = [] }] of Object.entries(measures)) {
      for (const method of ranking.filter((name) => !UNPROVED.has(name))) {
        const truth = await graph.nearest(150, { measure, method, tolerance: 0, k: 40 });
        if (truth.guarantee !== 'certain') continue;
        const answer = await graph.nearest(150, {
          measure,
          method,
          tolerance: 0.1,
          precision: 1e-6,
        });
        assertPrecise(answer, truth, 1e-6, `${measure} by ${method}`);
      }
    }
  }));

test('so do the rankings of all nodes, by each method', () =>
  withGraph({ edges: edges.map(([a, b]) => [a % 60, b % 60]).slice(0, 150) }, async (graph) => {
    for (const [method, precision] of [
      ['block', 0.005],
      ['granch', 1e-4],
      ['push', 1e-6],
    ]) {
      for await (const row of graph.allNearest({ method, precision, tolerance: 0.1, k: 3 })) {
        const truth = await graph.nearest(row.node, { tolerance: 0, k: 60 });
        assertPrecise(row, truth, precision, method);
      }
    }
  }));

test('a time that is within rounding of its ceiling cannot meet a precision', () =>
  withGraph(model(shapes.path(100)), async (graph) => {
    for (const way of ['hitting-from', 'hitting-to', 'commute']) {
      const options = { measure: `discounted-${way}`, precision: 0.01 };
      const near = await graph.nearest(0, { ...options, k: 30 });
      const far = await graph.nearest(0, { ...options, k: 60 });
      assert.deepEqual([near.converged, far.converged, far.results.length], [true, false, 60]);
    }
  }));

test('a converged time is within the precision of its exact closeness, however small', async () => {
  const pick = (...values) => fc.noBias(fc.constantFrom(...values));
  const length = pick({ horizon: 6 }, { discount: 1e-6 }, { discount: 1e-3 });
  const drawn = [length, pick('hitting-from', 'hitting-to', 'commute'), pick(0.01, 1e-6, 1e-9)];
  const outcomes = new Set();
  await forGraphs(
    { runs: 30, maxNodes: 6 },
    drawn,
    async (graph, given, length, way, precision) => {
      const { ids, W } = given;
      const measure = `${'horizon' in length ? 'truncated' : 'discounted'}-${way}`;
      const truth = exactTimes(W, new Map([[0, 1]]), { measure, ...length });
      for (const method of ['push', 'exact']) {
        const options = { measure, method, ...length, precision, trace: true };
        const answer = await graph.nearest(ids[0], options);
        assertExactRanking(answer, truth, { ids, allowed: [...ids.keys()].slice(1), k: 10 });
        outcomes.add(answer.converged);
      }
    },
  );
  assert.equal(outcomes.size, 2);
});

test('a filter that admits few nodes needs no proof about the others', async (t) => {
  const rows = Array.from({ length: 3000 }, (_, i) => `${i},${i + 1}`).join('\n');
  const nodes = 'id,kind\n1,wanted\n3,wanted\n0,wanted';
  const graph = await openGraph(`source,target\n${rows}`, { nodes });
  t.after(() => graph.close());
  const { converged, results, explored } = await graph.nearest(0, {
    measure: 'discounted-commute',
    where: { kind: 'wanted' },
    precision: 0.01,
  });
  assert.deepEqual([converged, results.map(({ node }) => node)], [true, ['1', '3']]);
  assert.ok(explored.nodes < 100);
});
