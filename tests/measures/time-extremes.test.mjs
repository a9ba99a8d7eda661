/** The hitting and commute times at the ends of every range, against exact arithmetic. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkProperty } from '../support/seed.mjs';
import { model, shapes, withGraph } from './support/graphs.mjs';
import { assertExactPair, assertExactRanking, exactTimes } from './support/times-exact.mjs';

const pick = (...values) => fc.noBias(fc.constantFrom(...values));

function smallGraphs(weights) {
  const node = fc.noBias(fc.nat(4));
  const edges = fc.array(fc.tuple(node, node, pick(...weights)), { minLength: 3, maxLength: 8 });
  return fc.tuple(edges, fc.boolean()).map(([rows, directed]) => model(rows, directed));
}

function questions(lengths) {
  return fc.record({
    length: pick(...lengths),
    way: pick('hitting-from', 'hitting-to', 'commute'),
    tolerance: pick(0, 1e-300, 1e-12, 1e-6, 0.01, 0.01, 1000),
    k: pick(1, 2, 2 ** 31),
    isSet: pick(false, false, true),
    target: fc.nat(),
  });
}

/** Returns the answers of both methods, after checking all that they claim. */
async function check(graph, { ids, W }, { length, way, tolerance, k, isSet, target }) {
  const shares = new Map(
    isSet && ids.length > 2
      ? [
          [0, 0.75],
          [1, 0.25],
        ]
      : [[0, 1]],
  );
  const query = [...shares].map(([i, weight]) => ({ node: ids[i], weight }));
  const allowed = [...ids.keys()].filter((j) => !shares.has(j));
  const measure = `${'horizon' in length ? 'truncated' : 'discounted'}-${way}`;
  const truth = exactTimes(W, shares, { measure, ...length });
  const answers = [];
  for (const method of ['push', 'exact']) {
    const options = { ...length, measure, method, tolerance, trace: true };
    answers.push(await graph.nearest(query, { ...options, k }));
    assertExactRanking(answers.at(-1), truth, { ids, allowed, k });
    if (allowed.length === 0) continue;
    const j = allowed[target % allowed.length];
    answers.push(await graph.between(query, ids[j], options));
    assertExactPair(answers.at(-1), truth, j);
  }
  return answers;
}

function forQuestions({ runs, weights, lengths }, inspect) {
  const some = fc.array(questions(lengths), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(smallGraphs(weights), some, (given, all) =>
    withGraph(given, async (graph) => {
      for (const question of all) inspect(await check(graph, given, question), question);
    }),
  );
  return checkProperty(property, { runs });
}

const SHORT = [
  { horizon: 2 },
  { horizon: 3 },
  { horizon: 10 },
  { discount: 1e-6 },
  { discount: 0.8 },
];
const LONG = [{ horizon: 1000 }, { horizon: 100_000 }, { discount: 0.999 }];

test('bounds and promises hold for weights from 1e-100 to 1e100', async () => {
  const weights = [1e-100, 1e-30, 0.1, 1, 1, 1e16, 1e100];
  const outcomes = [];
  await forQuestions({ runs: 14, weights, lengths: SHORT }, (answers, { tolerance }) => {
    if (tolerance >= 1e-6) outcomes.push(...answers.map(({ converged }) => converged));
  });
  // A closeness that underflows cannot be ranked, but that must stay the exception.
  assert.ok(outcomes.filter(Boolean).length > 0.8 * outcomes.length);
});

test('they hold at the ends of the horizon and the discount, and a usual tolerance is met', () =>
  forQuestions(
    {
      runs: 10,
      weights: [1, 1, 0.1, 3],
      lengths: [...SHORT, { horizon: 99 }, { discount: 0.98 }, ...LONG],
    },
    (answers, { tolerance }) => {
      if (tolerance >= 0.01) assert.ok(answers.every(({ converged }) => converged));
    },
  ));

test('a hub in another component costs no accuracy', () => {
  const given = model([
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'a'],
    ['c', 'd'],
  ]);
  const edges = [...given.edges, ...shapes.star(20_000)];
  return withGraph({ edges, directed: false }, async (graph) => {
    for (const length of LONG) {
      const question = { length, way: 'commute', tolerance: 1e-4, k: 1, target: 0 };
      for (const { converged } of await check(graph, given, question)) assert.ok(converged);
    }
  });
});

test('a long walk still gives nine digits', () => {
  const given = model([...shapes.clique(3), [2, 3]]);
  return withGraph(given, async (graph) => {
    for (const length of [{ horizon: 1000 }, { discount: 0.999 }]) {
      const question = { length, way: 'commute', tolerance: 0, k: 2, target: 0 };
      for (const { converged } of await check(graph, given, question)) assert.ok(converged);
    }
  });
});

test('a tolerance that rounding puts out of reach is not called met', () =>
  withGraph(model(shapes.path(4)), async (graph) => {
    for (const method of ['push', 'exact']) {
      const { converged, lower, upper } = await graph.between(0, 2, { method, tolerance: 1e-17 });
      assert.ok(!converged && upper - lower < 1e-11);
    }
  }));

test('at a long horizon the tolerance holds on the time', () => {
  const given = model([...shapes.path(5), [1, 3], [0, 5]]);
  return withGraph(given, async (graph) => {
    const question = {
      length: { horizon: 100_000 },
      way: 'commute',
      tolerance: 0.01,
      k: 2,
      target: 3,
    };
    for (const { converged } of await check(graph, given, question)) assert.ok(converged);
  });
});

test('a small discount lists every node in order, or says that it cannot', () =>
  withGraph(model(shapes.path(80)), async (graph) => {
    for (const method of ['push', 'exact']) {
      for (const way of ['hitting-from', 'hitting-to', 'commute']) {
        const options = { measure: `discounted-${way}`, method };
        for (const [discount, k] of [
          [0.01, 10],
          [0.01, 100],
          [1e-6, 30],
        ]) {
          const { results, converged } = await graph.nearest(0, { ...options, discount, k });
          const expected = Array.from({ length: Math.min(k, 79) }, (_, i) => String(i + 1));
          assert.deepEqual([converged, results.map(({ node }) => node)], [true, expected]);
        }
        // The far end's closeness is near 1e-500.
        assert.ok(!(await graph.nearest(0, { ...options, discount: 1e-6, k: 100 })).converged);
      }
    }
  }));
