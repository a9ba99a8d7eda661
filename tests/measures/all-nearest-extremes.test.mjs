/** Blocks, GRANCH and the hybrid at the ends of every range, against exact arithmetic. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkProperty } from '../support/seed.mjs';
import { model, shapes, withGraph } from './support/graphs.mjs';
import { assertExactPair, assertExactRanking, exactTimes } from './support/times-exact.mjs';

const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const measureOf = (length, way) => `${'horizon' in length ? 'truncated' : 'discounted'}-${way}`;

/** Checks the rows of the first two nodes, and the hybrid's times to the first. Returns them all. */
async function check(graph, { ids, W }, { length, way, method, tolerance, k }) {
  const answers = [];
  const assertRow = (answer, q, measure) => {
    const truth = exactTimes(W, new Map([[q, 1]]), { measure, ...length });
    const allowed = [...ids.keys()].filter((j) => j !== q);
    assertExactRanking({ trace: { rounds: [] }, ...answer }, truth, { ids, allowed, k });
    answers.push(answer);
    return truth;
  };
  const measure = measureOf(length, way);
  const options = { ...length, tolerance };
  for await (const row of graph.allNearest({ ...options, measure, method, k, workers: 1 })) {
    assertRow(row, ids.indexOf(row.node), measure);
    if (answers.length === 2) break;
  }
  const hybrid = {
    ...options,
    measure: measureOf(length, 'hitting-to'),
    method: 'hybrid',
    trace: true,
  };
  const truth = assertRow(await graph.nearest(ids[0], { ...hybrid, k }), 0, hybrid.measure);
  if (ids.length > 1) {
    answers.push(await graph.between(ids[0], ids.at(-1), hybrid));
    assertExactPair(answers.at(-1), truth, ids.length - 1);
  }
  for (const { guarantee } of answers) assert.equal(guarantee, 'certain');
  return answers;
}

async function answersTo({ runs, weights, lengths, method, tolerances }) {
  const node = fc.noBias(fc.nat(4));
  const rows = fc.array(fc.tuple(node, node, pick(...weights)), { minLength: 4, maxLength: 8 });
  const question = fc.record({
    length: pick(...lengths),
    way: pick('hitting-from', 'hitting-to', 'commute'),
    tolerance: pick(...tolerances),
    k: pick(1, 2, 10),
  });
  const answers = [];
  const property = fc.asyncProperty(rows, fc.boolean(), question, (rows, directed, asked) => {
    const given = model(rows, directed);
    return withGraph(given, async (graph) => {
      answers.push(...(await check(graph, given, { ...asked, method })));
    });
  });
  await checkProperty(property, { runs });
  return answers;
}

const shareOf = (answers, holds) => answers.filter(holds).length / answers.length;
const SHORT = [{ horizon: 2 }, { horizon: 10 }, { discount: 1e-6 }, { discount: 0.8 }];
const LONG = [{ horizon: 1000 }, { horizon: 100_000 }, { discount: 0.999 }];

test('blocks hold up to their longest horizon and their widest range of weights', async () => {
  const answers = await answersTo({
    runs: 12,
    method: 'block',
    weights: [1e-100, 1.3e-100, 7e-97, 1e-92],
    lengths: [{ horizon: 2 }, { horizon: 5 }, { horizon: 30 }, { horizon: 64 }],
    tolerances: [0.002, 0.01, 1000],
  });
  assert.ok(shareOf(answers, ({ converged }) => converged) === 1);
  assert.ok(shareOf(answers, ({ method }) => method === 'block') > 0.1);
});

test('neighbourhoods hold for weights from 1e-100 to 1e100', async () => {
  const answers = await answersTo({
    runs: 12,
    method: 'granch',
    weights: [1e-100, 1e-30, 0.1, 1, 1, 1e16, 1e100],
    lengths: SHORT,
    tolerances: [0, 1e-6, 0.01, 1000],
  });
  // A closeness that underflows cannot be ranked, but that must stay the exception.
  assert.ok(shareOf(answers, ({ converged }) => converged) > 0.8);
});

test('neighbourhoods converge at the ends of the horizon and the discount', async () => {
  const answers = await answersTo({
    runs: 6,
    method: 'granch',
    weights: [1, 1, 0.1, 3],
    lengths: [{ discount: 1e-6 }, ...LONG],
    tolerances: [1e-4, 0.01],
  });
  assert.ok(answers.every(({ converged }) => converged));
});

test('a hub in another component costs a neighbourhood no accuracy', () => {
  const given = model(['ab', 'bc', 'ca', 'cd'].map((ends) => [...ends]));
  const truth = exactTimes(given.W, new Map([[0, 1]]), {
    measure: 'truncated-hitting-to',
    horizon: 100_000,
  });
  const edges = [...given.edges, ...shapes.star(20_000)];
  return withGraph({ edges, directed: false }, async (graph) => {
    const options = { measure: 'truncated-hitting-to', method: 'hybrid', horizon: 100_000 };
    const answer = await graph.between('a', 'b', { ...options, tolerance: 1e-8, trace: true });
    assertExactPair(answer, truth, 1);
    assert.ok(answer.converged);
  });
});

test('at a small discount a neighbourhood lists far nodes in order', () =>
  withGraph(model(shapes.path(30)), async (graph) => {
    for (const k of [10, 100]) {
      const options = { discount: 0.01, k };
      const answers = [
        await graph.nearest(0, { ...options, measure: 'discounted-hitting-to', method: 'hybrid' }),
      ];
      const all = { ...options, measure: 'discounted-commute', method: 'granch', workers: 1 };
      for await (const row of graph.allNearest(all)) if (row.node === '0') answers.push(row);
      const expected = Array.from({ length: Math.min(k, 29) }, (_, i) => String(i + 1));
      assert.equal(answers.length, 2);
      for (const { converged, results } of answers) {
        assert.deepEqual([converged, results.map(({ node }) => node)], [true, expected]);
      }
    }
  }));
